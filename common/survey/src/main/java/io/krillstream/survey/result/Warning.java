package io.krillstream.survey.result;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;

/**
 * Something that a user should know about a result or a file.
 *
 * @param code stable, for programs
 * @param message for people
 */
public record Warning(String code, String message, Kind kind) {
    /** Whether a warning bears on the answer. */
    public enum Kind {
        /** The answer may be wrong, beyond what its limits show. */
        @JsonProperty("doubt")
        DOUBT,
        /** A fact about the data, or about what was assumed or left out. */
        @JsonProperty("note")
        NOTE;

        /** The kind that a code usually has. Any code but the built-in notes is a doubt. */
        public static Kind usualFor(String code) {
            return NoteCodes.ALL.contains(String.valueOf(code)) ? NOTE : DOUBT;
        }
    }

    /** Stored warnings may have no kind, and then take that of their code. */
    public Warning {
        kind = requireNonNullElse(kind, Kind.usualFor(code));
    }

    /** A warning of the kind that its code usually has. */
    public Warning(String code, String message) {
        this(code, message, Kind.usualFor(code));
    }

    /** Whether the answer may be wrong. */
    @JsonIgnore
    public boolean isDoubt() {
        return kind == Kind.DOUBT;
    }

    /** This warning as a doubt if the condition holds, and otherwise as a note. */
    public Warning doubtIf(boolean condition) {
        return new Warning(code, message, condition ? Kind.DOUBT : Kind.NOTE);
    }

    /** This warning, with words before its message that say where it applies. */
    public Warning prefixed(String words) {
        return new Warning(code, words + message, kind);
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
