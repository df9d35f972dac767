package io.krillstream.growth.model.internal.kernel;

import static io.krillstream.growth.model.internal.kernel.KernelParameters.BETA;
import static io.krillstream.growth.model.internal.kernel.KernelParameters.COVARIATE_SLOPE;
import static io.krillstream.growth.model.internal.kernel.KernelParameters.FIRST_GAMMA;
import static io.krillstream.growth.model.internal.kernel.KernelParameters.GAMMA;
import static io.krillstream.growth.model.internal.kernel.KernelParameters.H_SQUARED;
import static io.krillstream.growth.model.internal.kernel.KernelParameters.INCREMENT;
import static io.krillstream.growth.model.internal.kernel.KernelParameters.SIGMA_SQUARED;

import io.krillstream.statistics.internal.Objective;
import java.util.Arrays;
import java.util.List;

/** The sum of several intervals' kernel likelihoods, in the parameters of the reference interval. */
record JointLikelihood(List<GrowthInterval> intervals, List<SurvivalLikelihood> terms) implements Objective {
    private static final double NUDGE = 1e-6;

    JointLikelihood(List<GrowthInterval> intervals) {
        this(
                intervals,
                intervals.stream()
                        .map(each -> new SurvivalLikelihood(each.samples(), each.survival()))
                        .toList());
    }

    @Override
    public double evaluate(double[] point, double[] gradient) {
        Arrays.fill(gradient, 0);
        double[] ownGradient = new double[GAMMA + 1];
        double beta = point[BETA];
        double sum = 0;
        for (int i = 0; i < intervals.size(); i++) {
            GrowthInterval interval = intervals.get(i);
            sum += terms.get(i).evaluate(interval.parameters(point, i), ownGradient);

            // The chain rule, from the interval's own parameters to the shared ones.
            double duration = interval.relativeDuration();
            double factor = interval.incrementFactor(beta);
            double factorByBeta =
                    (interval.incrementFactor(beta + NUDGE) - interval.incrementFactor(beta - NUDGE)) / (2 * NUDGE);
            gradient[INCREMENT] += ownGradient[INCREMENT] * factor;
            gradient[BETA] += ownGradient[INCREMENT] * interval.referenceIncrementMm(point) * factorByBeta
                    + ownGradient[BETA] * duration * Math.pow(beta, duration - 1);
            gradient[H_SQUARED] += ownGradient[H_SQUARED];
            gradient[SIGMA_SQUARED] += ownGradient[SIGMA_SQUARED] * duration;
            gradient[COVARIATE_SLOPE] += ownGradient[INCREMENT] * factor * interval.covariate();
            if (point.length > FIRST_GAMMA) {
                gradient[FIRST_GAMMA + i] = ownGradient[GAMMA];
            }
        }
        return sum;
    }
}
