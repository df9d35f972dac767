package io.krillstream.survey.result;

import io.krillstream.statistics.Limits;
import org.jspecify.annotations.Nullable;

/**
 * One of a result's main figures, described well enough to be shown without knowing its kind.
 *
 * @param name the figure's name in the estimate
 * @param unit empty for a pure number
 * @param uncertainty what the limits are, and so what they leave out; null where there are none
 */
public record Headline(
        String name,
        String label,
        double value,
        String unit,
        @Nullable Limits limits,
        @Nullable String uncertainty) {

    public Headline {
        uncertainty = limits == null ? null : uncertainty;
    }

    /** A figure with no limits. */
    public static Headline of(String name, String label, double value, String unit) {
        return new Headline(name, label, value, unit, null, null);
    }
}
