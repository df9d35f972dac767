package io.krillstream.statistics;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.util.KthSelector;
import org.jspecify.annotations.Nullable;

/** The replicates of a bootstrap that gave a value, in order, and the number that did not. */
public record Replicates<T>(List<T> values, int failed) {

    public Replicates {
        values = List.copyOf(values);
    }

    /** Percentile limits at a level such as 0.95, or null with fewer than two replicates. */
    public @Nullable Limits limits(ToDoubleFunction<T> statistic, double level) {
        if (values.size() < 2) {
            return null;
        }
        double[] sample = sample(statistic);
        return new Limits(quantile(sample, (1 - level) / 2), quantile(sample, (1 + level) / 2));
    }

    /** Median, quartiles and percentile limits, or null with fewer than two replicates. */
    public @Nullable Spread spread(ToDoubleFunction<T> statistic, double level) {
        if (values.size() < 2) {
            return null;
        }
        double[] sample = sample(statistic);
        return new Spread(
                quantile(sample, (1 - level) / 2),
                quantile(sample, 0.25),
                quantile(sample, 0.5),
                quantile(sample, 0.75),
                quantile(sample, (1 + level) / 2));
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
        return values.stream().mapToDouble(statistic).toArray();
    }

    /** Interpolates between order statistics, as R does by default (type 7). Reorders the sample. */
    private static double quantile(double[] sample, double probability) {
        double position = probability * (sample.length - 1);
        int below = Math.min((int) position, sample.length - 2);
        KthSelector selector = new KthSelector();
        double low = selector.select(sample, null, below);
        return low + (position - below) * (selector.select(sample, null, below + 1) - low);
    }
}
