package io.krillstream.echo.raw;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.krillstream.echo.Voyage;
import io.krillstream.echo.calibration.Calibrations;
import io.krillstream.echo.calibration.EcsFile;
import io.krillstream.echo.calibration.Water;
import io.krillstream.echo.run.RecordingBatch;
import io.krillstream.echo.setup.Decibels;
import io.krillstream.echo.setup.Notices;
import io.krillstream.echo.simulated.RawBytes;
import io.krillstream.survey.Position;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that the tests write. */
class Ek80Test {

    private static final String CONFIGURATION = """
            <Configuration><Transceivers><Transceiver TransceiverType="WBT" Impedance="5400" RxSampleFrequency="1000000"><Channels>
            <Channel ChannelID="WBT 1" ChannelIdShort="ES120 Serial No: 3" PulseDuration="0.0005;0.001"><Transducer Frequency="125000" EquivalentBeamAngle="-20" Gain="20;25" SaCorrection="0;-0.5"/>
            </Channel></Channels></Transceiver></Transceivers></Configuration>""";
    private static final String WATER =
            "\uFEFF<?xml version='1.0' encoding='utf-8'?><Environment SoundSpeed='1500' Temperature='10' Salinity='35' Depth='100' Acidity='8'><Transducer SoundSpeed='1400'/></Environment>";
    private static final String PARAMETER =
            "<Parameter><Channel ChannelID='WBT 1' ChannelMode='0' PulseForm='0' Frequency='125000' PulseDuration='0.001' SampleInterval='0.0001' TransmitPower='200' Slope='0'/></Parameter>";

    @TempDir
    Path folder;

    /** With no taper and a filter that passes all, a cosine has half the energy of a square pulse. Sample 205 lies at 15 m. */
    @Test
    void powerAndComplexSamplesGiveTheSameSvAsWorkedByHand() throws IOException {
        double watts = Math.pow(2, -30);
        float volts = (float) Math.sqrt(watts * 75 * 8 / 4 / Math.pow(5475 / 5400.0, 2));
        double expected =
                10 * Math.log10(watts * 225 / (200 * 0.012 * 0.012 * 1500 * 0.0005 / (32 * Math.PI * Math.PI)))
                        + 30 * new Water(1500, 10, 35, 100, 8).absorption(125_000)
                        - 50
                        + 20
                        + 1;
        ByteBuffer power = samples(3, 4).putShort(140 + 2 * 205, (short) (-30 * 256));
        ByteBuffer complex = samples(8 | 4 << 8, 32);
        IntStream.range(0, 4)
                .forEach(sector -> complex.putFloat(
                                140 + 32 * 205 + 8 * sector, 0.6f * volts + (sector % 2 == 0 ? 1e-4f : -1e-4f))
                        .putFloat(144 + 32 * 205 + 8 * sector, -0.8f * volts));

        assertThat(sv(PARAMETER, true, power)).isCloseTo(expected, within(1e-4));
        assertThat(sv(PARAMETER, true, complex)).isCloseTo(expected, within(1e-4));
    }

    /** The first is what an EK80's default water gives, and the second what CCAMLR's survey of 2019 used. */
    @Test
    void absorptionIsThatOfFrancoisAndGarrison() {
        assertThat(new Water(1491.493, 10, 35, 100, 8).absorption(120_000)).isCloseTo(0.038209, within(1e-6));
        assertThat(new Water(1456, 1, 34, 100, 8).absorption(38_000)).isCloseTo(0.0104, within(2e-4));
    }

    @Test
    void whatCannotBeReadRightlyIsRefusedByName() {
        assertThatThrownBy(() -> sv(PARAMETER.replace("PulseForm='0'", "PulseForm='1'"), true, samples(3, 4)))
                .hasMessageContaining("FM");
        assertThatThrownBy(() -> sv(PARAMETER, false, samples(3, 4))).hasMessageContaining("no usable filters");
        assertThatThrownBy(() -> sv(PARAMETER, true, samples(4 | 4 << 8, 16))).hasMessageContaining("16 bits");
    }

    @Test
    void fmPingAmongCwPingsHasNoSamples() throws IOException {
        String fm = PARAMETER.replace("PulseForm='0'", "PulseForm='1'");

        assertThat(read(
                        Calibrations.IN_SOUNDER,
                        WATER,
                        xml(fm),
                        ping(samples(3, 4)),
                        xml(PARAMETER),
                        ping(samples(3, 4))))
                .extracting(ping -> ping.fm + " " + ping.samples)
                .containsExactly("true 0", "false 300");
    }

    /** The fore sectors lead by 45 degrees, and the starboard ones lag by 22.5. */
    @Test
    void anglesComeFromThePhasesOfTheQuadrants() throws IOException {
        ByteBuffer complex = samples(8 | 4 << 8, 32);
        double[] phasesDeg = {-22.5, 0, 45, 22.5};
        IntStream.range(0, 4)
                .forEach(sector -> complex.putFloat(
                                140 + 32 * 205 + 8 * sector, (float) Math.cos(Math.toRadians(phasesDeg[sector])))
                        .putFloat(144 + 32 * 205 + 8 * sector, (float) Math.sin(Math.toRadians(phasesDeg[sector]))));
        short angles = (short) (32 << 8 | (-16 & 0xFF));
        ByteBuffer power = samples(3, 4).putShort(140 + 600 + 2 * 205, angles);

        assertThat(read(Calibrations.IN_SOUNDER, WATER, xml(PARAMETER), ping(complex), ping(power)))
                .hasSize(2)
                .allMatch(ping -> ping.hasAngles && ping.angles[205] == angles && ping.angles[204] == 0);
    }

    @ParameterizedTest
    @CsvSource({"MRU0, 0", "MRU1, 52"})
    void heaveIsThatOfTheMotionDatagram(String type, int at) throws IOException {
        byte[] motion = RawBytes.datagram(
                type, Voyage.START, RawBytes.body(at + 16).putFloat(at, 1.5f).array());

        assertThat(read(Calibrations.IN_SOUNDER, WATER, xml(PARAMETER), motion, ping(samples(3, 4)))
                        .get(0)
                        .heaveM)
                .isEqualTo(1.5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"-60.1 -45.2", "6006.00 S 04512.00 W"})
    void channelsXyzFileGivesTheSeabedAndTheDraft(String position) throws IOException {
        Path xyz = Files.writeString(
                folder.resolve("a-ES120 Serial No  3.XYZ"), position + " 157.00 10012025 060000.00 7.00\r\n");
        Files.writeString(folder.resolve("a-ES38 Serial No  2.XYZ"), position + " 50.00 10012025 060000.00 7.00\r\n");
        Files.write(folder.resolve("a.bot"), SounderSeabedTest.bot(Voyage.START, 40));
        Ping ping = read(new EcsFile("c.ecs", "SoundSpeed = 1450"), WATER, xml(PARAMETER), ping(samples(3, 4)))
                .get(0);

        assertThat(ping.transducerDepthM).isEqualTo(7);
        assertThat(ping.seabedM).isCloseTo(152, within(1e-9));
        assertThat(Recording.isCompanion(xyz)).isTrue();
    }

    @Test
    void missingTemperatureNeedsACalibrationOrAntarcticWater() throws IOException {
        String water = WATER.replace("Temperature='10'", "");
        byte[] ping = ping(samples(3, 4));

        assertThatThrownBy(() -> read(Calibrations.NONE, water, xml(PARAMETER), ping))
                .hasMessageContaining("Give AbsorptionCoefficient");
        assertThat(read(new EcsFile("c.ecs", "AbsorptionCoefficient = 0.03"), water, xml(PARAMETER), ping)
                        .get(0)
                        .absorption)
                .isEqualTo(0.03);
        assertThat(read(
                                Calibrations.NONE,
                                water,
                                xml(PARAMETER),
                                ping,
                                RawBytes.fix(Voyage.START, new Position(-60, -45)))
                        .get(0)
                        .absorption)
                .isCloseTo(0.0285, within(0.0005));
    }

    @ParameterizedTest
    @CsvSource({"Slow, 0.5", "Fast, 0.016"})
    void slopeMayBeAWord(String word, String number) throws IOException {
        assertThat(sv(PARAMETER.replace("Slope='0'", "Slope='" + word + "'"), true, samples(3, 4)))
                .isCloseTo(
                        sv(PARAMETER.replace("Slope='0'", "Slope='" + number + "'"), true, samples(3, 4)),
                        within(1e-6));
    }

    private List<Ping> read(Calibrations calibrations, String water, byte[]... datagrams) throws IOException {
        byte[] file = RawBytes.joined(List.of(
                xml(CONFIGURATION.replace("\"WBT\"", "\"GPT\"")), xml(water), RawBytes.joined(List.of(datagrams))));
        return Reading.pings(
                new Decoding(
                        Voyage.setup("'frequencyKhz': 125").settings(),
                        calibrations,
                        1000,
                        new Ping.Pool(),
                        new Notices(warning -> {})),
                List.of(Files.write(folder.resolve("a.raw"), file)));
    }

    private static byte[] ping(ByteBuffer samples) {
        return RawBytes.datagram("RAW3", Voyage.START, samples.array());
    }

    private static ByteBuffer samples(int kind, int bytesEach) {
        return RawBytes.body(140 + 300 * bytesEach)
                .put(0, "WBT 1".getBytes(UTF_8))
                .putShort(128, (short) kind)
                .putInt(136, 300);
    }

    private double sv(String parameter, boolean filtered, ByteBuffer samples) throws IOException {
        ByteBuffer filter = RawBytes.body(144)
                .putShort(0, (short) 1)
                .put(4, (filtered ? "WBT 1" : "WBT 12").getBytes(UTF_8))
                .putShort(132, (short) 1)
                .putShort(134, (short) 1)
                .putFloat(136, 1);
        byte[] file = RawBytes.joined(List.of(
                xml(CONFIGURATION),
                RawBytes.datagram("FIL1", Voyage.START, filter.array()),
                xml(WATER),
                xml(parameter),
                RawBytes.datagram("RAW3", Voyage.START, samples.array())));
        List<Double> values = new ArrayList<>();
        new RecordingBatch(
                        List.of(Files.write(folder.resolve("a.raw"), file)),
                        Voyage.setup("'frequencyKhz': 125"),
                        new Notices(warning -> {}))
                .pings(ping -> values.add(Decibels.of(ping.sv[205])));
        return values.get(0);
    }

    private static byte[] xml(String text) {
        return RawBytes.datagram("XML0", Voyage.START, (text + "\0\0").getBytes(UTF_8));
    }
}
