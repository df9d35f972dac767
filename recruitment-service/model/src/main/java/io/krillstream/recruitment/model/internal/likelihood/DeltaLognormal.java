package io.krillstream.recruitment.model.internal.likelihood;

import io.krillstream.recruitment.model.internal.density.ClassCatch;
import io.krillstream.statistics.Limits;
import java.util.Optional;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.jspecify.annotations.Nullable;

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
    private static final int KEPT_SCAN_STEPS = 48;
    private static final int MAX_SUMMIT_STEPS = 40;
    // A step in ln v below this is not checked. The slope's error is then of second order, and the value's of third.
    private static final double TRUSTED_STEP = 3e-3;
    private static final int MAX_NEWTON_STEPS = 200;
    private static final double NEWTON_TOLERANCE = 1e-3;

    /** The log-likelihood, and its slope in ln d. */
    record Value(double logLikelihood, double slope) {}

    /**
     * The best ln p for one variance. {@code rise} and {@code bend} are the first and second derivatives of the
     * log-likelihood in ln v, and {@code logPSlope} is the derivative of ln p.
     */
    private record Trial(
            LogCatchVariance variance, double logP, double residual, double rise, double bend, double logPSlope) {}

    private final ClassCatch classCatch;
    // The b of Finney's function: half the degrees of freedom of the log catches.
    private final double b;
    private final double logShareCaught;
    private final double emptyPerCatch;
    private final int firstStep;
    // Filled without a lock, since racing threads write equal immutable values.
    private final @Nullable ScanStep[] scan = new ScanStep[KEPT_SCAN_STEPS];

    // The most that the number of catches can add to the log-likelihood.
    private final double mostOfCatches;

    public DeltaLognormal(ClassCatch classCatch) {
        this.classCatch = classCatch;
        this.logShareCaught = Math.log((double) classCatch.caught() / classCatch.hauls());
        int empty = classCatch.hauls() - classCatch.caught();
        this.emptyPerCatch = classCatch.emptyPerCatch();
        this.mostOfCatches = classCatch.caught() * logShareCaught
                + (empty == 0 ? 0 : empty * Math.log((double) empty / classCatch.hauls()));
        this.b = (classCatch.caught() - 1) / 2.0;
        // At any maximum v(1 + v) is at least S / m.
        double spread = classCatch.squares() / classCatch.caught();
        this.firstStep = (int) Math.floor((Math.log(2 * spread / (1 + Math.sqrt(1 + 4 * spread))) - 0.01)
                / LogCatchVariance.STEP);
    }

    Value at(double logDensity) {
        double offset = classCatch.meanLog() - logDensity;
        double reach = (Math.abs(offset) + 1) * (Math.sqrt(2 * b) + 1);
        double mostVariance = classCatch.squares() / classCatch.caught() + reach * reach;
        ScanStep previous = scanned(0);
        Value best = new Value(Double.NEGATIVE_INFINITY, 0);
        for (int i = 1; previous.isRisingAt(offset) || previous.variance().v() < mostVariance; i++) {
            if (mostOfCatches - classCatch.caught() * previous.variance().log() / 2 < best.logLikelihood()) {
                // No greater variance could do better, even with no misfit at all.
                break;
            }
            ScanStep next = scanned(i);
            if (previous.isRisingAt(offset) && !next.isRisingAt(offset)) {
                Value peak = summit(previous, next, offset);
                best = peak.logLikelihood() > best.logLikelihood() ? peak : best;
            }
            previous = next;
        }
        return best.logLikelihood() > Double.NEGATIVE_INFINITY
                ? best
                : value(trial(scanned(0).variance(), offset, 0), 0);
    }

    /** Where the log-likelihood has fallen by {@code drop}. Empty if that is beyond the range of numbers. */
    public Optional<Limits> limits(double drop) {
        double centre = Math.log(classCatch.mean());
        double cutOff = at(centre).logLikelihood() - drop;
        return crossing(centre, cutOff, -1)
                .flatMap(lower -> crossing(centre, cutOff, 1).map(upper -> new Limits(lower, upper)));
    }

    /** The density on one side of the centre at which the log-likelihood falls to the cut-off. */
    private Optional<Double> crossing(double centre, double cutOff, int direction) {
        double reach = 0.5;
        while (at(centre + direction * reach).logLikelihood() > cutOff) {
            reach *= 2;
            if (reach > MAX_LOG_REACH) {
                return Optional.empty();
            }
        }
        double distance = new BrentSolver(LOG_TOLERANCE)
                .solve(MAX_EVALUATIONS, away -> at(centre + direction * away).logLikelihood() - cutOff, 0, reach);
        return Optional.of(Math.exp(centre + direction * distance));
    }

    /** Newton's method in ln v, which halves the bracket where a step would leave it. */
    private Value summit(ScanStep rising, ScanStep falling, double offset) {
        double below = rising.variance().log();
        double above = falling.variance().log();
        double log = rising.summitBefore(falling, offset);
        double logP = 0;
        for (int i = 0; ; i++) {
            Trial trial = trial(LogCatchVariance.of(classCatch.caught(), log), offset, logP);
            double step = trial.bend() < 0 ? -trial.rise() / trial.bend() : Double.NaN;
            if (Math.abs(step) < TRUSTED_STEP) {
                return value(trial, step);
            }
            if (i == MAX_SUMMIT_STEPS) {
                return value(trial, 0);
            }
            below = trial.rise() > 0 ? log : below;
            above = trial.rise() > 0 ? above : log;
            double next = log + step > below && log + step < above ? log + step : (below + above) / 2;
            logP = trial.logP() + trial.logPSlope() * (next - log);
            log = next;
        }
    }

    /** @param nearLogP about the best ln p, or zero if that is not known */
    private Trial trial(LogCatchVariance variance, double offset, double nearLogP) {
        int m = classCatch.caught();
        double v = variance.v();
        double g = variance.logGSlope();
        double shift = offset + variance.logG();
        double logP = emptyPerCatch == 0
                ? Math.min(0, v - shift)
                : bestLogP(v, shift, nearLogP < 0 ? nearLogP : firstLogP(v, shift));
        double residual = shift + logP;
        double room = v - residual;
        double stiffness = emptyPerCatch == 0 ? 0 : room * (1 + room / (v * emptyPerCatch));
        double logPSlope = logP == 0 ? 0 : (residual - v * g) / (1 + stiffness);
        double misfit = (classCatch.squares() + m * residual * residual) / (2 * v);
        double bend = m * ((v * g + logPSlope) * (residual / v - g) - residual * variance.logGBend(m)) - misfit;
        return new Trial(variance, logP, residual, misfit - m / 2.0 - m * residual * g, bend, logPSlope);
    }

    /** A start for Newton's method: the least of three upper bounds on ln p. One expands the odds about p = 1. */
    private double firstLogP(double v, double shift) {
        double half = (v * (1 + emptyPerCatch / 2) - shift) / 2;
        double root = Math.sqrt(half * half + emptyPerCatch * v);
        double logP = Math.min(half > 0 ? -emptyPerCatch * v / (half + root) : half - root, v - shift);
        return shift + logShareCaught > 0 ? Math.min(logP, logShareCaught) : logP;
    }

    /** Newton's method, on a slope that is concave and falling: once past the root, it closes in from that side. */
    private double bestLogP(double v, double shift, double start) {
        double logP = start;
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

    /** A short step in ln v beyond a trial. */
    private Value value(Trial trial, double step) {
        int m = classCatch.caught();
        LogCatchVariance variance = trial.variance();
        double v = variance.v();
        double logP = trial.logP();
        double empty = classCatch.hauls() == m
                ? 0
                : (classCatch.hauls() - m) * Math.log(logP < -1e-3 ? 1 - Math.exp(logP) : -Math.expm1(logP));
        double misfit = (classCatch.squares() + m * trial.residual() * trial.residual()) / (2 * v);
        double residualSlope = v * variance.logGSlope() + trial.logPSlope();
        return new Value(
                empty + m * logP - m * variance.log() / 2 - misfit + trial.rise() * step / 2,
                m * (trial.residual() + (residualSlope - trial.residual()) * step) / v);
    }

    private ScanStep scanned(int index) {
        ScanStep step = index < scan.length ? scan[index] : null;
        if (step == null) {
            step = ScanStep.of(classCatch, LogCatchVariance.scanned(classCatch.caught(), firstStep + index));
            if (index < scan.length) {
                scan[index] = step;
            }
        }
        return step;
    }
}
