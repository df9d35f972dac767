package io.krillstream.growth.model.internal.kernel;

import static io.krillstream.growth.model.internal.kernel.KernelParameters.BETA;
import static io.krillstream.growth.model.internal.kernel.KernelParameters.COVARIATE_SLOPE;
import static io.krillstream.growth.model.internal.kernel.KernelParameters.FIRST_GAMMA;
import static io.krillstream.growth.model.internal.kernel.KernelParameters.GAMMA;
import static io.krillstream.growth.model.internal.kernel.KernelParameters.H_SQUARED;
import static io.krillstream.growth.model.internal.kernel.KernelParameters.INCREMENT;
import static io.krillstream.growth.model.internal.kernel.KernelParameters.SIGMA_SQUARED;

/**
 * Two legs within a fit of several such pairs, which share one von Bertalanffy curve.
 *
 * @param relativeDuration its days, over those of the reference interval, which the fit's parameters describe
 * @param covariate in a fit across surveys, the standardised value that growth is a line in
 */
public record GrowthInterval(SamplePair samples, double relativeDuration, double covariate, Survival survival) {
    // Nearer than this to β = 1 the curve is a straight line, and its formula is 0 / 0.
    private static final double MIN_LOG_BETA = 1e-12;

    /** The same two legs as the reference interval of a fit of their own. */
    public GrowthInterval alone() {
        return new GrowthInterval(samples, 1, 0, survival);
    }

    public GrowthInterval with(SamplePair otherSamples, Survival otherSurvival) {
        return new GrowthInterval(otherSamples, relativeDuration, covariate, otherSurvival);
    }

    /** How many times the increment of the reference interval a krill grows in this one. */
    double incrementFactor(double beta) {
        double logBeta = Math.log(beta);
        return relativeDuration == 1 || Math.abs(logBeta) < MIN_LOG_BETA
                ? relativeDuration
                : Math.expm1(relativeDuration * logBeta) / Math.expm1(logBeta);
    }

    /** This interval's own parameters, from the fit's. Growth varies as a random walk, so σ² goes with time. */
    double[] parameters(double[] point, int index) {
        double[] own = new double[GAMMA + 1];
        own[INCREMENT] = referenceIncrementMm(point) * incrementFactor(point[BETA]);
        own[BETA] = Math.pow(point[BETA], relativeDuration);
        own[H_SQUARED] = point[H_SQUARED];
        own[SIGMA_SQUARED] = point[SIGMA_SQUARED] * relativeDuration;
        own[GAMMA] = point.length > FIRST_GAMMA ? point[FIRST_GAMMA + index] : survival.gamma();
        return own;
    }

    /** The increment over the reference interval, at this interval's covariate. */
    double referenceIncrementMm(double[] point) {
        return point[INCREMENT] + point[COVARIATE_SLOPE] * covariate;
    }
}
