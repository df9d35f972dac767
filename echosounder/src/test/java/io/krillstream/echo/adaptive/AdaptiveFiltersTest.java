package io.krillstream.echo.adaptive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.krillstream.echo.TroubledSea;
import io.krillstream.echo.Voyage;
import io.krillstream.echo.run.EchoInterval;
import io.krillstream.echo.run.RecordingBatch;
import io.krillstream.echo.setup.Decibels;
import io.krillstream.echo.setup.Ticks;
import io.krillstream.echo.simulated.RawBytes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Simulated recordings of 300 pings, each with one trouble. Most hold a layer of krill from 40 to 60 m. */
class AdaptiveFiltersTest {

    private static final int PINGS = 300;
    private static final double LAYER = Voyage.nasc(-60, 20);
    private static final String SHORT = "'track': {'leastTransectNmi': 0}";

    private final Voyage voyage = new Voyage();
    private final List<EchoInterval> intervals = new ArrayList<>();

    @TempDir
    Path folder;

    @Test
    void burstOfNoiseInEmptyWaterIsZeroThoughTheTemplateCountsIt() throws IOException {
        sail((ping, depthM) -> noise(ping >= 40 && ping < 45 ? -110 : -160, depthM));

        assertThat(run("")).anyMatch(line -> line.contains("CCAMLR's template gives a mean NASC of"));
        assertThat(intervals).singleElement().satisfies(mile -> {
            assertThat(mile.nasc()).isZero();
            assertThat(mile.otherNasc()).isGreaterThan(100);
        });
    }

    @Test
    void templateIsChosenByNameAndDoubtedWhereItDiffers() throws IOException {
        sail((ping, depthM) -> depthM > 40 && depthM < 60 ? -36 : -120);
        run(", 'procedure': 'template'");

        assertThat(intervals).singleElement().satisfies(mile -> {
            assertThat(mile.nasc()).isCloseTo(Voyage.nasc(-40, 20), withinPercentage(2));
            assertThat(mile.otherNasc()).isCloseTo(Voyage.nasc(-36, 20), withinPercentage(2));
            assertThat(mile.doubts()).containsExactly("template_differs");
        });
    }

    @Test
    void lastingNoiseThatHidesSwarmsIsNoZero() throws IOException {
        sail((ping, depthM) -> ping < 100 ? noise(-105, depthM) : layer(depthM));

        assertThat(run("")).anyMatch(line -> line.contains("100 pings with noise that hides swarms"));
        assertLayerOver(200);
    }

    @Test
    void burstsOverPartOfTheRangeAreNotKrill() throws IOException {
        sail((ping, depthM) -> ping % 40 >= 35 && depthM > 150 && depthM < 230 ? noise(-110, depthM) : layer(depthM));
        run("");

        assertLayerOver(PINGS);
    }

    @Test
    void interferenceThatDriftsSlowlyIsNotKrill() throws IOException {
        sail((ping, depthM) -> Math.abs(depthM - 80 - ping / 2) < 2 ? noise(-90, depthM) : layer(depthM));
        run("");

        assertLayerOver(PINGS);
    }

    @Test
    void echoOfTheBubblesHidesNoWeakenedPing() throws IOException {
        sail((ping, depthM) ->
                ping % 5 == 1 && depthM < 30 ? -50 : Math.max(layer(depthM), -85) - (ping % 5 == 1 ? 8 : 0));
        run("");

        assertLayerOver(PINGS);
    }

    @Test
    void pingsWithNoSignalAreNoZeros() throws IOException {
        sail((ping, depthM) -> ping >= 50 && ping < 140 ? Decibels.EMPTY : layer(depthM));

        assertThat(run("")).contains("Left out: 90 pings with no signal (0.25 nmi)");
        assertLayerOver(210);
    }

    @Test
    void pingsOfATransmitterThatHasFailedAreNoZeros() throws IOException {
        sail((ping, depthM) -> ping >= 100 ? noise(-150, depthM) : depthM < 7.5 ? 0 : layer(depthM));

        assertThat(run("")).anyMatch(line -> line.contains("200 pings with no signal"));
        assertLayerOver(100);
    }

    @Test
    void pingsBesideThoseThatBubblesWeakenStandForThem() throws IOException {
        sail((ping, depthM) -> Math.max(layer(depthM), -85) - (ping % 3 == 1 ? 10 : 0));

        assertThat(run("")).contains("Left out: 100 pings weakened by bubbles");
        assertLayerOver(PINGS);
    }

    @Test
    void rangeThatEndsInMidWaterIsNoZero() throws IOException {
        voyage.samples = 500;
        sail((ping, depthM) -> layer(depthM));

        assertThat(run("")).anyMatch(line -> line.contains("give a --depth that every channel reaches"));
        assertThat(intervals).isEmpty();
        run(", 'depthM': {'min': 20, 'max': 90}");
        assertLayerOver(PINGS);
    }

    @Test
    void rangeThatTheOtherChannelDoesNotReachIsNoZero() throws IOException {
        sail((ping, depthM) -> layer(depthM));
        List<byte[]> parts = new ArrayList<>(List.of(RawBytes.head(Voyage.START, List.of(120, 38))));
        for (int ping = 0; ping < PINGS; ping++) {
            parts.addAll(voyage.datagrams.subList(2 * ping, 2 * ping + 2));
            parts.add(RawBytes.ping(
                    Voyage.START + Ticks.ofSeconds(ping), 2, 38, false, samples(ping < 100 ? 160 : 1500, -9, 0)));
        }

        assertThat(run(RawBytes.joined(parts), 1, ", 'windows': {'at120Less38': {'min': 4, 'max': 12}}"))
                .anyMatch(line -> line.contains("100 pings where a channel's range ends"));
        assertLayerOver(200);
    }

    /** Only the layer's lower half is within the depths, however the ship heaves. */
    @Test
    void heaveMovesNoKrillAcrossTheDepths() throws IOException {
        sail((ping, depthM) -> -120);
        for (int ping = 0; ping < PINGS; ping++) {
            double heaveM = 2 + 2 * Math.sin(ping);
            voyage.datagrams.set(
                    2 * ping + 1,
                    RawBytes.ping(
                            Voyage.START + Ticks.ofSeconds(ping),
                            1,
                            120,
                            RawBytes.Options.USUAL.withHeaveM(heaveM),
                            samples(1500, 0, heaveM),
                            new short[0]));
        }
        run(", 'depthM': {'min': 50, 'max': 200}");

        assertThat(intervals.get(0).nasc()).isCloseTo(LAYER / 2, withinPercentage(2));
    }

    @Test
    void twoThreadsGiveWhatOneDoes() throws IOException {
        byte[] recording = new TroubledSea(1, 3, EnumSet.allOf(TroubledSea.Trouble.class)).voyage.bytes();
        List<String> said = run(recording, 1, "");
        List<EchoInterval> alone = List.copyOf(intervals);

        assertThat(run(recording, 2, "")).isEqualTo(said);
        assertThat(intervals).hasSize(3).isEqualTo(alone);
    }

    private static double[] samples(int count, double plusDb, double heaveM) {
        return IntStream.range(0, count)
                .mapToDouble(i -> plusDb + layer(RawBytes.TRANSDUCER_DEPTH_M + heaveM + i * RawBytes.STEP_M))
                .toArray();
    }

    private static double layer(double depthM) {
        return depthM > 40 && depthM < 60 ? -60 : -120;
    }

    private static double noise(double decibels, double depthM) {
        double rangeM = Math.max(1, depthM - RawBytes.TRANSDUCER_DEPTH_M);
        return decibels + 20 * Math.log10(rangeM) + 2 * RawBytes.ABSORPTION * rangeM;
    }

    private void assertLayerOver(int pings) {
        assertThat(intervals).singleElement().satisfies(mile -> {
            assertThat(mile.nasc()).isCloseTo(LAYER, withinPercentage(2));
            assertThat(mile.distanceNmi()).isCloseTo(pings / 360.0, withinPercentage(2));
        });
    }

    private void sail(DoubleBinaryOperator water) {
        voyage.water = water;
        voyage.sail(PINGS, 10, 0);
    }

    private List<String> run(String changes) throws IOException {
        return run(voyage.bytes(), 1, changes);
    }

    private List<String> run(byte[] recording, int threads, String changes) throws IOException {
        intervals.clear();
        return new RecordingBatch(
                        List.of(Files.write(folder.resolve("a.raw"), recording)),
                        Voyage.setup(SHORT + changes),
                        voyage.notices)
                .intervals(threads, null, intervals::add)
                .lines();
    }
}
