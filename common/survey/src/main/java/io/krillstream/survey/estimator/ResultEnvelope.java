package io.krillstream.survey.estimator;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import io.krillstream.survey.internal.Json;
import io.krillstream.survey.result.Headline;
import io.krillstream.survey.result.Provenance;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.result.Stage;
import io.krillstream.survey.result.Status;
import io.krillstream.survey.result.Unit;
import io.krillstream.survey.result.Warning;
import io.krillstream.survey.settings.Settings;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Wraps an outcome as a result. */
record ResultEnvelope(String kind, Unit unit, JsonNode settings, Supplier<Provenance> provenance, long revision) {
    /** A kind's settings in full. Unusable settings are returned as given, so that mending them changes the digest. */
    static JsonNode inForce(Settings settings, String kind, Supplier<? extends Record> defaults) {
        return ModelCall.<JsonNode>of(
                        "reading the settings", () -> Json.MAPPER.valueToTree(settings.section(kind, defaults.get())))
                .orElse(reason ->
                        settings.toJson().has(kind) ? settings.toJson().path(kind) : Json.MAPPER.createObjectNode());
    }

    /** A fit that throws, or gives null or a number that is not finite, becomes a {@code failed} result. */
    <E> Result around(Supplier<Outcome<E>> fit) {
        return ModelCall.of("the fit", () -> wrap(requireNonNull(fit.get(), "the model gave null")))
                .orElse(this::failed);
    }

    Result withdrawn() {
        return without(Status.WITHDRAWN, "its data were withdrawn, or moved by a correction");
    }

    Result failed(String reason) {
        return without(Status.FAILED, reason);
    }

    private <E> Result wrap(Outcome<E> outcome) {
        if (outcome instanceof Outcome.NotEstimable<E> none) {
            return without(Status.NOT_ESTIMABLE, requireNonNull(none.reason(), "the model gave null as its reason"));
        }
        Outcome.Estimated<E> estimated = (Outcome.Estimated<E>) outcome;
        JsonNode estimate =
                Json.MAPPER.valueToTree(requireNonNull(estimated.estimate(), "the model gave null as its estimate"));
        requireFinite("estimate", estimate);
        requireFinite("headlines", Json.MAPPER.valueToTree(estimated.headlines()));
        return result(Status.ESTIMATED, null, estimated.headlines(), estimate, estimated.warnings());
    }

    private Result without(Status status, String reason) {
        return result(status, reason, List.of(), null, List.of());
    }

    private Result result(
            Status status,
            @Nullable String reason,
            List<Headline> headlines,
            @Nullable JsonNode estimate,
            List<Warning> warnings) {
        return new Result(
                kind,
                unit.survey(),
                unit.stratum(),
                unit.leg(),
                status,
                reason,
                revision,
                Stage.FINAL,
                headlines,
                estimate,
                warnings,
                settings,
                provenance.get());
    }

    private static void requireFinite(String name, JsonNode value) {
        if (value.isNumber() && !Double.isFinite(value.doubleValue())) {
            throw new ArithmeticException(name + " came out as " + value.doubleValue());
        }
        if (value.isArray()) {
            value.forEach(element -> requireFinite(name, element));
        }
        value.properties().forEach(field -> requireFinite(field.getKey(), field.getValue()));
    }
}
