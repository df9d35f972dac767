package io.krillstream.exchange.upload;

import com.fasterxml.jackson.databind.JsonNode;
import io.krillstream.survey.settings.Settings;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One setting that a revision changed. A value is null where the default holds.
 *
 * @param setting its section and name, joined by dots
 */
public record SettingChange(
        String setting, @Nullable JsonNode from, @Nullable JsonNode to) {
    public SettingChange {
        from = from == null || from.isNull() ? null : from;
        to = to == null || to.isNull() ? null : to;
    }

    /** Every difference between two settings documents, by name. */
    public static List<SettingChange> between(Settings before, Settings after) {
        Map<String, JsonNode> from = valuesOf(before);
        Map<String, JsonNode> to = valuesOf(after);
        return Stream.concat(from.keySet().stream(), to.keySet().stream())
                .distinct()
                .sorted()
                .filter(name -> !Objects.equals(from.get(name), to.get(name)))
                .map(name -> new SettingChange(name, from.get(name), to.get(name)))
                .toList();
    }

    /** As in "seed from 2 to its default". */
    public String inWords() {
        return setting + (from == null ? "" : " from " + from) + " to " + (to == null ? "its default" : to);
    }

    private static Map<String, JsonNode> valuesOf(Settings settings) {
        Map<String, JsonNode> values = new HashMap<>();
        addValues("", settings.toJson(), values);
        return values;
    }

    private static void addValues(String prefix, JsonNode object, Map<String, JsonNode> values) {
        for (Map.Entry<String, JsonNode> field : object.properties()) {
            if (field.getValue().isObject()) {
                addValues(prefix + field.getKey() + ".", field.getValue(), values);
            } else {
                values.put(prefix + field.getKey(), field.getValue());
            }
        }
    }
}
