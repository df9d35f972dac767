package io.krillstream.growth.model.internal.kernel;

import static io.krillstream.growth.model.internal.kernel.KernelParameters.BETA;
import static io.krillstream.growth.model.internal.kernel.KernelParameters.GAMMA;
import static io.krillstream.growth.model.internal.kernel.KernelParameters.H_SQUARED;
import static io.krillstream.growth.model.internal.kernel.KernelParameters.SIGMA_SQUARED;

import io.krillstream.statistics.internal.Minimum;
import java.util.function.DoubleUnaryOperator;

/** A maximum of the kernel likelihood, and the densities that follow from it. */
public record KernelFit(
        double alpha,
        double beta,
        double h,
        double sigma,
        double logLikelihood,
        boolean converged,
        SamplePair samples,
        Survival survival) {
    private static final double STEPS_PER_BANDWIDTH = 15;
    private static final double TAIL_IN_BANDWIDTHS = 8;
    private static final double MIN_DENSITY = 1e-300;

    /** What a fit says of one of its intervals. The log-likelihood is that of the whole fit. */
    static KernelFit of(Minimum fit, GrowthInterval interval, int index) {
        double[] own = interval.parameters(fit.point(), index);
        return new KernelFit(
                KernelParameters.alpha(own),
                own[BETA],
                Math.sqrt(own[H_SQUARED]),
                Math.sqrt(own[SIGMA_SQUARED]),
                -fit.value(),
                fit.converged(),
                interval.samples(),
                interval.survival().withGamma(own[GAMMA]));
    }

    public double incrementMm(double lengthMm) {
        return alpha + (beta - 1) * lengthMm;
    }

    public DoubleUnaryOperator observedFirst() {
        return samples.first().density(0, 1, h * h);
    }

    public DoubleUnaryOperator observedSecond() {
        return samples.second().density(0, 1, h * h);
    }

    public DoubleUnaryOperator predictedFirst() {
        return survival.thinned(samples)
                .second()
                .weighted(mm -> 1 / survival.weight((mm - alpha) / beta))
                .density(-alpha / beta, 1 / beta, (h * h + sigma * sigma) / (beta * beta));
    }

    public DoubleUnaryOperator predictedSecond() {
        return survival.thinned(samples)
                .first()
                .weighted(survival::weight)
                .density(alpha, beta, beta * beta * h * h + sigma * sigma);
    }

    public double divergenceBackward() {
        return divergence(samples.first(), observedFirst(), predictedFirst());
    }

    public double divergenceForward() {
        return divergence(samples.second(), observedSecond(), predictedSecond());
    }

    /** The Kullback-Leibler divergence of the observed density from the predicted one. */
    private double divergence(LengthSample sample, DoubleUnaryOperator observed, DoubleUnaryOperator predicted) {
        double step = h / STEPS_PER_BANDWIDTH;
        double from = sample.lengthMm(0) - TAIL_IN_BANDWIDTHS * h;
        double to = sample.lengthMm(sample.size() - 1) + TAIL_IN_BANDWIDTHS * h;
        double sum = 0;
        for (int i = 0; from + i * step <= to; i++) {
            double seen = observed.applyAsDouble(from + i * step);
            if (seen > 0) {
                sum += seen * Math.log(seen / Math.max(predicted.applyAsDouble(from + i * step), MIN_DENSITY));
            }
        }
        return sum * step;
    }
}
