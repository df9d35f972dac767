package io.krillstream.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BootstrapTest {

    @Test
    void threadsChangeNothing() {
        assertThat(uniforms(7, 4)).isEqualTo(uniforms(7, 1));
    }

    @Test
    void replicateThatThrowsEndsTheRunWithItsOwnError() {
        assertThatThrownBy(() -> new Bootstrap(1, 3).run(500, random -> Optional.of(1 / random.nextInt(20))))
                .isInstanceOf(ArithmeticException.class);
    }

    @Test
    void interruptEndsTheRunEarly() {
        Thread caller = Thread.currentThread();
        AtomicInteger begun = new AtomicInteger();

        assertThatThrownBy(() -> new Bootstrap(1, 1).run(500, random -> {
                    caller.interrupt();
                    return Optional.of(begun.incrementAndGet());
                }))
                .isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(begun).hasValue(1);
    }

    @Test
    void neighbouringSeedsShareNoReplicate() {
        assertThat(uniforms(1, 1).values())
                .doesNotHaveDuplicates()
                .doesNotContainAnyElementsOf(uniforms(2, 1).values());
    }

    @Test
    void failedReplicatesAreCounted() {
        Replicates<Double> all = uniforms(1, 2);
        Replicates<Double> some = new Bootstrap(1, 2)
                .run(500, random -> Optional.of(random.nextDouble()).filter(x -> x < 0.5));

        assertThat(some.failed())
                .isEqualTo(all.values().stream().filter(x -> x >= 0.5).count());
    }

    @Test
    void theBootstrapOfAMeanHasTheTextbookSpread() {
        // The mean of 1..20 is 10.5, and its plug-in standard error is sqrt(33.25 / 20).
        Replicates<Double> means = new Bootstrap(1, 2).run(20_000, random -> {
            double[] times = Bootstrap.draw(20, random);
            return Optional.of(IntStream.range(0, 20)
                    .mapToDouble(i -> times[i] * (i + 1) / 20)
                    .sum());
        });

        assertThat(means.cv(x -> x)).isCloseTo(Math.sqrt(33.25 / 20) / 10.5, withinPercentage(2));
    }

    @Test
    void quantilesAreThoseOfR() {
        // quantile(c(1, 2, 4, 8, 16), c(.05, .25, .5, .75, .95))
        Spread spread = new Replicates<>(List.of(8.0, 1.0, 16.0, 4.0, 2.0), 0).spread(x -> x, 0.9);

        assertThat(new double[] {
                    spread.lower(), spread.lowerQuartile(), spread.median(), spread.upperQuartile(), spread.upper()
                })
                .containsExactly(new double[] {1.2, 2, 4, 8, 14.4}, within(1e-12));
    }

    @Test
    void oneReplicateGivesNoLimits() {
        assertThat(new Replicates<>(List.of(1.0), 0).limits(x -> x, 0.95)).isNull();
    }

    private static Replicates<Double> uniforms(long seed, int threads) {
        return new Bootstrap(seed, threads).run(500, random -> Optional.of(random.nextDouble()));
    }
}
