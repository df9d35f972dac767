package io.krillstream.echo.raw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.krillstream.echo.Voyage;
import io.krillstream.echo.calibration.Calibrations;
import io.krillstream.echo.calibration.EcsFile;
import io.krillstream.echo.simulated.RawBytes;
import io.krillstream.survey.Position;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AntarcticWaterTest {

    private static final Position SCOTIA_SEA = new Position(-60, -45);
    private static final RawBytes.Options WARM = new RawBytes.Options(false, 0.001024, 1500, 0.0349, 0);

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "-60, -45, 1500, 0.0349, 1456, 0.028",
        "-54, -37, 1456, 0.0349, 1456, 0.028",
        "-47, 52, 1500, 0.0300, 1456, 0.028",
        "-60, -45, 1445, 0.0245, 1445, 0.0245",
        "-53, -60, 1500, 0.0349, 1500, 0.0349",
        "60, -45, 1500, 0.0349, 1500, 0.0349"
    })
    void onlyWaterThatCannotBeThereIsReplaced(
            double latitude, double longitude, double typedSpeed, double typed, double speed, double absorption)
            throws IOException {
        Path file = file(
                "a.raw",
                new RawBytes.Options(false, 0.001024, typedSpeed, typed, 0),
                List.of(new Position(latitude, longitude)));
        Ping ping = Reading.pings(Calibrations.NONE, file).get(0);

        assertThat(ping.absorption).isCloseTo(absorption, within(1e-4));
        assertThat(ping.stepM).isCloseTo(speed * 0.000128, within(1e-6));
    }

    @Test
    void calibrationWinsAndTheLabelSaysWhatWasPutIn() throws IOException {
        Path file = file("a.raw", WARM, List.of(SCOTIA_SEA));

        assertThat(Reading.pings(Calibrations.NONE, file).get(0).calibration)
                .matches("none, but for Antarctic absorption 0.02\\d+ dB/m, sound speed 1456 m/s");
        assertThat(Reading.pings(new EcsFile("c.ecs", "TransducerGain = 27\nAbsorptionCoefficient = 0.04"), file)
                        .get(0)
                        .calibration)
                .isEqualTo("c.ecs: gain 27 dB, absorption 0.04 dB/m, Antarctic sound speed 1456 m/s");
        assertThat(Reading.pings(Calibrations.IN_SOUNDER, file).get(0).absorption)
                .isCloseTo(0.0349, within(1e-6));
    }

    @Test
    void fileWithNoFixTakesItsPlaceFromItsNeighboursOrATrack() throws IOException {
        Path first = file("a.raw", WARM, List.of());
        List<Ping> pings = Reading.pings(
                Calibrations.NONE, first, file("b.raw", WARM, List.of(SCOTIA_SEA)), file("c.raw", WARM, List.of()));
        pings.addAll(Reading.pings(
                Reading.decoding(Calibrations.NONE).along(ticks -> Optional.of(SCOTIA_SEA)), List.of(first)));

        assertThat(pings).hasSize(4).allMatch(ping -> ping.absorption < 0.029);
    }

    @Test
    void growingFileWaitsForItsFirstFix() throws IOException {
        Path file = file("a.raw", WARM, List.of());
        List<Ping> pings = new ArrayList<>();
        try (RawReader reader = new RawReader(file, Reading.decoding(Calibrations.NONE), pings::add)) {
            reader.advance(1 << 20);
            Files.write(file, RawBytes.fix(Voyage.START, SCOTIA_SEA), StandardOpenOption.APPEND);
            reader.advance(1 << 20);
        }

        assertThat(pings).singleElement().matches(ping -> ping.absorption < 0.029);
    }

    private Path file(String name, RawBytes.Options options, List<Position> fixes) throws IOException {
        List<byte[]> datagrams = new ArrayList<>(List.of(Reading.ping(Voyage.START, options)));
        fixes.forEach(place -> datagrams.add(RawBytes.fix(Voyage.START, place)));
        return Reading.write(folder.resolve(name), "ER60", datagrams);
    }
}
