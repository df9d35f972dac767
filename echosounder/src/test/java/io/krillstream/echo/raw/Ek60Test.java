package io.krillstream.echo.raw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.krillstream.echo.Voyage;
import io.krillstream.echo.calibration.Calibrations;
import io.krillstream.echo.calibration.EcsFile;
import io.krillstream.echo.run.EchoInterval;
import io.krillstream.echo.run.EchoSetup;
import io.krillstream.echo.run.RecordingBatch;
import io.krillstream.echo.setup.Decibels;
import io.krillstream.echo.setup.EchoSettings;
import io.krillstream.echo.setup.SeabedLine;
import io.krillstream.echo.simulated.RawBytes;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.result.Warning;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files that the tests write. */
class Ek60Test {

    private final Voyage voyage = new Voyage();

    @TempDir
    Path folder;

    /** Sample 402 lies at 100 m, once it is moved by two samples of 0.25 m. */
    @Test
    void countOfPowerBecomesSvAsWorkedByHand() throws IOException {
        byte[] ping = RawBytes.ping(Voyage.START, 1, 120, false, new double[600]);
        ByteBuffer.wrap(ping)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putFloat(16 + 24, 1 / 2912f)
                .putShort(16 + 72 + 2 * 402, (short) -8504);
        voyage.datagrams.add(ping);
        double constantDb =
                -10 * Math.log10(250 * Math.pow(1456 / 120e3, 2) * 1456 * 0.001024 / (32 * Math.PI * Math.PI));

        assertThat(Decibels.of(sv(voyage.bytes(), Calibrations.IN_SOUNDER).get(0)[402]))
                .isCloseTo(-8504 * 0.011758984 + 40 + 5.6 + constantDb - 54 + 21, within(1e-4));
    }

    @Test
    void calibrationChangesSvByTwiceItsGainAndAbsorption() throws IOException {
        voyage.water = (ping, depthM) -> -60;
        byte[] file = voyage.sail(1, 10, 0).bytes();
        EcsFile ecs = new EcsFile(
                "c.ecs",
                "TransducerGain = 20\nSourceCal T1\nEk60TransducerGain = 26 # dB\nEK60SaCorrection = -0.5\nAbsorptionCoefficient = 0.038\n# SoundSpeed = 1500");

        assertThat(Decibels.of(
                        sv(file, ecs).get(0)[502] / sv(file, Calibrations.NONE).get(0)[502]))
                .isCloseTo(2 + 1 + 0.02 * 500 * RawBytes.STEP_M, within(1e-4));
        assertThat(voyage.codes()).containsExactly("uncalibrated");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "$GPGGA,120000,6030.00,S,04515.0,W,1,08 | -60.5 -45.25",
                "$INGLL,0030,N,17945.00,E,120000,A | 0.5 179.75",
                "$GNRMC,120000,A,6030.00,S,04515.0,W,9.9,180 | -60.5 -45.25",
                "$GPGLL,4916.45,N,12311.12,W,225444,A*31 | 49.274 -123.185",
                "$GPGLL,4916.45,N,12311.13,W,225444,A*31 |",
                "$GPGGA,120000,6030.00,S,04515.0,W,0,08 |",
                "$GPGGA,120000,,,,,1 |",
                "$GPRMC,120000,V,6030.00,S,04515.0,W |",
                "$GPGGA,120000,6090.00,S,04515.0,W,1 |",
                "$GPGGA,120000,6030.00,S,045 |",
                "$GPVTG,180,T |"
            })
    void onlySoundSentencesGiveAFix(String sentence, String expected) throws IOException {
        voyage.datagrams.add(RawBytes.sentence(Voyage.START, sentence));
        List<String> fixes = new ArrayList<>();
        try (RawReader reader = new RawReader(
                Files.write(folder.resolve("a.raw"), voyage.bytes()),
                Voyage.setup("").decoding(voyage.notices),
                new PingSink() {
                    @Override
                    public void ping(Ping ping) {}

                    @Override
                    public void fix(int source, long ticks, double latitude, double longitude) {
                        fixes.add(Words.rounded(latitude, 5) + " " + Words.rounded(longitude, 6));
                    }
                })) {
            reader.finish();
        }

        assertThat(fixes).isEqualTo(Stream.ofNullable(expected).toList());
    }

    /** The place is within the 800th ping's datagram. */
    @ParameterizedTest
    @CsvSource({
        "0, 2147483647, claims 2147483647 bytes",
        "0, 4, claims 4 bytes",
        "0, 6000, lengths before and after",
        "0, 30000000, ends within a datagram",
        "84, 2000000000, more samples than it holds",
        "80, -5, beyond any range",
        "44, 0, sound speed"
    })
    void damageKeepsTheIntervalsBeforeItAndNamesItsOffset(int place, int value, String cause) throws IOException {
        voyage.water = (ping, depthM) -> depthM > 50 && depthM < 60 ? -55 : -120;
        byte[] file = voyage.sail(900, 10, 0).bytes();
        List<EchoInterval> whole = voyage.intervals(folder, Voyage.setup(""));
        int offset =
                file.length - RawBytes.joined(voyage.datagrams.subList(2 * 800 + 1, voyage.datagrams.size())).length;
        ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN).putInt(offset + place, value);

        assertThat(voyage.intervals(List.of(Files.write(folder.resolve("b.raw"), file)), Voyage.setup("")))
                .startsWith(whole.get(0), whole.get(1));
        assertThat(voyage.warnings)
                .singleElement()
                .extracting(Warning::message)
                .asString()
                .contains("b.raw is damaged at byte " + offset, cause);
    }

    @Test
    void anglesAreThoseWrittenAndZerosAreNone() throws IOException {
        short[] angles = {0, 5 << 8 | 7, -300, 9};
        voyage.datagrams.add(RawBytes.sentence(Voyage.START, "odd"));
        voyage.datagrams.add(RawBytes.ping(Voyage.START, 1, 120, false, new double[4], angles));
        voyage.datagrams.add(RawBytes.ping(Voyage.START, 1, 120, false, new double[4]));
        List<Ping> pings = Reading.pings(Calibrations.IN_SOUNDER, Files.write(folder.resolve("a.raw"), voyage.bytes()));

        assertThat(pings).extracting(ping -> ping.hasAngles).containsExactly(true, false);
        assertThat(pings.get(0).angles).isEqualTo(angles);
    }

    @Test
    void pulseWithNoGainIsRefusedUnlessItIsCalibratedOrRare() throws IOException {
        byte[] usual = Reading.ping(Voyage.START, RawBytes.Options.USUAL);
        byte[] longer = Reading.ping(Voyage.START, RawBytes.Options.USUAL.withPulseS(0.002048));
        Path only = Reading.write(folder.resolve("a.raw"), "ER60", List.of(longer, longer));
        Path rare = Reading.write(folder.resolve("b.raw"), "ER60", List.of(usual, longer, usual));

        assertThatThrownBy(() -> Reading.pings(Calibrations.IN_SOUNDER, only)).hasMessageContaining("2.048 ms");
        assertThat(Decibels.of(Reading.pings(new EcsFile("c.ecs", "TransducerGain = 27"), only)
                        .get(0)
                        .sv[10]))
                .isCloseTo(-60, within(0.01));
        assertThat(Reading.pings(Calibrations.IN_SOUNDER, rare))
                .extracting(ping -> ping.samples)
                .containsExactly(20, 0, 20);
    }

    @Test
    void sentenceAfterAPortsNameGivesAFix() throws IOException {
        String body = "Serial port 1" + "\0".repeat(19) + "$GPGGA,060000,6030.00,S,04515.0,W,1,08";
        voyage.datagrams.add(RawBytes.datagram("NME1", Voyage.START, body.getBytes(StandardCharsets.US_ASCII)));
        voyage.datagrams.add(Reading.ping(Voyage.START, new RawBytes.Options(false, 0.001024, 1500, 0.04, 0)));

        assertThat(Reading.pings(Calibrations.NONE, Files.write(folder.resolve("a.raw"), voyage.bytes()))
                        .get(0)
                        .calibration)
                .contains("Antarctic");
    }

    @Test
    void frequencyThatIsNotThereIsRefused() {
        assertThatThrownBy(() -> voyage.intervals(folder, Voyage.setup("'frequencyKhz': 38")))
                .hasMessage("a.raw has no channel at 38 kHz, but only 120 kHz");
    }

    private List<float[]> sv(byte[] file, Calibrations calibrations) throws IOException {
        List<float[]> pings = new ArrayList<>();
        new RecordingBatch(
                        List.of(Files.write(folder.resolve("a.raw"), file)),
                        new EchoSetup(EchoSettings.DEFAULTS, calibrations, SeabedLine.NONE, null, null),
                        voyage.notices)
                .pings(ping -> pings.add(ping.sv.clone()));
        return pings;
    }
}
