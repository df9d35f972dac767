package io.krillstream.statistics;

/** The two ends of an interval estimate. */
public record Limits(double lower, double upper) {

    /** These limits for a positive multiple of the quantity. */
    public Limits times(double factor) {
        return new Limits(lower * factor, upper * factor);
    }
}
