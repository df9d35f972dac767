package io.krillstream.statistics;

/** A bootstrap distribution in five numbers. {@code lower} and {@code upper} are its percentile limits. */
public record Spread(double lower, double lowerQuartile, double median, double upperQuartile, double upper) {

    /** This spread for a positive multiple of the quantity. */
    public Spread times(double factor) {
        return new Spread(
                lower * factor, lowerQuartile * factor, median * factor, upperQuartile * factor, upper * factor);
    }

    /** The percentile limits alone. */
    public Limits limits() {
        return new Limits(lower, upper);
    }
}
