package io.krillstream.statistics.internal;

import io.krillstream.statistics.Limits;
import io.krillstream.statistics.Spread;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.special.Erf;
import org.hipparchus.stat.StatUtils;

/**
 * Widens bootstrap limits that come from few sampling units. Resampling n units understates their variance by
 * (n - 1) / n, and takes that variance as known. So each arm is stretched by √(n / (n - 1)) · t / z.
 */
public record SmallSample(double factor) {
    /** Leaves limits as they are. */
    public static final SmallSample NONE = new SmallSample(1);

    /**
     * For units that were resampled within groups, such as legs, each of which adds variance as the inverse of its
     * size. The degrees of freedom are those of Satterthwaite (1946).
     *
     * @param units the number in each group. It need not be whole, and counts as 2 if it is less
     */
    public static SmallSample of(double level, double... units) {
        double resampled = 0;
        double unbiased = 0;
        double squares = 0;
        for (double each : units) {
            double n = Math.max(2, each);
            resampled += (n - 1) / (n * n);
            unbiased += 1 / n;
            squares += 1 / (n * n * (n - 1));
        }
        double z = Math.sqrt(2) * Erf.erfInv(level);
        return new SmallSample(Math.sqrt(unbiased / resampled) * studentT(unbiased * unbiased / squares, level) / z);
    }

    /** The number of equal units whose mean is as precise as that of units with these weights (Kish 1965). */
    public static double effectiveNumber(double[] weights) {
        double squares = StatUtils.sumSq(weights);
        return squares > 0 ? Math.pow(StatUtils.sum(weights), 2) / squares : 0;
    }

    /** The two-sided quantile. */
    public static double studentT(double degreesOfFreedom, double level) {
        return new TDistribution(degreesOfFreedom).inverseCumulativeProbability((1 + level) / 2);
    }

    /** An arm that lies on the wrong side of the estimate ends at the estimate. */
    public Limits around(double estimate, Limits limits) {
        return equals(NONE)
                ? limits
                : new Limits(
                        estimate - factor * Math.max(0, estimate - limits.lower()),
                        estimate + factor * Math.max(0, limits.upper() - estimate));
    }

    /** The quartiles stay as they are. */
    public Spread around(double estimate, Spread spread) {
        Limits limits = around(estimate, spread.limits());
        return new Spread(
                limits.lower(), spread.lowerQuartile(), spread.median(), spread.upperQuartile(), limits.upper());
    }

    /** Stretches on the log scale, so that the limits stay positive. */
    public Limits aroundPositive(double estimate, Limits limits) {
        return new Limits(
                estimate * Math.pow(Math.min(1, limits.lower() / estimate), factor),
                estimate * Math.pow(Math.max(1, limits.upper() / estimate), factor));
    }

    /** Stretches on the angular scale. On the logit scale, an estimate near 0 would throw its upper limit far out. */
    public Limits aroundProportion(double estimate, Limits limits) {
        if (equals(NONE)) {
            return limits;
        }
        Limits angles = around(angle(estimate), new Limits(angle(limits.lower()), angle(limits.upper())));
        return new Limits(proportion(angles.lower()), proportion(angles.upper()))
                .spanning(new Limits(estimate, estimate));
    }

    private static double angle(double proportion) {
        return Math.asin(Math.sqrt(Math.min(1, proportion)));
    }

    private static double proportion(double angle) {
        return Math.pow(Math.sin(Math.max(0, Math.min(Math.PI / 2, angle))), 2);
    }
}
