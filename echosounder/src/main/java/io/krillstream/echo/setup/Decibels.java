package io.krillstream.echo.setup;

/** Between decibels and the linear values in which all sums and comparisons are made. */
public final class Decibels {

    /** What Echoview writes for no echo at all. */
    public static final double EMPTY = -999;

    private Decibels() {}

    public static double linear(double decibels) {
        return Math.pow(10, decibels / 10);
    }

    public static double of(double linear) {
        return linear > 0 ? 10 * Math.log10(linear) : EMPTY;
    }
}
