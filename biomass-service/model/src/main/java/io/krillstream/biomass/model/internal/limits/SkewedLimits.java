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
 *   <li>Both limits are those of a lognormal with the estimate's CV, whose log SD is σ, by Student's t with ν degrees
 *       of freedom.
 *   <li>A survey that has crossed no large swarm has a low mean and a low CV together. So the upper limit is multiplied
 *       by {@code exp(3.5·z·σ²·(1 − 1/ν))}, and by at most 2.5. That rule is calibrated on simulated lognormal and gamma
 *       transects.
 *   <li>Below 2.25 degrees of freedom, t would magnify every change in the CV. What is lacking is made up
 *       with a usual CV.
 * </ol>
 *
 * <p>The sample's own skewness is not used. From a few values it is too unsteady, and makes the upper limit jump.
 */
final class SkewedLimits {
    private static final double RAISE = 3.5;
    private static final double MAX_RAISE = 2.5;
    private static final double MIN_DEGREES_OF_FREEDOM = 2.25;
    // That of the mean of two transects whose own CV is 0.7.
    private static final double USUAL_CV = 0.5;
    private static final double STEPS_OF_INVERSE_DEGREES = 600;

    private final double level;
    private final double z;
    private final Map<Long, Double> tByStep = new ConcurrentHashMap<>();

    /** @param level the coverage, such as 0.95 */
    SkewedLimits(double level) {
        this.level = level;
        this.z = Math.sqrt(2) * Erf.erfInv(level);
    }

    /** The limits of an estimate with this CV, as multiples of it. */
    Limits ratios(double cv, double degreesOfFreedom) {
        double degrees = Math.max(degreesOfFreedom, MIN_DEGREES_OF_FREEDOM);
        double steadiedCv = USUAL_CV + (cv - USUAL_CV) * degreesOfFreedom / degrees;
        double logVariance = Math.log1p(steadiedCv * steadiedCv);
        double lognormal = Math.exp(studentT(degrees) * Math.sqrt(logVariance));
        double raise = Math.min(MAX_RAISE, Math.exp(RAISE * z * logVariance * (1 - 1 / degrees)));
        return new Limits(1 / lognormal, lognormal * raise);
    }

    /** A result has hundreds of limits and the quantile is slow. It is nearly linear in 1/ν, so that is rounded. */
    private double studentT(double degreesOfFreedom) {
        return tByStep.computeIfAbsent(
                Math.max(1, Math.round(STEPS_OF_INVERSE_DEGREES / degreesOfFreedom)),
                step -> SmallSample.studentT(STEPS_OF_INVERSE_DEGREES / step, level));
    }
}
