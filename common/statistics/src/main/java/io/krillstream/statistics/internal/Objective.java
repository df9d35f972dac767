package io.krillstream.statistics.internal;

/** A smooth function to minimise. */
@FunctionalInterface
public interface Objective {

    /** The value at {@code point}. Overwrites {@code gradient} with the gradient there. */
    double evaluate(double[] point, double[] gradient);
}
