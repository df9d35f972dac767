package io.krillstream.system.echo;

import static io.krillstream.system.echo.EchoData.DY1201;
import static io.krillstream.system.echo.EchoData.DY1801;
import static io.krillstream.system.echo.EchoData.number;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.krillstream.echo.calibration.SonarParameters;
import io.krillstream.echo.filters.PingColumn;
import io.krillstream.echo.filters.SeabedSource;
import io.krillstream.echo.krill.IntervalTotals;
import io.krillstream.echo.raw.Ping;
import io.krillstream.echo.raw.RawReader;
import io.krillstream.echo.run.EchoSetup;
import io.krillstream.echo.setup.Decibels;
import io.krillstream.echo.setup.EchoSettings;
import io.krillstream.echo.setup.Notices;
import io.krillstream.echo.template.BackgroundNoise;
import io.krillstream.echo.track.Navigator;
import io.krillstream.system.support.Invocation;
import io.krillstream.system.support.NeedsSharedData;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Real recordings against echopype, pyEcholab, Echoview and the sounder itself, at the tolerances that came with them. */
@NeedsSharedData
class RecordingsTest {

    @ParameterizedTest
    @ValueSource(
            strings = {
                DY1201,
                DY1801,
                "RedSlip-D20160915-T120914",
                "D20190822-T161221",
                "ek80-complex-cw",
                "ek80-wbt-tube",
                "ek80-gpt-and-wbt-passive",
                "ek80-gpt-no-filters"
            })
    void svAgreesOnEveryChannel(String name) throws IOException {
        Map<String, List<Map<String, String>>> channels = EchoData.table(name + ".sv.csv").stream()
                .collect(Collectors.groupingBy(row -> row.get("frequency_hz")));
        assertThat(channels).isNotEmpty();
        channels.forEach((hz, rows) -> assertSv(
                name,
                rows,
                "sv_expected",
                name.contains("-and-") && hz.equals("70000") ? 0.01 : 0.001,
                "--frequency",
                hz.replaceFirst("000$", "")));
    }

    @Test
    void svAgreesUnderAnotherCalibration() throws IOException {
        assertSv(
                DY1801,
                EchoData.table(DY1801 + ".sv120-with-KJH-T2.csv"),
                "sv_echopype",
                0.001,
                "--calibration",
                EchoData.file("KJH_calibration.ecs").toString());
    }

    /** Sv is turned back into power by the sonar equation, with the values that the file states. */
    @Test
    void powerAgreesWithEchoview() throws IOException {
        String name = "D20190822-T161221";
        for (Map<String, String> channel : EchoData.table(name + ".channels.csv")) {
            List<PingColumn> pings =
                    EchoData.columns(name, EchoData.setup("'frequencyKhz': " + number(channel, "frequency_hz") / 1000));
            SonarParameters sounding = new SonarParameters(
                    number(channel, "frequency_hz"),
                    number(channel, "power_w"),
                    number(channel, "tau_s"),
                    number(channel, "tau_eff_s"),
                    number(channel, "dt_s"),
                    2 * pings.get(0).stepM / number(channel, "dt_s"),
                    pings.get(0).absorption[0],
                    number(channel, "gain_db"),
                    number(channel, "sa_db"),
                    number(channel, "psi_db"),
                    false);
            assertThat(EchoData.table(name + ".power-echoview.csv"))
                    .filteredOn(row -> row.get("frequency_hz").equals(channel.get("frequency_hz"))
                            && number(row, "sample") >= sounding.firstSample()
                            && number(row, "power_db_echoview") > -999)
                    .hasSizeGreaterThan(100)
                    .allSatisfy(row -> {
                        int sample = (int) number(row, "sample");
                        assertThat(Decibels.of(
                                        pings.get((int) number(row, "ping")).raw[0][sample] / sounding.factor(sample)))
                                .isCloseTo(number(row, "power_db_echoview"), within(1e-5));
                    });
        }
    }

    @Test
    void positionsAgree() throws IOException {
        EchoSetup setup = EchoData.setup("");
        List<double[]> places = new ArrayList<>();
        Navigator navigator = new Navigator(
                setup.settings(),
                List.of(),
                (ping, others, motion) -> places.add(new double[] {motion.latitude, motion.longitude}));
        try (RawReader reader =
                new RawReader(EchoData.file(DY1801 + ".raw"), setup.decoding(new Notices(warning -> {})), navigator)) {
            reader.finish();
        }
        navigator.finish();

        assertThat(EchoData.table(DY1801 + ".positions.csv").subList(1, 41))
                .allSatisfy(row -> assertThat(places.get((int) number(row, "ping")))
                        .containsExactly(
                                new double[] {number(row, "latitude"), number(row, "longitude")}, within(1e-7)));
    }

    @Test
    void noiseAgrees() throws IOException {
        EchoSetup setup = EchoData.setup("'cleaning': {'mostNoiseDb': 0}");
        List<PingColumn> pings = EchoData.columns(DY1801, setup);
        pings.forEach(ping -> ping.clean[0] = ping.raw[0].clone());

        assertThat(EchoData.table(DY1801 + ".noise120.csv")).hasSize(3).allSatisfy(row -> {
            int first = (int) number(row, "first_ping");
            BackgroundNoise noise = new BackgroundNoise(0, setup.settings().cleaning(), EchoData.each(ping -> {}));
            EchoData.through(pings.subList(first, Math.min(pings.size(), first + 20)), noise);
            assertThat(noise.noiseDb()).isCloseTo(number(row, "noise_at_1m_db_uncapped_echopype"), within(0.001));
        });
    }

    @Test
    void nascOfAllEchoesAgrees() throws IOException {
        assertThat(EchoData.table(DY1801 + ".nasc120.csv")).hasSize(12).allSatisfy(row -> {
            EchoSetup setup =
                    EchoData.setup("'method': 'all', 'impulse': 'off', 'background': false, 'depthM': {'min': "
                            + row.get("depth_from_m") + ", 'max': " + row.get("depth_to_m") + "}");
            List<PingColumn> pings = EchoData.columns(DY1801, setup)
                    .subList((int) number(row, "first_ping"), (int) number(row, "last_ping") + 1);

            assertThat(EchoData.intervals(pings, setup.settings()).get(0).nasc())
                    .isCloseTo(number(row, "nasc_echopype"), withinPercentage(1e-3));
        });
    }

    @ParameterizedTest
    @CsvSource({"adaptive, 0.5", "template, 0.3"})
    void pickedSeabedAgreesWithTheSounders(String procedure, double metres) throws IOException {
        List<PingColumn> sounders = EchoData.columns(DY1201, EchoData.setup(""));
        EchoSetup setup = EchoData.setup("'seabed': {'useBot': false}, 'procedure': '" + procedure + "'");
        List<PingColumn> picked = EchoData.columns(DY1201, setup);
        EchoData.intervals(picked, setup.settings());

        assertThat(picked).hasSize(136).allMatch(ping -> ping.seabedSource == SeabedSource.PICKED);
        assertThat(picked.stream().mapToDouble(ping -> ping.seabedM).toArray())
                .containsExactly(
                        sounders.stream().mapToDouble(ping -> ping.seabedM).toArray(), within(metres));
    }

    @ParameterizedTest
    @CsvSource({
        "A_echopy, 1e-3, echopy, 5, dilate, 15",
        "B_echopy, 1e-3, off, 5, dilate, 15",
        "C_rapidkrill, 5, echopy, 20, mean, 10"
    })
    void swarmsAgreeWithEchopy(String run, double percent, String impulse, int topM, String smoothing, int lengthM)
            throws IOException {
        boolean rapid = run.startsWith("C");
        EchoSettings settings = EchoData.setup(
                        "'impulse': '%s', 'background': %b, 'depthM': {'min': %d}, 'seabed': {'marginM': %d}, 'swarms': {'smoothing': '%s', 'leastLengthM': %d}, 'track': {'intervalNmi': 0.05}"
                                .formatted(impulse, rapid, topM, rapid ? 0 : 5, smoothing, lengthM))
                .settings();
        List<IntervalTotals> intervals = EchoData.intervals(gulfOfCalifornia(rapid), settings);

        assertThat(EchoData.table("D20150510-T202500.nasc-swarm.csv"))
                .hasSize(5)
                .allSatisfy(row -> assertThat(
                                intervals.get((int) number(row, "interval")).nasc())
                        .isCloseTo(number(row, "nasc_" + run), withinPercentage(percent)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"120", "38"})
    void fmIsRefusedByName(String khz) {
        Invocation run = Invocation.of("echo", EchoData.file("ek80-fm.raw").toString(), "--frequency", khz);

        assertThat(run.code()).isEqualTo(2);
        assertThat(run.err()).contains("ek80-fm.raw was recorded with FM");
    }

    @Test
    void passivePingsAreNeverZeros() {
        Invocation run = Invocation.of("echo", EchoData.file(DY1801 + ".raw").toString(), "--transect", "T");

        assertThat(run.out().lines()).hasSize(1);
        assertThat(run.err()).contains("42 pings passive");
    }

    @ParameterizedTest
    @CsvSource({
        "JR230.ecs, 38, absorption at 38 kHz is 0.001 dB/m",
        "CdH_calibration.ecs, 120, 'T2 of CdH_calibration.ecs: gain 26.85 dB, Sa -0.01 dB, absorption 0.0279 dB/m, sound speed 1456 m/s'"
    })
    void realCalibrationsAreRead(String name, String khz, String said) {
        assertThat(Invocation.of(
                                "echo",
                                EchoData.file(DY1201 + ".raw").toString(),
                                EchoData.file(name).toString(),
                                "--frequency",
                                khz)
                        .err())
                .contains(said);
    }

    /** The weak layers lie near the threshold, where a filter that keeps more than the template soon keeps far more. */
    @Test
    void weakLayersUnderInterferenceStayNearTheTemplates() throws IOException {
        for (double intervalNmi : new double[] {0.25, 1}) {
            String track = "'track': {'intervalNmi': " + intervalNmi + "}";
            double template = EchoData.intervals(
                            gulfOfCalifornia(false),
                            EchoData.setup(track + ", 'procedure': 'template'").settings())
                    .get(0)
                    .nasc();
            double adaptive = EchoData.intervals(
                            gulfOfCalifornia(false), EchoData.setup(track).settings())
                    .get(0)
                    .nasc();

            assertThat(template).isGreaterThan(10);
            assertThat(adaptive).isCloseTo(template, withinPercentage(15));
        }
    }

    /** @param rapid whether the seabed is that of rapidkrill */
    private static List<PingColumn> gulfOfCalifornia(boolean rapid) throws IOException {
        List<Map<String, String>> byPing = EchoData.table("D20150510-T202500.by-ping.csv");
        List<PingColumn> pings = new ArrayList<>();
        for (Map<String, String> row : EchoData.table("D20150510-T202500.sv120.csv.gz")) {
            Ping ping = new Ping.Pool().take(821);
            IntStream.range(0, 821).forEach(i -> ping.sv[i] = (float) Decibels.linear(number(row, "s" + i)));
            ping.stepM = 0.0974144;
            ping.absorption = 0.0449109;
            ping.seabedM = rapid ? number(byPing.get(pings.size()), "C_seabed_m") : number(row, "seabed_m");
            pings.add(new PingColumn());
            pings.get(pings.size() - 1).fill(ping, 821);
            pings.get(pings.size() - 1).alongM = number(row, "distance_m");
        }
        return pings;
    }

    private static void assertSv(
            String name, List<Map<String, String>> expected, String column, double decibels, String... options) {
        Invocation run = Invocation.of(Stream.concat(
                        Stream.of("echo", EchoData.file(name + ".raw").toString(), "--sv"), Stream.of(options))
                .toArray(String[]::new));
        assertThat(run.out()).as(run.err()).startsWith("ping,sample,sv_db\n");
        Map<String, String> printed = run.out()
                .lines()
                .collect(Collectors.toMap(
                        line -> line.substring(0, line.lastIndexOf(',')),
                        line -> line.substring(line.lastIndexOf(',') + 1)));

        assertThat(expected)
                .hasSizeGreaterThan(20)
                .allSatisfy(row -> assertThat(Double.valueOf(printed.get(row.get("ping") + "," + row.get("sample"))))
                        .isCloseTo(number(row, column), within(decibels)));
    }
}
