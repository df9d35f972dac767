package io.krillstream.biomass.model.internal.masslaw;

import io.krillstream.survey.settings.MassLaw;
import java.util.Optional;

/**
 * A mass law by generalised least squares, with residual SD proportional to the fitted mass to the power δ. It solves
 * the equations that {@code nlme::gnls} with {@code varPower()} does: least squares with the weights held, and maximum
 * likelihood for δ with the law held.
 */
record PowerVarianceFit(MassLaw law, double variancePower) {
    static final int MIN_LENGTHS = 3;

    private static final int MAX_ITERATIONS = 200;
    private static final double TOLERANCE = 1e-7;
    // Masses worked out from a formula leave no residuals from which to tell δ.
    private static final double EXACT = 1e-20;

    /** Fits from the log-log line. Empty if the lengths are all alike or the fit does not settle. */
    static Optional<PowerVarianceFit> of(WeighedKrill.Pooled krill) {
        WeightedLine logLog = new WeightedLine();
        for (int k = 0; k < krill.counts.length; k++) {
            if (krill.counts[k] > 0) {
                logLog.add(krill.counts[k], krill.logLengths[k], Math.log(krill.meansG[k]));
            }
        }
        return krill.hasEnoughLengths() ? iterate(krill, logLog.intercept(), logLog.slope(), 1) : Optional.empty();
    }

    /** Fits other krill, starting from this fit. */
    Optional<PowerVarianceFit> refit(MassLawSums krill) {
        return iterate(krill, Math.log(law.a()), law.b(), variancePower);
    }

    private static Optional<PowerVarianceFit> iterate(
            MassLawSums krill, double startLogA, double startB, double startPower) {
        double logA = startLogA;
        double b = startB;
        // The SD goes as length to the power δb, and that product is steadier than δ.
        double exponent = startPower * startB;
        for (int iteration = 0; iteration < MAX_ITERATIONS && Double.isFinite(logA + b + exponent); iteration++) {
            MassLawSums.Lines lines = krill.at(logA, b, exponent);
            WeightedLine gaussNewton = lines.gaussNewton();
            WeightedLine residuals = lines.residuals();
            // Newton's step for the exponent. At the maximum, weighted squared residuals have no trend with length.
            double exponentStep = residuals.totalWeight() < EXACT * gaussNewton.totalWeight()
                    ? 0
                    : (residuals.meanX() - lines.meanLogLength()) / (2 * residuals.varianceX());
            double damping = 1 / Math.max(1, Math.abs(gaussNewton.slope()));
            logA += damping * gaussNewton.intercept();
            b += damping * gaussNewton.slope();
            exponent += Math.max(-1, Math.min(1, exponentStep));
            double change =
                    Math.abs(gaussNewton.intercept()) + Math.abs(gaussNewton.slope()) + Math.abs(exponentStep) / 10;
            if (change < TOLERANCE) {
                return b > 0 && Math.exp(logA) > 0
                        ? Optional.of(new PowerVarianceFit(new MassLaw(Math.exp(logA), b), exponent / b))
                        : Optional.empty();
            }
        }
        return Optional.empty();
    }
}
