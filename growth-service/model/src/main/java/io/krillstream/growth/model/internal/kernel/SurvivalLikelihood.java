package io.krillstream.growth.model.internal.kernel;

import static io.krillstream.growth.model.internal.kernel.KernelParameters.BETA;
import static io.krillstream.growth.model.internal.kernel.KernelParameters.GAMMA;
import static io.krillstream.growth.model.internal.kernel.KernelParameters.INCREMENT;
import static io.krillstream.growth.model.internal.kernel.KernelParameters.PIVOT_MM;

import io.krillstream.statistics.internal.Objective;
import java.util.Arrays;
import org.hipparchus.stat.StatUtils;

/**
 * The negative log-likelihood of each leg's lengths, given the other's and the growth between them. The forward density
 * weights the first leg by the w of {@link Survival}, and the backward one divides the second leg by w at its
 * back-projected length. With γ = 0 it is the likelihood of Shelton et al. (2013). Not thread-safe.
 */
final class SurvivalLikelihood implements Objective {
    // Each class's odds of being long are the last one's times a ratio, unless those have underflowed.
    private static final double MIN_ODDS = 1e-300;

    private final SamplePair samples;
    private final double cutMm;
    // Room that every evaluation uses again.
    private final double[] small;
    private final double[] firstCounts;
    private final double[] secondCounts;
    private final double[] pulls;

    SurvivalLikelihood(SamplePair measured, Survival survival) {
        this.samples = survival.thinned(measured);
        this.cutMm = survival.cutMm();
        this.firstCounts = new double[samples.first().size()];
        this.secondCounts = new double[samples.second().size()];
        this.small = new double[Math.max(firstCounts.length, secondCounts.length)];
        this.pulls = new double[small.length];
    }

    @Override
    public double evaluate(double[] point, double[] gradient) {
        Arrays.fill(gradient, 0);
        return direction(true, samples.first(), samples.second(), point, gradient)
                + direction(false, samples.second(), samples.first(), point, gradient);
    }

    /** One negative log-likelihood, whose slopes are added to the gradient. */
    private double direction(
            boolean forward, LengthSample source, LengthSample predicted, double[] point, double[] gradient) {
        double alpha = forward ? 0 : KernelParameters.alpha(point);
        double perBeta = forward ? 1 : 1 / point[BETA];
        double relative = Math.exp(point[GAMMA]);
        double[] counts = forward ? firstCounts : secondCounts;
        double ratio = Math.exp(source.widthMm() * perBeta / Survival.SCALE_MM);
        double odds = 0;
        for (int i = 0; i < counts.length; i++) {
            odds = odds < MIN_ODDS
                    ? Math.exp(((source.lengthMm(i) - alpha) * perBeta - cutMm) / Survival.SCALE_MM)
                    : odds * ratio;
            small[i] = 1 / (1 + odds);
            double weight = 1 + (relative - 1) * small[i];
            counts[i] = forward ? source.count(i) * weight : source.count(i) / weight;
        }
        LengthSample weighted = source.with(counts);
        Arrays.fill(pulls, 0);
        LegPrediction prediction = new LegPrediction(forward, weighted, predicted, point, pulls);
        prediction.subtractSlopes(gradient);
        double accounted = StatUtils.sum(pulls);
        for (int i = 0; i < counts.length; i++) {
            // The krill that the class accounts for, less those that its share would, are the slope in its ln weight.
            double excess = pulls[i] - weighted.shares()[i] * accounted;
            double byWeight = (forward ? excess : -excess) / (1 + (relative - 1) * small[i]);
            gradient[GAMMA] -= byWeight * relative * small[i];
            if (!forward) {
                double byIncrement =
                        byWeight * (relative - 1) * small[i] * (1 - small[i]) * perBeta / Survival.SCALE_MM;
                gradient[INCREMENT] -= byIncrement;
                gradient[BETA] -= byIncrement * ((source.lengthMm(i) - alpha) * perBeta - PIVOT_MM);
            }
        }
        return -prediction.logLikelihood();
    }
}
