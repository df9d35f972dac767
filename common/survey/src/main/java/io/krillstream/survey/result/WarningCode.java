package io.krillstream.survey.result;

import static java.util.Objects.requireNonNull;

import io.krillstream.survey.internal.HelpFile;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * A code that warnings can have. Each module lists its codes in an enum, whose {@code .help} file has a line of
 * {@code code | doubt or note | meaning | what to do} for each. docs/warnings.md is written from them.
 */
public interface WarningCode {
    /**
     * What a code tells a user.
     *
     * @param kind the kind that its warnings have, unless one is given another
     * @param remedy what to do about it
     */
    record Explanation(Warning.Kind kind, String meaning, String remedy) {}

    /** The name of the enum's constant. */
    String name();

    /** Its kind, its meaning and what to do. */
    default Explanation explanation() {
        List<String> cells = requireNonNull(HelpFile.of(getClass()).get(code()), code());
        return new Explanation(Warning.Kind.valueOf(cells.get(1).toUpperCase(Locale.ROOT)), cells.get(2), cells.get(3));
    }

    /** The code as programs read it, such as {@code poor_fit}. */
    default String code() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** A warning with this code and its usual kind. */
    default Warning warning(String message) {
        return new Warning(code(), message, explanation().kind());
    }

    /** Such a warning if the condition holds. Only then is its message made. */
    default Optional<Warning> warningIf(boolean condition, Supplier<String> message) {
        return condition ? Optional.of(warning(message.get())) : Optional.empty();
    }

    /** Whether a warning has this code. */
    default boolean matches(Warning warning) {
        return code().equals(warning.code());
    }
}
