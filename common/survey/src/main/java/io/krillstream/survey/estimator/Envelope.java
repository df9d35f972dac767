package io.krillstream.survey.estimator;

import com.fasterxml.jackson.databind.JsonNode;
import io.krillstream.survey.internal.Json;
import io.krillstream.survey.result.Provenance;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.result.Stage;
import io.krillstream.survey.result.Status;
import io.krillstream.survey.result.Unit;
import io.krillstream.survey.settings.InvalidSettingsException;
import io.krillstream.survey.settings.Settings;
import java.util.List;
import java.util.function.Supplier;

/** Wraps an outcome as a result. */
record Envelope(String kind, Unit unit, JsonNode settings, Supplier<Provenance> provenance, long revision) {
    private static final System.Logger LOG = System.getLogger(Envelope.class.getName());

    /** A kind's settings in full, or as they were given if they cannot be used: its result must change when they do. */
    static JsonNode inForce(Settings settings, String kind, Record defaults) {
        try {
            return Json.MAPPER.valueToTree(settings.section(kind, defaults));
        } catch (InvalidSettingsException e) {
            return settings.toJson().path(kind);
        }
    }

    /** A fit that throws, or gives a number that is not finite, becomes a {@code failed} result. */
    <E> Result around(Supplier<Outcome<E>> fit) {
        try {
            Outcome<E> outcome = fit.get();
            if (outcome instanceof Outcome.NotEstimable<E> none) {
                return without(Status.NOT_ESTIMABLE, none.reason());
            }
            Outcome.Estimated<E> estimated = (Outcome.Estimated<E>) outcome;
            JsonNode estimate = Json.MAPPER.valueToTree(estimated.estimate());
            requireFinite("estimate", estimate);
            requireFinite("headlines", Json.MAPPER.valueToTree(estimated.headlines()));
            return new Result(
                    kind,
                    unit.survey(),
                    unit.stratum(),
                    unit.leg(),
                    Status.ESTIMATED,
                    null,
                    revision,
                    Stage.FINAL,
                    estimated.headlines(),
                    estimate,
                    estimated.warnings(),
                    settings,
                    provenance.get());
        } catch (InvalidSettingsException e) {
            return without(Status.FAILED, "the settings cannot be used: " + e.getMessage());
        } catch (RuntimeException e) {
            LOG.log(System.Logger.Level.DEBUG, () -> kind + " failed for " + unit.key(), e);
            return without(Status.FAILED, "the fit failed: " + e);
        }
    }

    Result withdrawn() {
        return without(Status.WITHDRAWN, "its data were withdrawn, or moved by a correction");
    }

    Result without(Status status, String reason) {
        return new Result(
                kind,
                unit.survey(),
                unit.stratum(),
                unit.leg(),
                status,
                reason,
                revision,
                Stage.FINAL,
                List.of(),
                null,
                List.of(),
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
