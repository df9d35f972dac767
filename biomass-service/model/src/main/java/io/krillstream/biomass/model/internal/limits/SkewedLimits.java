package io.krillstream.biomass.model.internal.limits;

import io.krillstream.statistics.Limits;
import io.krillstream.statistics.internal.SmallSample;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.hipparchus.special.Erf;

/**
 * Confidence limits for a positive estimate that rests on a few skewed values, such as transect means. Percentiles of
 * their bootstrap replicates cover too little.
 *
 * <ol>
 *   <li>Student's t is taken at the degrees of freedom of Satterthwaite (1946), which {@link VarianceSum} gives.
 *   <li>Both limits are those of a lognormal with the estimate's CV.
 *   <li>The upper limit is raised to that of Hall's (1992) transformation, where that is higher.
 *   <li>A survey that has crossed no large swarm has a low mean and a low CV together. So the upper limit's t is raised
 *       by 1.5·z times the transects' CV, taken as at most 0.4. That rule is calibrated on simulated lognormal and
 *       gamma transects.
 * </ol>
 *
 * <p>We depart from Hall in using t in place of the normal quantile, and in correcting only the upper limit, and only
 * for skew to the right.
 *
 * <p>Hall, P. (1992). On the removal of skewness by transformation. J. R. Statist. Soc. B 54, 221-228. Satterthwaite,
 * F. E. (1946). An approximate distribution of estimates of variance components. Biometrics Bulletin 2, 110-114.
 */
final class SkewedLimits {
    private static final double MIN_SKEWNESS = 1e-12;
    private static final double RAISE_IN_Z_PER_CV = 1.5;
    private static final double MAX_CV_THAT_RAISES = 0.4;
    private static final double MAX_DEGREES_OF_FREEDOM = 1000;

    private final double level;
    private final double z;
    private final Map<Long, Double> tByTenthsOfADegree = new ConcurrentHashMap<>();

    /** @param level the coverage, such as 0.95 */
    SkewedLimits(double level) {
        this.level = level;
        this.z = Math.sqrt(2) * Erf.erfInv(level);
    }

    /**
     * The limits of an estimate with this CV.
     *
     * @param patchyCv the part of that CV which comes of patchy krill
     * @param thirdCumulant that of the estimate, not of the values behind it
     */
    Limits around(double estimate, double cv, double patchyCv, double thirdCumulant, double degreesOfFreedom) {
        double t = studentT(degreesOfFreedom);
        double logSd = Math.sqrt(Math.log1p(cv * cv));
        double upperT = t + RAISE_IN_Z_PER_CV * z * Math.min(patchyCv, MAX_CV_THAT_RAISES);
        double skewness = thirdCumulant / Math.pow(estimate * cv, 3);
        double hallFactor = 1 + hallStandardErrors(upperT, skewness) * cv;
        return new Limits(estimate / Math.exp(t * logSd), estimate * Math.max(Math.exp(upperT * logSd), hallFactor));
    }

    /** A result has hundreds of limits and the quantile is slow, so degrees of freedom are rounded to a tenth. */
    private double studentT(double degreesOfFreedom) {
        return tByTenthsOfADegree.computeIfAbsent(
                Math.round(10 * Math.min(degreesOfFreedom, MAX_DEGREES_OF_FREEDOM)),
                tenths -> SmallSample.studentT(tenths / 10.0, level));
    }

    /**
     * How many standard errors the upper limit lies above the estimate.
     *
     * <p>With γ the estimate's skewness and {@code T = (estimate − truth) / SE}, Hall's transformation
     * {@code g(T) = T + γT²/3 + γ²T³/27 + γ/6} removes the skewness of T. The truth is at its upper limit where
     * {@code g(T) = −t}. As {@code g(T) = ((1 + γT/3)³ − 1)/γ + γ/6}, that is solved by a cube root.
     */
    private static double hallStandardErrors(double t, double skewness) {
        if (!(skewness > MIN_SKEWNESS)) {
            return t;
        }
        double cube = 1 - skewness * (t + skewness / 6);
        return 3 * (1 - Math.cbrt(cube)) / skewness;
    }
}
