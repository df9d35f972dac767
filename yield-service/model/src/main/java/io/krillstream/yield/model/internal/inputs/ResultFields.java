package io.krillstream.yield.model.internal.inputs;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JacksonAnnotationsInside;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import io.krillstream.survey.internal.Json;
import io.krillstream.survey.result.Result;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The fields of the estimators' results that the yield model reads. They are declared here because no service has
 * another's code. A field is {@link Required} unless the results of an earlier release lack it.
 */
final class ResultFields {
    /** The field must be there, though one that is nullable may be null. */
    @Retention(RetentionPolicy.RUNTIME)
    @JacksonAnnotationsInside
    @JsonProperty(required = true)
    @interface Required {}

    record SeriesSettings(
            @Required String stratum, @Required int recruitAge) {}

    record Series(
            @Required @Nullable Integer recruitAge,
            @Nullable List<Season> byAge) {
        record Season(
                @Required String survey,
                @Nullable String season,
                @Required int age,
                @Required double proportion,
                @Required @Nullable Double standardError) {}
    }

    record Trajectory(
            @Required @Nullable MixedModel mixedModel,
            @Required @Nullable Curves curves) {
        record MixedModel(@Required long moults) {}

        record Curves(@Required @Nullable Curve grym) {}

        record Curve(@Required Parameters parameters) {}

        record Parameters(
                @JsonProperty(value = "Linf", required = true)
                Parameter linf,

                @JsonProperty(value = "K", required = true) Parameter k,
                @Required Parameter t0,
                @Required Parameter f0,
                @Required Parameter f1) {}

        record Parameter(@Required double value) {}
    }

    /** @param massLaw how {@code a} and {@code b} were found; null if no mass law was needed */
    record Biomass(
            @Required @Nullable Double biomassTonnes,
            @Required @Nullable String massLaw,
            @Required @Nullable Double totalCv,
            @Required @Nullable Double densityCv,
            @Nullable Double samplingCv) {}

    /** Of a biomass that has tonnes. */
    record Area(@Required double areaKm2) {}

    /** Of a biomass that has a mass law. */
    record MassLaw(@Required double a, @Required double b) {}

    private ResultFields() {}

    /** Reads a result's estimate, which it must have. */
    static <T> T estimateOf(Result result, Class<T> type) {
        return read(result, "estimate", requireNonNull(result.estimate()), type);
    }

    static <T> T settingsOf(Result result, Class<T> type) {
        return read(result, "settings", result.settings(), type);
    }

    private static <T> T read(Result result, String part, JsonNode fields, Class<T> type) {
        try {
            return Json.MAPPER.treeToValue(fields, type);
        } catch (JsonProcessingException e) {
            String path = e instanceof JsonMappingException mapping
                    ? mapping.getPath().stream()
                            .map(JsonMappingException.Reference::getFieldName)
                            .filter(Objects::nonNull)
                            .map(name -> "." + name)
                            .collect(Collectors.joining())
                    : "";
            throw new IllegalStateException("the result " + result.key() + " has no usable " + part + path, e);
        }
    }
}
