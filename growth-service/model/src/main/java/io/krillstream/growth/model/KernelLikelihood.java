package io.krillstream.growth.model;

import io.krillstream.statistics.internal.Objective;

/**
 * The negative log-likelihood of each leg's lengths, given the other's and the growth between them.
 *
 * <p>Its parameters are the increment at {@link #PIVOT_MM}, β, h² and σ². The pivot decorrelates α from β, and with
 * variances the gradient does not vanish at σ = 0, where many fits end.
 */
record KernelLikelihood(Samples samples) implements Objective {
    static final double PIVOT_MM = 40;

    static double alpha(double[] point) {
        return point[0] + PIVOT_MM * (1 - point[1]);
    }

    @Override
    public double evaluate(double[] point, double[] gradient) {
        double alpha = alpha(point);
        double beta = point[1];
        double forwardVariance = beta * beta * point[2] + point[3];
        double backwardVariance = point[2] + point[3];
        LengthSample first = samples.first();
        LengthSample second = samples.second();
        KernelBand forward = new KernelBand(first, beta, forwardVariance);
        KernelBand backward = new KernelBand(second, 1, backwardVariance);
        double perForward = 1 / forwardVariance;
        double perBackward = 1 / backwardVariance;
        double sum = 0;
        double byAlpha = 0;
        double byBeta = 0;
        double byForward = 0;
        double byBackward = 0;

        // Both directions rest on the residual y - α - βx. They differ in its variance, and in a Jacobian of β.
        for (int j = 0; j < second.size(); j++) {
            double count = second.count(j);
            if (count > 0) {
                double target = second.lengthMm(j) - alpha;
                forward.aim(target);
                double weight = count * perForward;
                sum += count * forward.logMass;
                byAlpha += weight * forward.meanResidual;
                byBeta += weight * (target * forward.meanResidual - forward.meanSquare) / beta;
                byForward += weight * (forward.meanSquare * perForward - 1) / 2;
            }
        }
        for (int i = 0; i < first.size(); i++) {
            double count = first.count(i);
            if (count > 0) {
                backward.aim(alpha + beta * first.lengthMm(i));
                double weight = count * perBackward;
                sum += count * backward.logMass;
                byAlpha -= weight * backward.meanResidual;
                byBeta += count / beta - weight * backward.meanResidual * first.lengthMm(i);
                byBackward += weight * (backward.meanSquare * perBackward - 1) / 2;
            }
        }
        sum -= second.total() / 2 * Math.log(2 * Math.PI * forwardVariance);
        sum -= first.total() / 2 * Math.log(2 * Math.PI * backwardVariance / (beta * beta));

        gradient[0] = -byAlpha;
        gradient[1] = -(byBeta - PIVOT_MM * byAlpha + 2 * beta * point[2] * byForward);
        gradient[2] = -(beta * beta * byForward + byBackward);
        gradient[3] = -(byForward + byBackward);
        return -sum;
    }
}
