package io.krillstream.growth.model.internal.kernel;

import io.krillstream.statistics.internal.CurvedObjective;
import io.krillstream.statistics.internal.Matrices;
import java.util.Arrays;
import java.util.List;

/**
 * The negative log-likelihood of each leg's lengths, given the other's and the growth between them.
 * The parameters are those of {@link KernelParameters}, without a covariate. Not thread-safe.
 */
final class KernelLikelihood implements CurvedObjective {
    private final SamplePair samples;
    private List<LegPrediction> last = List.of();

    KernelLikelihood(SamplePair samples) {
        this.samples = samples;
    }

    @Override
    public double evaluate(double[] point, double[] gradient) {
        LegPrediction forward = new LegPrediction(true, samples.first(), samples.second(), point, null);
        LegPrediction backward = new LegPrediction(false, samples.second(), samples.first(), point, null);
        last = List.of(forward, backward);
        Arrays.fill(gradient, 0);
        forward.subtractSlopes(gradient);
        backward.subtractSlopes(gradient);
        return -forward.logLikelihood() - backward.logLikelihood();
    }

    @Override
    public boolean isSmooth() {
        return true;
    }

    @Override
    public double[][] curvature() {
        double[][] hessian = Matrices.zeros(KernelParameters.COUNT, KernelParameters.COUNT);
        last.forEach(prediction -> prediction.subtractCurvature(hessian));
        return hessian;
    }
}
