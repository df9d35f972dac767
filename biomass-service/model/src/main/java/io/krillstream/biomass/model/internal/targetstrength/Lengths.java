package io.krillstream.biomass.model.internal.targetstrength;

import io.krillstream.survey.internal.Require;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Evenly spaced lengths of krill. */
public record Lengths(double firstMm, double stepMm, int count) {

    /** The model is not run beyond this, which is three times the longest krill. */
    public static final double MAX_MM = 200;

    private static final int MAX_COUNT = 2000;

    public Lengths {
        Require.positive("a length", firstMm);
        Require.positive("the step between lengths", stepMm);
        Require.within("the number of lengths", count, 1, MAX_COUNT);
        Require.within("a length", firstMm + (count - 1) * stepMm, 0, MAX_MM + 1e-9);
    }

    /** From one length up to another, or to the last step below it. */
    public static Lengths between(double firstMm, double lastMm, double stepMm) {
        Require.positive("the step between lengths", stepMm);
        Require.that(lastMm >= firstMm, "the shorter length must come first");
        return new Lengths(firstMm, stepMm, (int) Math.floor((lastMm - firstMm) / stepMm + 1 + 1e-9));
    }

    public double mm(int index) {
        return firstMm + index * stepMm;
    }

    /** A function of each length. */
    public double[] each(DoubleUnaryOperator function) {
        return IntStream.range(0, count).mapToDouble(this::mm).map(function).toArray();
    }
}
