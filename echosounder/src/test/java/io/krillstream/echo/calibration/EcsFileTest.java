package io.krillstream.echo.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.krillstream.echo.Voyage;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EcsFileTest {

    private final Voyage voyage = new Voyage();

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "SourceCal T1/TransducerGain = 21/SourceCal T2/TransducerGain = 22 | T2 of c.ecs: gain 22 dB |",
                "SourceCal T2/#Frequency = 200/TransducerGain = 22/SourceCal T3/# Frequency = 120.00 # kHz/TransducerGain = 23 | T3 of c.ecs: gain 23 dB | calibration_by_frequency",
                "TransducerGain = 22/SaCorrectionFactor = -0.41/PulseDuration = 1.024/GainTableWideband = 1;2 | c.ecs: gain 22 dB, Sa -0.41 dB, pulse 1.024 ms |",
                "SourceCal T2/Frequency = 38/TransducerGain = 22 | none | uncalibrated",
                "SoundSpeed = 1450/SourceCal T2/# TransducerGain = 22 | none, but for sound speed 1450 m/s | uncalibrated",
                "SourceCal T2/TransducerGain = 22/LocalCal mine/TransducerGain = 30 | T2 of c.ecs: gain 22 dB | local_calibration"
            })
    void secondChannelAt120KhzTakesItsOwnBlock(String lines, String label, String code) {
        assertThat(new EcsFile("c.ecs", lines.replace('/', '\n'))
                        .of(2, "ES120", 120_000, voyage.notices)
                        .label())
                .isEqualTo(label);
        assertThat(voyage.codes()).isEqualTo(Stream.ofNullable(code).toList());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "SoundSpeed = 1456,5 | line 1: SoundSpeed must be a number",
                "AbsorptionCoefficient = 27.9 | from 0 to 1 dB/m",
                "Version 1.00/TvgRangeCorrectionOffset = 3 | line 2: TvgRangeCorrectionOffset may change Sv",
                "Temperature = 1 | Give AbsorptionCoefficient",
                "survey,haul | expected Name = value"
            })
    void whatWouldNotBeAppliedIsRefused(String lines, String message) {
        assertThatThrownBy(() -> new EcsFile("c.ecs", lines.replace('/', '\n')).of(1, "ES120", 120_000, voyage.notices))
                .hasMessageContaining(message);
    }

    @Test
    void anotherPulseAndAnAbsorptionThatHasLostADigitAreDoubted() {
        new EcsFile("c.ecs", "TransducerGain = 22\nAbsorptionCoefficient = 0.0028\n# TransmittedPulseLength = 1.024")
                .of(1, "ES120", 120_000, voyage.notices)
                .applyTo(
                        new SonarParameters(120_000, 250, 0.000512, 0.000512, 0.000128, 1456, 0.028, 27, 0, -21, true),
                        voyage.notices);

        assertThat(voyage.codes()).containsExactly("calibration_mismatch", "implausible_absorption");
    }
}
