package io.krillstream.ingest.settings;

import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.PathType;
import com.networknt.schema.SchemaValidatorsConfig;
import com.networknt.schema.SpecVersion;
import com.networknt.schema.ValidationMessage;
import io.krillstream.exchange.event.KindAnnouncement;
import io.krillstream.survey.settings.InvalidSettingsException;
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

    private AnnouncedSchema() {}

    static void check(KindAnnouncement kind, JsonNode section) {
        SCHEMAS.getSchema(kind.settingsSchema(), CONFIG).validate(section).stream()
                .findFirst()
                .ifPresent(fault -> {
                    throw new InvalidSettingsException(describe(kind, fault));
                });
    }

    private static String describe(KindAnnouncement kind, ValidationMessage fault) {
        String place = kind.kind() + fault.getInstanceLocation().toString().substring("$".length());
        if (fault.getInstanceNode().isNull()) {
            return place + ": null is not a value. Leave a setting out for its default";
        }
        if (!fault.getType().equals("additionalProperties")) {
            return place + ": " + fault.getError() + ". It was given as " + fault.getInstanceNode();
        }
        String object = fault.getSchemaLocation().getFragment().getParent().toString();
        return place + "." + fault.getProperty() + ": no such setting. Expected one of "
                + kind.settingsSchema().at(object).path("properties").properties().stream()
                        .map(Map.Entry::getKey)
                        .sorted()
                        .collect(Collectors.joining(", "));
    }
}
