package io.krillstream.survey.settings;

import io.krillstream.survey.internal.Require;

/** Inclusive bounds. */
public record Range(double min, double max) {

    public Range {
        Require.that(Double.isFinite(min) && Double.isFinite(max) && min <= max, "min must not be above max");
    }

    /** Whether a value lies within the bounds. */
    public boolean contains(double value) {
        return value >= min && value <= max;
    }
}
