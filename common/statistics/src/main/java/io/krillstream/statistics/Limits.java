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

    /** The percentile limits, at a level such as 0.95, of two replicates or more. Reorders them. */
    public static Limits percentile(double[] sample, double level) {
        double[] ends = Quantiles.of(sample, (1 - level) / 2, (1 + level) / 2);
        return new Limits(ends[0], ends[1]);
    }
}
