package io.krillstream.growth.model;

import io.krillstream.statistics.internal.Minimum;
import java.util.function.DoubleUnaryOperator;

/** A maximum of the kernel likelihood, and the densities that follow from it. */
record KernelFit(
        double alpha, double beta, double h, double sigma, double logLikelihood, boolean converged, Samples samples) {
    private static final double STEPS_PER_BANDWIDTH = 15;
    private static final double TAIL_IN_BANDWIDTHS = 8;

    /** What a fit says of one of its intervals. The log-likelihood is that of the whole fit. */
    static KernelFit of(Minimum fit, Interval interval) {
        double[] own = interval.own(fit.point());
        return new KernelFit(
                KernelLikelihood.alpha(own),
                own[1],
                Math.sqrt(own[2]),
                Math.sqrt(own[3]),
                -fit.value(),
                fit.converged(),
                interval.samples());
    }

    double incrementMm(double lengthMm) {
        return alpha + (beta - 1) * lengthMm;
    }

    DoubleUnaryOperator observedFirst() {
        return samples.first().density(0, 1, h * h);
    }

    DoubleUnaryOperator observedSecond() {
        return samples.second().density(0, 1, h * h);
    }

    DoubleUnaryOperator predictedFirst() {
        return samples.second().density(-alpha / beta, 1 / beta, (h * h + sigma * sigma) / (beta * beta));
    }

    DoubleUnaryOperator predictedSecond() {
        return samples.first().density(alpha, beta, beta * beta * h * h + sigma * sigma);
    }

    double divergenceBackward() {
        return divergence(samples.first(), observedFirst(), predictedFirst());
    }

    double divergenceForward() {
        return divergence(samples.second(), observedSecond(), predictedSecond());
    }

    private double divergence(LengthSample sample, DoubleUnaryOperator observed, DoubleUnaryOperator predicted) {
        double step = h / STEPS_PER_BANDWIDTH;
        double from = sample.lengthMm(0) - TAIL_IN_BANDWIDTHS * h;
        double to = sample.lengthMm(sample.size() - 1) + TAIL_IN_BANDWIDTHS * h;
        double sum = 0;
        for (int i = 0; from + i * step <= to; i++) {
            double seen = observed.applyAsDouble(from + i * step);
            if (seen > 0) {
                sum += seen * Math.log(seen / Math.max(predicted.applyAsDouble(from + i * step), 1e-300));
            }
        }
        return sum * step;
    }
}
