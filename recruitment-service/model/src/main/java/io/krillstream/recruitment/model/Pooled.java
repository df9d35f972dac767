package io.krillstream.recruitment.model;

import java.util.Arrays;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.stat.descriptive.moment.Variance;
import org.hipparchus.util.MathArrays;
import org.jspecify.annotations.Nullable;

/**
 * The mean of R over surveys, and its variation among them.
 *
 * @param cv null where the mean is zero
 */
public record Pooled(
        int surveys,
        double mean,
        double standardError,
        double variance,
        double sd,
        @Nullable Double cv) {
    /** Weights each survey by the inverse of its variance, as de la Mare (1994) does. Needs two surveys. */
    public static Pooled weighted(double[] proportions, double[] standardErrors) {
        double[] weights = weights(standardErrors);
        int n = proportions.length;
        double mean = StatUtils.sum(MathArrays.ebeMultiply(weights, proportions));
        double variance = new Variance(false).evaluate(proportions, weights, mean);
        return of(n, mean, variance, variance / (n - 1));
    }

    /** Counts all surveys alike. Needs two. */
    public static Pooled unweighted(double[] proportions) {
        double variance = StatUtils.variance(proportions);
        return of(proportions.length, StatUtils.mean(proportions), variance, variance / proportions.length);
    }

    /** Inverse variances, scaled to add up to one. */
    public static double[] weights(double[] standardErrors) {
        double least = StatUtils.min(standardErrors);
        return MathArrays.normalizeArray(
                Arrays.stream(standardErrors)
                        .map(error -> Math.pow(least / error, 2))
                        .toArray(),
                1);
    }

    private static Pooled of(int n, double mean, double variance, double varianceOfMean) {
        double sd = Math.sqrt(variance);
        return new Pooled(n, mean, Math.sqrt(varianceOfMean), variance, sd, mean == 0 ? null : sd / mean);
    }
}
