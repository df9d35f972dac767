package io.krillstream.statistics.internal;

import org.hipparchus.special.Erf;

/** Turns a confidence level into a fall in log-likelihood. */
public final class ProfileLevel {
    private ProfileLevel() {}

    /** Half the chi-squared quantile with one degree of freedom: 1.92 at a level of 0.95. */
    public static double drop(double level) {
        double root = Erf.erfInv(level);
        return root * root;
    }
}
