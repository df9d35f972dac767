package io.krillstream.exchange.schema;

import com.fasterxml.jackson.databind.JsonNode;
import io.krillstream.survey.Names;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.settings.InvalidSettingsException;
import io.krillstream.survey.settings.Settings;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

/**
 * A survey's name in a setting whose schema has {@code x-survey}.
 *
 * @param setting its section and name, joined by dots. Within a list, it is that of the list
 */
public record NamedSurvey(String setting, String survey) {
    static final String KEYWORD = "x-survey";

    /** All that one kind's section names. An empty text names none. */
    public static List<NamedSurvey> in(String kind, JsonNode schema, JsonNode section) {
        return find(kind, false, schema, section).toList();
    }

    /** Throws an {@link InvalidSettingsException} if a kind's section names a survey that is not among these. */
    public static void requireAmong(Collection<String> surveys, Settings settings, String kind, Record defaults) {
        if (settings.kinds().contains(kind)) {
            for (NamedSurvey named :
                    in(kind, Schemas.ofSettings(defaults), settings.toJson().path(kind))) {
                if (!surveys.contains(named.survey)) {
                    throw new InvalidSettingsException(named.refusal(surveys));
                }
            }
        }
    }

    /** What to say if it is not among the surveys that there are. */
    public String refusal(Collection<String> surveys) {
        return setting + ": there is no survey \"" + survey + "\". "
                + (surveys.isEmpty()
                        ? "There are no surveys yet"
                        : "The surveys are "
                                + Words.some(
                                        surveys.stream().sorted(Names.NATURAL).toList()));
    }

    private static Stream<NamedSurvey> find(String setting, boolean inList, JsonNode schema, JsonNode value) {
        if (value.isArray()) {
            return value.valueStream().flatMap(item -> find(setting, true, schema.path("items"), item));
        }
        if (value.isObject()) {
            return value.propertyStream()
                    .flatMap(field -> find(
                            inList ? setting : setting + "." + field.getKey(),
                            inList,
                            schema.path("properties").path(field.getKey()),
                            field.getValue()));
        }
        return schema.path(KEYWORD).asBoolean() && !value.asText().isEmpty()
                ? Stream.of(new NamedSurvey(setting, value.asText()))
                : Stream.empty();
    }
}
