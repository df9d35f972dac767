package io.krillstream.echo.template;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.krillstream.echo.Voyage;
import io.krillstream.echo.filters.PingColumn;
import io.krillstream.echo.filters.PingFilter;
import io.krillstream.echo.krill.Integrator;
import io.krillstream.echo.krill.IntervalTotals;
import io.krillstream.echo.krill.KrillMarks;
import io.krillstream.echo.krill.Reach;
import io.krillstream.echo.raw.Ping;
import io.krillstream.echo.setup.Decibels;
import io.krillstream.echo.setup.EchoSettings;
import io.krillstream.echo.setup.SeabedLine;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The streaming filters against the plain method, on seeded echograms of blobs, speckle and spikes. Rows are 0.5 m, and pings 4 m apart. */
class TemplateFiltersTest {

    @ParameterizedTest
    @CsvSource({"1, 1, 70", "2, 2, 64", "3, 6, 129", "4, 9, 3", "5, 90, 128", "6, 120, 150", "7, 120, 191"})
    void swarmsAreThoseOfThePlainMethodPingByPing(int seed, int pings, int rows) {
        float[][] sv = echogram(new Random(seed), pings, rows);
        for (String impulse : List.of("template", "echopy", "off")) {
            float[][] clean = impulse.equals("off") ? sv : PlainMethod.withoutImpulses(sv, impulse.equals("template"));
            double[] expected = Arrays.stream(PlainMethod.inSwarms(clean, 2, Math.min(rows, 140), 6, 4))
                    .map(sum -> sum * Voyage.nasc(0, 0.5))
                    .toArray();

            assertThat(nasc(sv, 0.001, "'background': false, 'impulse': '" + impulse + "'"))
                    .as(impulse)
                    .containsExactly(expected, within(1e-6));
            assertThat(nasc(sv, 39.9999 / 1852, "'background': false, 'impulse': '" + impulse + "'"))
                    .containsExactly(
                            IntStream.range(0, (pings + 9) / 10)
                                    .mapToDouble(i -> Arrays.stream(expected, 10 * i, Math.min(pings, 10 * i + 10))
                                            .average()
                                            .orElseThrow())
                                    .toArray(),
                            within(1e-6));
            assertThat(Arrays.stream(expected).sum() > 0 || pings < 90).isTrue();
        }
    }

    /** Noise of -140 dB at 1 m is -100 dB at 100 m. An echo 20 dB above it loses a hundredth, and one 10 dB above it is lost. */
    @Test
    void backgroundNoiseIsSubtractedAndWeakEchoesAreEmptied() {
        float[][] sv = PlainMethod.each(new float[45][300], (ping, row) ->
                (float) (1e-14 * Math.pow(Math.max(1, row / 2.0), 2) * (row == 100 ? 100 : row == 120 ? 10 : 1)));

        assertThat(nasc(sv, 1, "'method': 'all', 'impulse': 'off'")[0])
                .isCloseTo(Voyage.nasc(0, 0.5) * 99e-14 * 2500, withinPercentage(1e-3));
    }

    private static float[][] echogram(Random random, int pings, int rows) {
        double[][] blobs = Stream.generate(() -> new double[] {
                    random.nextInt(pings),
                    random.nextInt(rows),
                    1 + random.nextInt(12),
                    1 + random.nextInt(9),
                    -68 + random.nextInt(36)
                })
                .limit(1 + pings / 4)
                .toArray(double[][]::new);
        return PlainMethod.each(new float[pings][rows], (ping, row) -> (float) (-Math.log(1 - random.nextDouble())
                * Decibels.linear(
                        random.nextInt(150) == 0
                                ? -30
                                : Arrays.stream(blobs)
                                        .filter(blob ->
                                                Math.hypot((ping - blob[0]) / blob[2], (row - blob[1]) / blob[3]) < 1)
                                        .mapToDouble(blob -> blob[4])
                                        .max()
                                        .orElse(-77))));
    }

    private static double[] nasc(float[][] sv, double intervalNmi, String changes) {
        EchoSettings settings = Voyage.setup(changes
                        + ", 'depthM': {'min': 0, 'max': 70}, 'seabed': {'pick': false}, 'track': {'intervalNmi': "
                        + intervalNmi + "}")
                .settings();
        int rows = sv[0].length;
        List<IntervalTotals> intervals = new ArrayList<>();
        PingFilter first = TemplateFilters.of(
                settings,
                SeabedLine.NONE,
                rows,
                new Reach(new Integrator(
                        settings, settings.procedure(), rows, KrillMarks.NONE, intervals::add, done -> {})));
        for (int i = 0; i < sv.length; i++) {
            Ping ping = new Ping.Pool().take(rows);
            ping.sv = sv[i];
            ping.stepM = 0.5;
            PingColumn column = new PingColumn();
            column.fill(ping, rows);
            column.alongM = 4.0 * i;
            first.push(column);
        }
        first.finish();
        return intervals.stream().mapToDouble(IntervalTotals::nasc).toArray();
    }
}
