package io.krillstream.statistics;

/** The two ends of an interval estimate. */
public record Limits(double lower, double upper) {

    /** These limits for a positive multiple of the quantity. */
    public Limits times(double factor) {
        return new Limits(lower * factor, upper * factor);
    }

    /** The narrowest limits that hold both these and the others. */
    public Limits spanning(Limits other) {
        return new Limits(Math.min(lower, other.lower), Math.max(upper, other.upper));
    }

    /** Whether a value lies within the limits. */
    public boolean contains(double value) {
        return value >= lower && value <= upper;
    }
}
