package io.krillstream.ingest.settings;

import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.PathType;
import com.networknt.schema.SchemaValidatorsConfig;
import com.networknt.schema.SpecVersion;
import com.networknt.schema.ValidationMessage;
import io.krillstream.exchange.event.KindAnnouncement;
import io.krillstream.survey.internal.OutOfRangeException.Allowed;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** Checks the names, types, choices and ranges in a section against the schema that its estimator announced. */
final class AnnouncedSchema {
    private static final JsonSchemaFactory SCHEMAS = JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7);

    // The models take a number in quotes for that number.
    private static final SchemaValidatorsConfig CONFIG = SchemaValidatorsConfig.builder()
            .typeLoose(true)
            .pathType(PathType.LEGACY)
            .locale(Locale.ENGLISH)
            .build();

    private static final Map<String, String> TYPES = Map.of(
            "integer", "a whole number",
            "number", "a number",
            "boolean", "true or false",
            "string", "a name in quotes",
            "array", "a list, in [ ]",
            "object", "an object, in { }");

    private AnnouncedSchema() {}

    static void check(KindAnnouncement kind, JsonNode section) {
        SCHEMAS.getSchema(kind.settingsSchema(), CONFIG).validate(section).stream()
                .findFirst()
                .ifPresent(fault -> {
                    throw RefusedSettingException.of(kind.kind(), kind.settingsSchema(), describe(kind, fault));
                });
    }

    private static String describe(KindAnnouncement kind, ValidationMessage fault) {
        String place = kind.kind() + fault.getInstanceLocation().toString().substring("$".length());
        if (fault.getInstanceNode().isNull()) {
            return place + ": null is not a value. Leave a setting out for its default";
        }
        JsonNode schema = kind.settingsSchema()
                .at(fault.getSchemaLocation().getFragment().getParent().toString());
        return switch (fault.getType()) {
            case "additionalProperties" ->
                place + "." + fault.getProperty() + ": no such setting. Expected one of " + namesIn(schema);
            case "minimum", "exclusiveMinimum", "maximum" ->
                rangeIn(schema, place).refusal(fault.getInstanceNode().asText());
            case "enum" -> place + ": expected one of " + schema.path("enum");
            default ->
                place + ": expected " + TYPES.getOrDefault(schema.path("type").asText(), fault.getError());
        };
    }

    private static String namesIn(JsonNode schema) {
        return schema.path("properties").properties().stream()
                .map(Map.Entry::getKey)
                .sorted()
                .collect(Collectors.joining(", "));
    }

    private static Allowed rangeIn(JsonNode schema, String place) {
        boolean includesMin = schema.has("minimum");
        return new Allowed(
                place,
                schema.path(includesMin ? "minimum" : "exclusiveMinimum").asDouble(),
                includesMin,
                schema.path("maximum").asDouble(Double.POSITIVE_INFINITY));
    }
}
