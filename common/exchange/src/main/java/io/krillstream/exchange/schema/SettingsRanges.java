package io.krillstream.exchange.schema;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.krillstream.survey.internal.OutOfRangeException;
import io.krillstream.survey.internal.OutOfRangeException.Allowed;
import io.krillstream.survey.settings.InvalidSettingsException;
import io.krillstream.survey.settings.Settings;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Gives each number in a schema its range. A range is written once, where the settings record checks it. So the record
 * is offered a value that is far too low, and its refusal states the range.
 */
final class SettingsRanges {
    private static final int FAR_TOO_LOW = -1_000_000_000;
    private static final Set<String> NUMBERS = Set.of("number", "integer");
    private static final String SECTION = "section";

    private SettingsRanges() {}

    static void addTo(ObjectNode setting, String path, Record defaults) {
        if (NUMBERS.contains(setting.path("type").asText())) {
            allowed(defaults, path).ifPresent(range -> state(range, setting));
        }
    }

    private static void state(Allowed range, ObjectNode number) {
        number.put(range.includesMin() ? "minimum" : "exclusiveMinimum", range.min());
        if (Double.isFinite(range.max())) {
            number.put("maximum", range.max());
        }
    }

    private static Optional<Allowed> allowed(Record defaults, String path) {
        try {
            Settings.DEFAULTS.with(SECTION, path, FAR_TOO_LOW).section(SECTION, defaults);
            return Optional.empty();
        } catch (InvalidSettingsException refusal) {
            return Stream.<Throwable>iterate(refusal, Objects::nonNull, Throwable::getCause)
                    .filter(OutOfRangeException.class::isInstance)
                    .map(cause -> ((OutOfRangeException) cause).allowed())
                    .filter(range -> ("." + path).endsWith("." + range.name()))
                    .findFirst();
        }
    }
}
