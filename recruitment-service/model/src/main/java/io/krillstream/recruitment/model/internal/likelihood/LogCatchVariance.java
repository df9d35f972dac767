package io.krillstream.recruitment.model.internal.likelihood;

import io.krillstream.recruitment.model.internal.density.FinneyFunction;
import org.jspecify.annotations.Nullable;

/** A variance v of log catches, with ln G there and its slope in v. */
record LogCatchVariance(double log, double v, double logG, double logGSlope) {
    /** The step of a scan, in ln v. */
    static final double STEP = 0.5;

    private static final int KEPT_CATCHES = 256;
    private static final int KEPT_EACH_SIDE = 32;

    // Every class and replicate scans the same variances. Racing threads write equal immutable values.
    private static final @Nullable LogCatchVariance[] KEPT = new LogCatchVariance[KEPT_CATCHES * 2 * KEPT_EACH_SIDE];

    static LogCatchVariance of(int caught, double log) {
        double v = Math.exp(log);
        double b = (caught - 1) / 2.0;
        FinneyFunction g = FinneyFunction.at(b, b * v / 2);
        return new LogCatchVariance(log, v, g.log(), g.slope() * b / 2);
    }

    /** The second derivative of ln G in v, times v. It follows from the differential equation of ₀F₁. */
    double logGBend(int caught) {
        return (caught - 1) / 2.0 * (0.5 - logGSlope) - v * logGSlope * logGSlope;
    }

    /** The one whose logarithm is so many steps. */
    static LogCatchVariance scanned(int caught, int steps) {
        if (caught >= KEPT_CATCHES || Math.abs(steps) >= KEPT_EACH_SIDE) {
            return of(caught, steps * STEP);
        }
        int place = (2 * caught + 1) * KEPT_EACH_SIDE + steps;
        LogCatchVariance kept = KEPT[place];
        if (kept == null) {
            kept = of(caught, steps * STEP);
            KEPT[place] = kept;
        }
        return kept;
    }
}
