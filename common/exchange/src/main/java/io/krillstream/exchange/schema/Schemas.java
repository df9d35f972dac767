package io.krillstream.exchange.schema;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.github.victools.jsonschema.generator.FieldScope;
import com.github.victools.jsonschema.generator.Option;
import com.github.victools.jsonschema.generator.OptionPreset;
import com.github.victools.jsonschema.generator.SchemaGenerator;
import com.github.victools.jsonschema.generator.SchemaGeneratorConfigBuilder;
import com.github.victools.jsonschema.generator.SchemaVersion;
import com.github.victools.jsonschema.module.jackson.JacksonModule;
import com.github.victools.jsonschema.module.jackson.JacksonOption;
import io.krillstream.survey.kind.Choices;
import io.krillstream.survey.kind.SurveyName;
import io.krillstream.survey.result.Warning;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Generates JSON Schemas from records, so that neither can drift from the other. */
public final class Schemas {
    private Schemas() {}

    /** With no references, so that a form finds a setting by its path. Null is not a value of any setting. */
    public static JsonNode ofSettings(Record defaults) {
        Class<?> type = defaults.getClass();
        SchemaGeneratorConfigBuilder config =
                config().with(Option.INLINE_ALL_SCHEMAS, Option.FORBIDDEN_ADDITIONAL_PROPERTIES_BY_DEFAULT);
        config.forFields()
                .withEnumResolver(Schemas::choices)
                .withInstanceAttributeOverride((setting, field, unusedContext) -> markSurveyName(setting, field));
        JsonNode schema = new SchemaGenerator(config.build()).generateSchema(type);
        annotate(schema, "", defaults, new SettingsHelp(type));
        return schema;
    }

    private static void annotate(JsonNode schema, String prefix, Record defaults, SettingsHelp help) {
        schema.path("properties").forEachEntry((name, setting) -> {
            SettingsRanges.addTo((ObjectNode) setting, prefix + name, defaults);
            help.addTo((ObjectNode) setting, prefix + name);
            annotate(setting, prefix + name + ".", defaults, help);
        });
    }

    public static JsonNode ofEstimate(Class<?> type) {
        SchemaGeneratorConfigBuilder config = config();
        config.forFields().withNullableCheck(Schemas::isNullable).withRequiredCheck(Schemas::isRequired);
        return new SchemaGenerator(config.build()).generateSchema(type);
    }

    private static SchemaGeneratorConfigBuilder config() {
        SchemaGeneratorConfigBuilder config = new SchemaGeneratorConfigBuilder(
                        SchemaVersion.DRAFT_7, OptionPreset.PLAIN_JSON)
                .with(new JacksonModule(JacksonOption.FLATTENED_ENUMS_FROM_JSONPROPERTY))
                .with(Option.MAP_VALUES_AS_ADDITIONAL_PROPERTIES);
        // Properties keep the order of the record's components.
        config.forTypesInGeneral().withPropertySorter((unusedOne, unusedOther) -> 0);
        return config;
    }

    /** A stored estimate may lack a list that was added later, and its warnings may lack their kind. */
    private static boolean isRequired(FieldScope field) {
        return !isNullable(field)
                && !field.getRawMember().getType().equals(List.class)
                && !field.getRawMember().getType().equals(Warning.Kind.class);
    }

    private static boolean isNullable(FieldScope field) {
        return !field.isFakeContainerItemScope()
                && field.getRawMember().getAnnotatedType().isAnnotationPresent(Nullable.class);
    }

    private static void markSurveyName(ObjectNode setting, FieldScope field) {
        if (field.getAnnotation(SurveyName.class) != null && field.getType().isInstanceOf(String.class)) {
            setting.put(NamedSurvey.KEYWORD, true);
        }
    }

    private static @Nullable List<String> choices(FieldScope field) {
        Choices choices = field.getAnnotation(Choices.class);
        return choices == null ? null : List.of(choices.value());
    }
}
