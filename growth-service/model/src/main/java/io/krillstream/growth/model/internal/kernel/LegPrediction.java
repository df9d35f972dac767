package io.krillstream.growth.model.internal.kernel;

import static io.krillstream.growth.model.internal.kernel.KernelParameters.BETA;
import static io.krillstream.growth.model.internal.kernel.KernelParameters.H_SQUARED;
import static io.krillstream.growth.model.internal.kernel.KernelParameters.INCREMENT;
import static io.krillstream.growth.model.internal.kernel.KernelParameters.PIVOT_MM;
import static io.krillstream.growth.model.internal.kernel.KernelParameters.SIGMA_SQUARED;

import org.jspecify.annotations.Nullable;

/**
 * The log-likelihood of one leg's lengths as the other's predict them, with its slopes and curvature. Both directions
 * rest on the residual y - α - βx. They differ in its variance v, and in a Jacobian of β.
 *
 * <p>For each length, the slopes are the means of those of the exponent -r²/2v over the kernel's terms. The curvature
 * is the mean of the exponent's, plus the covariance of its slopes. The residual's slope in β is {@code ±(arm +
 * tilt·r)}.
 */
final class LegPrediction {
    private final boolean forward;
    private final double beta;
    private final double hSquared;
    private final double variance;
    private final double tilt;
    private final double krill;

    // Sums over the predicted krill: of powers of the arm, times means and covariances of r and r².
    private double logMass;
    private double arms;
    private double armSquares;
    private double residuals;
    private double armResiduals;
    private double squares;
    private double variances;
    private double armVariances;
    private double armSquareVariances;
    private double covariances;
    private double armCovariances;
    private double squareVariances;

    /**
     * Sums over the predicted leg.
     *
     * @param pulls if given, it gains what {@link KernelBand#shareOut} says, and there is no curvature
     */
    LegPrediction(
            boolean forward, LengthSample source, LengthSample predicted, double[] point, double @Nullable [] pulls) {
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
                band.sumAt(forward ? lengthMm - alpha : alpha + beta * lengthMm, pulls == null);
                add(band, count, (forward ? (alpha - lengthMm) * tilt : lengthMm) - PIVOT_MM);
                if (pulls != null) {
                    band.shareOut(count, pulls);
                }
            }
        }
    }

    double logLikelihood() {
        return logMass - krill / 2 * Math.log(2 * Math.PI * variance / (forward ? 1 : beta * beta));
    }

    void subtractSlopes(double[] gradient) {
        double byResidual = (forward ? 1 : -1) / variance;
        double byVariance = byVariance();
        gradient[INCREMENT] -= byResidual * residuals;
        gradient[BETA] -= byResidual * (armResiduals + tilt * squares)
                + (forward ? 2 * beta * hSquared * byVariance : krill / beta);
        gradient[H_SQUARED] -= (forward ? beta * beta : 1) * byVariance;
        gradient[SIGMA_SQUARED] -= byVariance;
    }

    void subtractCurvature(double[][] hessian) {
        double p = 1 / variance;
        double signed = (forward ? -1 : 1) * p * p;
        // These three are in the increment, β and v.
        double[] withVariance = {
            signed * (residuals - p * covariances / 2),
            signed * (armResiduals + tilt * squares - p * (armCovariances + tilt * squareVariances) / 2),
            0,
            0
        };
        double inVariance = p * p * (krill / 2 - p * squares + p * p * squareVariances / 4);
        double[] varianceBy = {0, forward ? 2 * beta * hSquared : 0, forward ? beta * beta : 1, 1};
        for (int a = 0; a < varianceBy.length; a++) {
            for (int b = 0; b < varianceBy.length; b++) {
                hessian[a][b] -= withVariance[a] * varianceBy[b]
                        + varianceBy[a] * (withVariance[b] + inVariance * varianceBy[b]);
            }
        }
        double incrementAndBeta = p * (p * (armVariances + tilt * covariances) - arms - tilt * residuals);
        double betaAndH = forward ? 2 * beta * byVariance() : 0;
        hessian[INCREMENT][INCREMENT] -= p * (p * variances - krill);
        hessian[INCREMENT][BETA] -= incrementAndBeta;
        hessian[BETA][INCREMENT] -= incrementAndBeta;
        hessian[BETA][BETA] -= p * p * (armSquareVariances + tilt * (2 * armCovariances + tilt * squareVariances))
                - p * (armSquares + tilt * (2 * armResiduals + tilt * squares))
                + (forward ? 2 * hSquared * byVariance() : -krill / (beta * beta));
        hessian[BETA][H_SQUARED] -= betaAndH;
        hessian[H_SQUARED][BETA] -= betaAndH;
    }

    private double byVariance() {
        return (squares / variance - krill) / (2 * variance);
    }

    private void add(KernelBand band, double count, double arm) {
        double ownVariance = count * (band.meanSquare - band.meanResidual * band.meanResidual);
        double covariance = count * (band.meanCube - band.meanResidual * band.meanSquare);
        logMass += count * band.logMass;
        arms += count * arm;
        armSquares += count * arm * arm;
        residuals += count * band.meanResidual;
        armResiduals += count * arm * band.meanResidual;
        squares += count * band.meanSquare;
        variances += ownVariance;
        armVariances += arm * ownVariance;
        armSquareVariances += arm * arm * ownVariance;
        covariances += covariance;
        armCovariances += arm * covariance;
        squareVariances += count * (band.meanFourth - band.meanSquare * band.meanSquare);
    }
}
