package io.krillstream.survey.result;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * Something that a user should know about a result or a file. Make one with {@link WarningCode#warning}.
 *
 * @param code stable, for programs
 * @param message for people
 * @param figures the names of the headlines that it bears on; empty if it bears on the whole result
 */
public record Warning(
        String code,
        String message,
        Kind kind,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<String> figures) {
    /** Whether a warning bears on the answer. */
    public enum Kind {
        /** The answer may be wrong, beyond what its limits show. */
        @JsonProperty("doubt")
        DOUBT,
        /** A fact about the data, or about what was assumed or left out. */
        @JsonProperty("note")
        NOTE;

        /** Its name in the terminal and in the docs. */
        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** The codes of format version 1 that are notes. That format stored no kind, and this list never changes. */
    private static final Set<String> VERSION_1_NOTES = Set.of(
            "above_l_infinity",
            "catch_below_measured",
            "catch_not_measured",
            "days_unused",
            "default_mass_law",
            "default_surface",
            "densities_unused",
            "hauls_without_leg",
            "intervals_without_value",
            "legs_left_out",
            "moults_left_out",
            "no_area",
            "no_covariate_fit",
            "no_days",
            "no_days_since_capture",
            "no_distances",
            "no_mixed_layer",
            "no_sexes",
            "no_trajectory",
            "no_volumes",
            "no_weights",
            "not_minimised",
            "outside_classes",
            "pair_left_out",
            "published_averaging",
            "surveys_left_out");

    /** A warning stored in format version 1 has no kind, and gets it from its code. */
    public Warning {
        kind = requireNonNullElse(kind, VERSION_1_NOTES.contains(String.valueOf(code)) ? Kind.NOTE : Kind.DOUBT);
        figures = List.copyOf(requireNonNullElse(figures, List.of()));
    }

    /** A warning about the whole result. */
    public Warning(String code, String message, Kind kind) {
        this(code, message, kind, List.of());
    }

    /** This warning, as bearing only on the headlines of these names. */
    public Warning about(String... headlines) {
        return new Warning(code, message, kind, List.of(headlines));
    }

    /** Whether it bears on the headline of this name. */
    public boolean bearsOn(String headline) {
        return figures.isEmpty() || figures.contains(headline);
    }

    /** Whether the answer may be wrong. */
    @JsonIgnore
    public boolean isDoubt() {
        return kind == Kind.DOUBT;
    }

    /** This warning as a doubt if the condition holds, and otherwise as a note. */
    public Warning doubtIf(boolean condition) {
        return new Warning(code, message, condition ? Kind.DOUBT : Kind.NOTE, figures);
    }

    /** This warning, with words before its message that say where it applies. */
    public Warning prefixed(String words) {
        return new Warning(code, words + message, kind, figures);
    }

    /** The codes of the doubts among some warnings, each once. */
    public static List<String> doubtCodes(List<Warning> warnings) {
        return warnings.stream()
                .filter(Warning::isDoubt)
                .map(Warning::code)
                .distinct()
                .toList();
    }
}
