package io.krillstream.growth.model.internal.kernel;

import static io.krillstream.growth.model.internal.kernel.KernelParameters.BETA;
import static io.krillstream.growth.model.internal.kernel.KernelParameters.INCREMENT;
import static io.krillstream.growth.model.internal.kernel.KernelParameters.PIVOT_MM;

import io.krillstream.statistics.internal.Objective;
import java.util.Arrays;

/**
 * The kernel likelihood with size-dependent survival, which Shelton et al. (2013) propose. A krill of length L on the
 * first leg counts on the second {@code w(L) = 1 + (e^γ - 1) / (1 + e^(L - cut))} times as much as a long one does.
 * The forward density weights the first leg by w, and the backward one divides the second leg by w at its
 * back-projected length. The parameters are those of {@link KernelParameters}, with γ last. Not thread-safe.
 */
final class SurvivalLikelihood implements Objective {
    static final int GAMMA = KernelParameters.COUNT;

    // Each class's odds of being long are the last one's times a ratio, unless those have underflowed.
    private static final double MIN_ODDS = 1e-300;

    /** Which of the two log-likelihoods are summed. */
    enum Terms {
        BOTH,
        FORWARD,
        BACKWARD
    }

    private final SamplePair samples;
    private final double cutMm;
    private final Terms terms;
    // Room that every evaluation uses again.
    private final double[] small;
    private final double[] firstCounts;
    private final double[] secondCounts;
    private final double[] pulls;

    SurvivalLikelihood(SamplePair samples, double cutMm, Terms terms) {
        this.samples = samples;
        this.cutMm = cutMm;
        this.terms = terms;
        this.firstCounts = new double[samples.first().size()];
        this.secondCounts = new double[samples.second().size()];
        this.small = new double[Math.max(firstCounts.length, secondCounts.length)];
        this.pulls = new double[3 * small.length];
    }

    @Override
    public double evaluate(double[] point, double[] gradient) {
        Arrays.fill(gradient, 0);
        return (terms == Terms.BACKWARD ? 0 : direction(true, samples.first(), samples.second(), point, gradient))
                + (terms == Terms.FORWARD ? 0 : direction(false, samples.second(), samples.first(), point, gradient));
    }

    /** One negative log-likelihood, whose slopes are added to the gradient. */
    private double direction(
            boolean forward, LengthSample source, LengthSample predicted, double[] point, double[] gradient) {
        double alpha = forward ? 0 : KernelParameters.alpha(point);
        double perBeta = forward ? 1 : 1 / point[BETA];
        double relative = Math.exp(point[GAMMA]);
        double[] counts = forward ? firstCounts : secondCounts;
        double ratio = Math.exp(source.widthMm() * perBeta);
        double odds = 0;
        for (int i = 0; i < counts.length; i++) {
            odds = odds < MIN_ODDS ? Math.exp((source.lengthMm(i) - alpha) * perBeta - cutMm) : odds * ratio;
            small[i] = 1 / (1 + odds);
            double weight = 1 + (relative - 1) * small[i];
            counts[i] = forward ? source.count(i) * weight : source.count(i) / weight;
        }
        LengthSample weighted = source.with(counts);
        Arrays.fill(pulls, 0);
        LegPrediction prediction = new LegPrediction(forward, weighted, predicted, point, pulls);
        prediction.subtractSlopes(gradient);
        for (int i = 0; i < counts.length; i++) {
            // The krill that the class accounts for, less those that its share would, are the slope in its ln weight.
            double excess = weighted.padded()[counts.length + i] * (pulls[counts.length + i] - predicted.total());
            double byWeight = (forward ? excess : -excess) / (1 + (relative - 1) * small[i]);
            gradient[GAMMA] -= byWeight * relative * small[i];
            if (!forward) {
                double byIncrement = byWeight * (relative - 1) * small[i] * (1 - small[i]) * perBeta;
                gradient[INCREMENT] -= byIncrement;
                gradient[BETA] -= byIncrement * ((source.lengthMm(i) - alpha) * perBeta - PIVOT_MM);
            }
        }
        return -prediction.logLikelihood();
    }
}
