package io.krillstream.system.guards;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.krillstream.exchange.schema.Schemas;
import io.krillstream.survey.internal.Json;
import io.krillstream.survey.kind.KindDescription;
import io.krillstream.survey.settings.InvalidSettingsException;
import io.krillstream.survey.settings.Settings;
import io.krillstream.survey.settings.SettingsSections;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/** Ingest refuses what lies outside an announced range, so no change to another setting may let a model accept it. */
class AnnouncedRangesTest {
    @Test
    void noAnnouncedRangeDependsOnAnotherSetting() {
        List<String> accepted = new ArrayList<>();
        int ranges = 0;
        for (KindDescription<?> kind : SettingsSections.installed().kinds()) {
            Map<String, JsonNode> schemas = new TreeMap<>();
            gather("", Schemas.ofSettings(kind.defaults()), schemas);
            List<Settings> variants = usableVariants(kind, schemas);
            for (Map.Entry<String, JsonNode> setting : schemas.entrySet()) {
                List<Number> outside = justOutside(setting.getValue());
                ranges += outside.isEmpty() ? 0 : 1;
                for (Number value : outside) {
                    variants.stream()
                            .map(variant -> variant.with(kind.kind(), setting.getKey(), value))
                            .filter(settings -> isUsable(kind, settings))
                            .limit(1)
                            .forEach(settings -> accepted.add(Json.write(settings)));
                }
            }
        }
        assertThat(accepted).as("check these ranges with Require.compatible").isEmpty();
        assertThat(ranges).isGreaterThan(80);
    }

    private static void gather(String prefix, JsonNode schema, Map<String, JsonNode> schemas) {
        schema.path("properties").properties().forEach(setting -> {
            schemas.put(prefix + setting.getKey(), setting.getValue());
            gather(prefix + setting.getKey() + ".", setting.getValue(), schemas);
        });
    }

    /** The defaults with one setting changed: to each of its choices, or a number a little up or down. */
    private static List<Settings> usableVariants(KindDescription<?> kind, Map<String, JsonNode> schemas) {
        JsonNode defaults = Json.MAPPER.valueToTree(kind.defaults());
        List<Settings> variants = new ArrayList<>(List.of(Settings.DEFAULTS));
        schemas.forEach((path, schema) -> {
            JsonNode usual = defaults.at("/" + path.replace('.', '/'));
            List<Object> values =
                    new ArrayList<>(schema.path("enum").valueStream().toList());
            if (usual.isBoolean()) {
                values.add(!usual.asBoolean());
            } else if (usual.isIntegralNumber()) {
                values.addAll(List.of(usual.asInt() - 1, usual.asInt() + 1));
            } else if (usual.isNumber()) {
                values.addAll(List.of(usual.asDouble() - 1, usual.asDouble() * 1.01, usual.asDouble() + 1));
            }
            values.forEach(value -> variants.add(Settings.DEFAULTS.with(kind.kind(), path, value)));
        });
        return variants.stream().filter(settings -> isUsable(kind, settings)).toList();
    }

    private static List<Number> justOutside(JsonNode schema) {
        boolean whole = schema.path("type").asText().equals("integer");
        List<Number> values = new ArrayList<>();
        if (schema.has("minimum")) {
            double min = schema.get("minimum").asDouble();
            values.add(whole ? (Number) ((int) min - 1) : (Number) Math.nextDown(min));
        }
        if (schema.has("exclusiveMinimum")) {
            values.add(schema.get("exclusiveMinimum").asInt());
        }
        if (schema.has("maximum")) {
            double max = schema.get("maximum").asDouble();
            values.add(whole ? (Number) ((int) max + 1) : (Number) Math.nextUp(max));
        }
        return values;
    }

    private static boolean isUsable(KindDescription<?> kind, Settings settings) {
        try {
            settings.section(kind.kind(), kind.defaults());
            return true;
        } catch (InvalidSettingsException refused) {
            return false;
        }
    }
}
