package io.krillstream.statistics;

import io.krillstream.statistics.internal.Parallel;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.hipparchus.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/** The replicates of a bootstrap that gave a value, in order, and the number that did not. */
public record Replicates<T>(List<T> values, int failed) {

    public Replicates {
        values = List.copyOf(values);
    }

    /** What follows from each replicate. One thread works them out in order. */
    public <R> Replicates<R> map(int threads, Function<T, R> derived) {
        return new Replicates<>(Parallel.map(values.size(), threads, i -> derived.apply(values.get(i))), failed);
    }

    /** Percentile limits at a level such as 0.95, or null with fewer than two replicates. */
    public @Nullable Limits limits(ToDoubleFunction<T> statistic, double level) {
        return values.size() < 2 ? null : Limits.percentile(sample(statistic), level);
    }

    /** Median, quartiles and percentile limits, or null with fewer than two replicates. */
    public @Nullable Spread spread(ToDoubleFunction<T> statistic, double level) {
        if (values.size() < 2) {
            return null;
        }
        double[] quantiles = Quantiles.of(sample(statistic), (1 - level) / 2, 0.25, 0.5, 0.75, (1 + level) / 2);
        return new Spread(quantiles[0], quantiles[1], quantiles[2], quantiles[3], quantiles[4]);
    }

    /** The standard deviation, or null with fewer than two replicates. */
    public @Nullable Double sd(ToDoubleFunction<T> statistic) {
        return values.size() < 2 ? null : Math.sqrt(StatUtils.variance(sample(statistic)));
    }

    /** Standard deviation over mean, or null with fewer than two replicates or a mean of zero. */
    public @Nullable Double cv(ToDoubleFunction<T> statistic) {
        Double sd = sd(statistic);
        double mean = Arrays.stream(sample(statistic)).average().orElse(0);
        return sd == null || mean == 0 ? null : sd / Math.abs(mean);
    }

    private double[] sample(ToDoubleFunction<T> statistic) {
        double[] sample = new double[values.size()];
        for (int i = 0; i < sample.length; i++) {
            sample[i] = statistic.applyAsDouble(values.get(i));
        }
        return sample;
    }
}
