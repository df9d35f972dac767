package io.krillstream.growth.model.internal.kernel;

import static io.krillstream.growth.model.internal.kernel.KernelParameters.BETA;
import static io.krillstream.growth.model.internal.kernel.KernelParameters.H_SQUARED;
import static io.krillstream.growth.model.internal.kernel.KernelParameters.INCREMENT;
import static io.krillstream.growth.model.internal.kernel.KernelParameters.PIVOT_MM;
import static io.krillstream.growth.model.internal.kernel.KernelParameters.SIGMA_SQUARED;

/**
 * The log-likelihood of one leg's lengths as the other's predict them, with its slopes. Both directions
 * rest on the residual y - α - βx. They differ in its variance v, and in a Jacobian of β.
 *
 * <p>For each length, the slopes are the means of those of the exponent -r²/2v over the kernel's terms. The residual's
 * slope in β is {@code ±(arm + tilt·r)}.
 */
final class LegPrediction {
    private final boolean forward;
    private final double beta;
    private final double hSquared;
    private final double variance;
    private final double tilt;
    private final double krill;

    // Sums over the predicted krill.
    private double logMass;
    private double residuals;
    private double armResiduals;
    private double squares;

    /** @param pulls gains what {@link KernelBand#shareOut} says */
    LegPrediction(boolean forward, LengthSample source, LengthSample predicted, double[] point, double[] pulls) {
        this.forward = forward;
        this.beta = point[BETA];
        this.hSquared = point[H_SQUARED];
        this.variance = (forward ? beta * beta : 1) * hSquared + point[SIGMA_SQUARED];
        this.tilt = forward ? -1 / beta : 0;
        this.krill = predicted.total();
        double alpha = KernelParameters.alpha(point);
        KernelBand band = new KernelBand(source, forward ? beta : 1, variance);
        for (int j = 0; j < predicted.size(); j++) {
            double count = predicted.count(j);
            if (count > 0) {
                double lengthMm = predicted.lengthMm(j);
                band.shareOut(forward ? lengthMm - alpha : alpha + beta * lengthMm, count, pulls);
                double arm = (forward ? (alpha - lengthMm) * tilt : lengthMm) - PIVOT_MM;
                logMass += count * Math.log(band.mass);
                residuals += count * band.meanResidual;
                armResiduals += count * arm * band.meanResidual;
                squares += count * band.meanSquare;
            }
        }
    }

    double logLikelihood() {
        return logMass - krill / 2 * Math.log(2 * Math.PI * variance / (forward ? 1 : beta * beta));
    }

    void subtractSlopes(double[] gradient) {
        double byResidual = (forward ? 1 : -1) / variance;
        double byVariance = (squares / variance - krill) / (2 * variance);
        gradient[INCREMENT] -= byResidual * residuals;
        gradient[BETA] -= byResidual * (armResiduals + tilt * squares)
                + (forward ? 2 * beta * hSquared * byVariance : krill / beta);
        gradient[H_SQUARED] -= (forward ? beta * beta : 1) * byVariance;
        gradient[SIGMA_SQUARED] -= byVariance;
    }
}
