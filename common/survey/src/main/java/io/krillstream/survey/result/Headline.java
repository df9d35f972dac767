package io.krillstream.survey.result;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.krillstream.statistics.Limits;
import org.jspecify.annotations.Nullable;

/**
 * One of a result's main figures, described well enough to be shown without knowing its kind.
 *
 * @param name the figure's name in the estimate
 * @param value null if the figure is withheld
 * @param unit empty for a pure number
 * @param uncertainty what the limits are, and so what they leave out; null where there are none
 * @param withheld why the data give no such figure; absent where there is a value
 */
public record Headline(
        String name,
        String label,
        @Nullable Double value,
        String unit,
        @Nullable Limits limits,
        @Nullable String uncertainty,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String withheld) {

    public Headline {
        if ((value == null) == (withheld == null)) {
            throw new IllegalArgumentException("the headline " + name + " needs a value, or the reason for none");
        }
        uncertainty = limits == null ? null : uncertainty;
    }

    /** A figure, with any limits. */
    public Headline(
            String name,
            String label,
            double value,
            String unit,
            @Nullable Limits limits,
            @Nullable String uncertainty) {
        this(name, label, value, unit, limits, uncertainty, null);
    }

    /** A figure with no limits. */
    public static Headline of(String name, String label, double value, String unit) {
        return new Headline(name, label, value, unit, null, null);
    }

    /** A figure that the data cannot give. It must be null in the estimate too. */
    public static Headline withheld(String name, String label, String unit, String reason) {
        return new Headline(name, label, null, unit, null, null, reason);
    }
}
