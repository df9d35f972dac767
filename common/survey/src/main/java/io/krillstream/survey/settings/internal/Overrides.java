package io.krillstream.survey.settings.internal;

import com.fasterxml.jackson.core.exc.InputCoercionException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import com.fasterxml.jackson.databind.exc.ValueInstantiationException;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.krillstream.survey.internal.Json;
import io.krillstream.survey.settings.InvalidSettingsException;
import java.io.IOException;
import java.util.Collection;
import java.util.stream.Collectors;

/** Lays a user's changes over a record of defaults, strictly: a misspelt setting must not pass for the default. */
public final class Overrides {
    private Overrides() {}

    public static <S extends Record> S apply(String section, JsonNode changes, S defaults) {
        refuseNulls(section, changes);
        try {
            return Json.MAPPER
                    .readerFor(defaults.getClass())
                    .with(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
                    .readValue(merge(Json.MAPPER.valueToTree(defaults), changes));
        } catch (JsonMappingException e) {
            throw new InvalidSettingsException(place(section, e) + ": " + cause(e), e);
        } catch (IOException e) {
            throw new InvalidSettingsException(section + ": " + e.getMessage(), e);
        }
    }

    private static JsonNode merge(JsonNode defaults, JsonNode changes) {
        if (!(defaults instanceof ObjectNode merged) || !changes.isObject()) {
            return changes;
        }
        changes.properties()
                .forEach(change -> merged.set(change.getKey(), merge(merged.path(change.getKey()), change.getValue())));
        return merged;
    }

    private static void refuseNulls(String place, JsonNode value) {
        if (value.isNull()) {
            throw new InvalidSettingsException(place + ": null is not a value. Leave a setting out for its default");
        }
        if (value.isArray()) {
            value.forEach(element -> refuseNulls(place, element));
        }
        value.properties().forEach(field -> refuseNulls(place + "." + field.getKey(), field.getValue()));
    }

    private static String place(String section, JsonMappingException failure) {
        return section
                + failure.getPath().stream()
                        .map(step ->
                                step.getFieldName() == null ? "[" + step.getIndex() + "]" : "." + step.getFieldName())
                        .collect(Collectors.joining());
    }

    private static String cause(JsonMappingException failure) {
        if (failure instanceof UnrecognizedPropertyException unknown) {
            return "no such setting. Expected one of "
                    + unknown.getKnownPropertyIds().stream()
                            .map(Object::toString)
                            .sorted()
                            .collect(Collectors.joining(", "));
        }
        if (failure instanceof ValueInstantiationException && failure.getCause() != null) {
            return String.valueOf(failure.getCause().getMessage());
        }
        if (failure.getCause() instanceof InputCoercionException) {
            return "the number is too large";
        }
        if (failure instanceof MismatchedInputException mismatch && mismatch.getTargetType() != null) {
            return "expected " + describe(mismatch.getTargetType());
        }
        return failure.getOriginalMessage();
    }

    private static String describe(Class<?> type) {
        if (type.isEnum()) {
            return "one of " + Json.write(type.getEnumConstants());
        }
        if (type == int.class || type == Integer.class) {
            return "a whole number";
        }
        if (type == double.class || type == Double.class) {
            return "a number";
        }
        if (type == String.class) {
            return "a name in quotes";
        }
        return Collection.class.isAssignableFrom(type) ? "a list, in [ ]" : "an object, in { }";
    }
}
