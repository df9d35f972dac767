package io.krillstream.recruitment.model.internal.likelihood;

import io.krillstream.recruitment.model.internal.density.ClassCatch;
import io.krillstream.statistics.Limits;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hipparchus.analysis.solvers.BrentSolver;

/**
 * The log-likelihood of a class's mean density d, maximised over the chance p of a catch and the variance v of log
 * catches (de la Mare 1994). As in the CMIX program, and unlike the paper, G takes the variance times m / (m - 1).
 *
 * <p>For a given v the problem is concave in ln p. Over v it can have two maxima, so v is scanned.
 */
public final class DeltaLognormal {
    private static final double MAX_LOG_REACH = 512;
    private static final double LOG_TOLERANCE = 1e-7;
    private static final int MAX_EVALUATIONS = 200;
    private static final int MAX_ILLINOIS_STEPS = 60;
    private static final double LEVEL_RISE_PER_CATCH = 1e-5;
    private static final int MAX_NEWTON_STEPS = 200;
    private static final double NEWTON_TOLERANCE = 1e-3;

    /** The log-likelihood, and its slope in ln d. */
    record Value(double logLikelihood, double slope) {}

    /** The best that one variance can do. {@code rise} is the slope in ln v. */
    private record Trial(Variance variance, double logP, double residual, double rise) {}

    private final ClassCatch classCatch;
    // The b of Finney's function: half the degrees of freedom of the log catches.
    private final double b;
    private final double logShareCaught;
    private final int firstStep;

    // The most that the number of catches can add to the log-likelihood.
    private final double mostOfCatches;

    public DeltaLognormal(ClassCatch classCatch) {
        this.classCatch = classCatch;
        this.logShareCaught = Math.log((double) classCatch.caught() / classCatch.hauls());
        int empty = classCatch.hauls() - classCatch.caught();
        this.mostOfCatches = classCatch.caught() * logShareCaught
                + (empty == 0 ? 0 : empty * Math.log((double) empty / classCatch.hauls()));
        this.b = (classCatch.caught() - 1) / 2.0;
        // At any maximum v(1 + v) is at least S / m.
        double spread = classCatch.squares() / classCatch.caught();
        this.firstStep =
                (int) Math.floor((Math.log(2 * spread / (1 + Math.sqrt(1 + 4 * spread))) - 0.01) / Variance.STEP);
    }

    Value at(double logDensity) {
        double offset = classCatch.meanLog() - logDensity;
        double reach = (Math.abs(offset) + 1) * (Math.sqrt(2 * b) + 1);
        double mostVariance = classCatch.squares() / classCatch.caught() + reach * reach;
        Trial previous = trial(scanned(0), offset);
        Value best = new Value(Double.NEGATIVE_INFINITY, 0);
        for (int i = 1; previous.rise() > 0 || previous.variance().v() < mostVariance; i++) {
            if (mostOfCatches - classCatch.caught() * previous.variance().log() / 2 < best.logLikelihood()) {
                // No greater variance could do better, even with no misfit at all.
                break;
            }
            Trial next = trial(scanned(i), offset);
            if (previous.rise() > 0 && next.rise() <= 0) {
                Value peak = value(summit(previous, next, offset));
                best = peak.logLikelihood() > best.logLikelihood() ? peak : best;
            }
            previous = next;
        }
        return best.logLikelihood() > Double.NEGATIVE_INFINITY ? best : value(trial(scanned(0), offset));
    }

    /** Where the log-likelihood has fallen by {@code drop}. Empty if that is beyond the range of numbers. */
    public Optional<Limits> limits(double drop) {
        double centre = Math.log(classCatch.mean());
        double cutOff = at(centre).logLikelihood() - drop;
        OptionalDouble lower = crossing(centre, cutOff, -1);
        if (lower.isEmpty()) {
            return Optional.empty();
        }
        OptionalDouble upper = crossing(centre, cutOff, 1);
        return upper.isEmpty() ? Optional.empty() : Optional.of(new Limits(lower.getAsDouble(), upper.getAsDouble()));
    }

    /** The density on one side of the centre at which the log-likelihood falls to the cut-off. */
    private OptionalDouble crossing(double centre, double cutOff, int direction) {
        double reach = 0.5;
        while (at(centre + direction * reach).logLikelihood() > cutOff) {
            reach *= 2;
            if (reach > MAX_LOG_REACH) {
                return OptionalDouble.empty();
            }
        }
        double distance = new BrentSolver(LOG_TOLERANCE)
                .solve(MAX_EVALUATIONS, away -> at(centre + direction * away).logLikelihood() - cutOff, 0, reach);
        return OptionalDouble.of(Math.exp(centre + direction * distance));
    }

    /** Where the rise is zero between two trials, by the Illinois rule. */
    private Trial summit(Trial below, Trial above, double offset) {
        double kept = below.variance().log();
        double keptRise = below.rise();
        Trial last = above;
        for (int i = 0;
                i < MAX_ILLINOIS_STEPS && Math.abs(last.rise()) > LEVEL_RISE_PER_CATCH * classCatch.caught();
                i++) {
            double from = last.variance().log();
            Trial next = trial(
                    Variance.of(classCatch.caught(), from - last.rise() * (from - kept) / (last.rise() - keptRise)),
                    offset);
            if (next.rise() * last.rise() < 0) {
                kept = from;
                keptRise = last.rise();
            } else {
                keptRise /= 2;
            }
            last = next;
        }
        return last;
    }

    private Trial trial(Variance variance, double offset) {
        int m = classCatch.caught();
        double logP = bestLogP(variance.v(), offset + variance.logG());
        double residual = offset + variance.logG() + logP;
        double rise = (classCatch.squares() + m * residual * residual) / (2 * variance.v())
                - m / 2.0
                - m * residual * variance.logGSlope();
        return new Trial(variance, logP, residual, rise);
    }

    /** Newton's method, on a slope that is concave and falling: once past the root, it closes in from that side. */
    private double bestLogP(double v, double shift) {
        double emptyPerCatch = (double) (classCatch.hauls() - classCatch.caught()) / classCatch.caught();
        if (emptyPerCatch == 0) {
            return Math.min(0, v - shift);
        }
        // Three points that lie on that side. The first solves the equation with the odds expanded about p = 1.
        double half = (v * (1 + emptyPerCatch / 2) - shift) / 2;
        double root = Math.sqrt(half * half + emptyPerCatch * v);
        double logP = Math.min(half > 0 ? -emptyPerCatch * v / (half + root) : half - root, v - shift);
        logP = shift + logShareCaught > 0 ? Math.min(logP, logShareCaught) : logP;
        for (int i = 0; i < MAX_NEWTON_STEPS; i++) {
            double odds = 1 / (logP < -1e-3 ? Math.exp(-logP) - 1 : Math.expm1(-logP));
            double step = (1 - emptyPerCatch * odds - (shift + logP) / v) / (emptyPerCatch * odds * (1 + odds) + 1 / v);
            logP = Math.min(logP + step, logP / 4);
            if (Math.abs(step) < NEWTON_TOLERANCE * Math.min(1, -logP)) {
                break;
            }
        }
        return logP;
    }

    private Value value(Trial trial) {
        int m = classCatch.caught();
        double v = trial.variance().v();
        double empty = classCatch.hauls() == m ? 0 : (classCatch.hauls() - m) * Math.log(-Math.expm1(trial.logP()));
        double misfit = (classCatch.squares() + m * trial.residual() * trial.residual()) / (2 * v);
        return new Value(empty + m * trial.logP() - m * trial.variance().log() / 2 - misfit, m * trial.residual() / v);
    }

    private Variance scanned(int index) {
        return Variance.scanned(classCatch.caught(), firstStep + index);
    }
}
