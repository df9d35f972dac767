package io.krillstream.echo.seabed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.krillstream.echo.Voyage;
import io.krillstream.echo.calibration.Calibrations;
import io.krillstream.echo.run.EchoInterval;
import io.krillstream.echo.run.EchoSetup;
import io.krillstream.echo.setup.EchoSettings;
import io.krillstream.echo.setup.SeabedLine;
import io.krillstream.echo.setup.Ticks;
import io.krillstream.echo.simulated.RawBytes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Simulated recordings with a layer of krill from 50 to 60 m, and what lies below it. */
class SeabedTest {

    private static final int PINGS = 400;
    private static final double KRILL = Voyage.nasc(-55, 10);
    private static final double EMPTY = -120;

    private final Voyage voyage = new Voyage();

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(ints = {-10, -25, -38, -44, -48})
    void seabedOfAnyStrengthIsNotKrill(int seabedDb) throws IOException {
        sail((ping, depthM) -> seabed(seabedDb, depthM - 150 - ping / 10));

        assertWhole(KRILL);
    }

    @Test
    void softSeabedIsFollowedUpFromTheDeepAndPastInterference() throws IOException {
        sail((ping, depthM) ->
                ping % 9 == 4 && depthM > 30 && depthM < 32 ? -10 : seabed(-40, depthM - 280 + ping / 2));

        assertWhole(KRILL);
    }

    @Test
    void seabedIsFollowedOverACliffAndUpASteepSlope() throws IOException {
        sail((ping, depthM) ->
                seabed(-40, depthM - (ping < 150 ? 120 : Math.max(100, 220 - 2 * Math.max(0, ping - 250)))));

        assertThat(mean(intervals(Voyage.setup("")))).isCloseTo(KRILL, withinPercentage(5));
    }

    /** On a slope the echo takes 8 m to reach its strength. */
    @Test
    void seamountWhoseEchoRisesSlowlyIsNotKrill() throws IOException {
        sail((ping, depthM) -> {
            double belowM = depthM - 120 - 1.5 * Math.abs(ping - 200);
            return belowM > 0 && belowM < 8 ? -38 - 15 * Math.pow(1 - belowM / 8, 2) : seabed(-38, 2 * (belowM - 8));
        });

        assertThat(mean(intervals(Voyage.setup("")))).isCloseTo(KRILL, withinPercentage(5));
    }

    @Test
    void weakLayerThatFadesDownwardsIsKrill() throws IOException {
        sail((ping, depthM) -> depthM > 100 && depthM < 140 ? -50 - 0.4 * (depthM - 100) : EMPTY);

        assertWhole(KRILL + Voyage.nasc(-50, (1 - Math.pow(10, -1.6)) / (0.04 * Math.log(10))));
    }

    @Test
    void secondEchoOfTheSeabedIsNotTheSeabed() throws IOException {
        sail((ping, depthM) -> Math.max(seabed(-30, depthM - 100), seabed(-50, depthM - 194)));

        assertWhole(KRILL);
    }

    @ParameterizedTest
    @ValueSource(ints = {-35, -30, -27})
    void denseSwarmInDeepWaterIsKrillWhole(int svDb) throws IOException {
        sail((ping, depthM) -> ping >= 100 && ping < 140 && depthM > 100 && depthM < 120 ? svDb : EMPTY);

        assertWhole(KRILL + Voyage.nasc(svDb, 20) / 10);
    }

    @Test
    void swarmThatLiesOnASofterSeabedCountsDownToTheMargin() throws IOException {
        sail((ping, depthM) ->
                ping >= 100 && ping < 140 && depthM > 125 && depthM < 150 ? -35 : seabed(-45, depthM - 150));

        assertWhole(KRILL + Voyage.nasc(-35, 20) / 10);
    }

    @Test
    void echoAsStrongAsTheSeabedInMidWaterIsLeftOutAndNotZero() throws IOException {
        sail((ping, depthM) -> ping >= 100 && ping < 160 && depthM > 100 && depthM < 120 ? -18 : EMPTY);
        List<EchoInterval> intervals = intervals(Voyage.setup(""));

        assertThat(mean(intervals)).isCloseTo(KRILL, withinPercentage(2));
        assertThat(pingsOf(intervals)).isBetween(PINGS - 100.0, PINGS - 60.0);
    }

    @Test
    void pingsWithNoDepthsLeftAreLeftOut() throws IOException {
        voyage.water = (ping, depthM) -> seabed(-15, depthM - 23);
        voyage.sail(PINGS, 10, 0);

        assertThat(intervals(Voyage.setup(""))).isEmpty();
    }

    @Test
    void soundersSeabedOnKrillGivesWayToTheTrueOne() throws IOException {
        sail((ping, depthM) -> seabed(-10, depthM - 150));
        writeBot(ping -> 51);

        assertWhole(KRILL);
    }

    @Test
    void soundersSeabedOnASwarmInDeepWaterIsNotBelieved() throws IOException {
        sail((ping, depthM) -> ping >= 100 && ping < 140 && depthM > 100 && depthM < 120 ? -30 : EMPTY);
        writeBot(ping -> ping >= 100 && ping < 140 ? 100 : 0);

        assertWhole(KRILL + Voyage.nasc(-30, 20) / 10);
    }

    @Test
    void lineComesFirstUnlessItPutsTheSeabedAmongTheKrill() throws IOException {
        sail((ping, depthM) -> seabed(-10, depthM - 150));

        assertThat(mean(intervals(withLineAt(60)))).isCloseTo(KRILL / 2, within(Voyage.nasc(-55, RawBytes.STEP_M)));
        assertThat(intervals(withLineAt(200))).isEmpty();
    }

    /** A slab has the shape of a layer of krill, but these angles are those of a surface. */
    @Test
    void anglesTellTheSeabedFromALayerOfTheSameShape() throws IOException {
        DoubleBinaryOperator slab = (ping, depthM) -> depthM > 150 && depthM < 160 ? -45 : EMPTY;
        sail(slab);
        assertWhole(KRILL + Voyage.nasc(-45, 10));

        Random random = new Random(1);
        for (int ping = 0; ping < PINGS; ping++) {
            double[] svDb = new double[voyage.samples];
            short[] angles = new short[svDb.length];
            for (int i = 0; i < svDb.length; i++) {
                double depthM = RawBytes.TRANSDUCER_DEPTH_M + i * RawBytes.STEP_M;
                double spread = depthM > 150 && depthM < 160 ? 3 : 30;
                svDb[i] = voyage.water.applyAsDouble(ping, depthM);
                angles[i] = (short)
                        ((int) (spread * random.nextGaussian()) << 8 | (int) (spread * random.nextGaussian()) & 0xFF);
            }
            voyage.datagrams.set(
                    2 * ping + 1, RawBytes.ping(Voyage.START + Ticks.ofSeconds(ping), 1, 120, false, svDb, angles));
        }
        assertWhole(KRILL);
    }

    private static double seabed(double peakDb, double belowM) {
        return belowM < 0 ? EMPTY : Math.max(EMPTY, peakDb - 1.5 * belowM);
    }

    private static EchoSetup withLineAt(int depthM) {
        Stream<String> line = Stream.of(
                "EVBD 3 9.0", "2", "20250110 0500000000 " + depthM + " 3", "20250110 0700000000 " + depthM + " 3");
        return new EchoSetup(
                EchoSettings.DEFAULTS, Calibrations.IN_SOUNDER, SeabedLine.parse("line", line), null, null);
    }

    private void writeBot(IntToDoubleFunction depthM) throws IOException {
        Files.write(
                folder.resolve("a.bot"),
                RawBytes.joined(IntStream.range(0, PINGS)
                        .mapToObj(ping -> RawBytes.datagram(
                                "BOT0",
                                Voyage.START + Ticks.ofSeconds(ping),
                                RawBytes.body(12)
                                        .putInt(1)
                                        .putDouble(depthM.applyAsDouble(ping))
                                        .array()))
                        .toList()));
    }

    private void sail(DoubleBinaryOperator below) {
        voyage.water = (ping, depthM) -> depthM > 50 && depthM < 60 ? -55 : below.applyAsDouble(ping, depthM);
        voyage.sail(PINGS, 10, 0);
    }

    private void assertWhole(double nasc) throws IOException {
        List<EchoInterval> intervals = intervals(Voyage.setup(""));

        assertThat(mean(intervals)).isCloseTo(nasc, withinPercentage(3));
        assertThat(pingsOf(intervals)).isGreaterThan(PINGS - 2);
        assertThat(voyage.codes()).isEmpty();
    }

    private List<EchoInterval> intervals(EchoSetup setup) throws IOException {
        return voyage.intervals(folder, setup);
    }

    private static double pingsOf(List<EchoInterval> intervals) {
        return 360 * intervals.stream().mapToDouble(EchoInterval::distanceNmi).sum();
    }

    private static double mean(List<EchoInterval> intervals) {
        return 360
                * intervals.stream()
                        .mapToDouble(each -> each.nasc() * each.distanceNmi())
                        .sum()
                / pingsOf(intervals);
    }
}
