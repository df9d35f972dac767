package io.krillstream.survey.estimator;

import com.fasterxml.jackson.databind.JsonNode;
import io.krillstream.statistics.Bootstrap;
import io.krillstream.survey.Survey;
import io.krillstream.survey.internal.Json;
import io.krillstream.survey.internal.Release;
import io.krillstream.survey.result.Provenance;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.result.Stage;
import io.krillstream.survey.result.Status;
import io.krillstream.survey.result.Unit;
import io.krillstream.survey.settings.InvalidSettingsException;
import io.krillstream.survey.settings.Settings;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs an estimator on a survey and wraps what it gives as results. The services and the command both use this. */
public final class Estimation<S extends Record, E extends Record> {
    private static final System.Logger LOG = System.getLogger(Estimation.class.getName());

    private final Estimator<S, E> estimator;
    private final Survey survey;
    private final Settings settings;

    /** Prepares to estimate the units of one survey. */
    public Estimation(Estimator<S, E> estimator, Survey survey, Settings settings) {
        this.estimator = estimator;
        this.survey = survey;
        this.settings = settings;
    }

    /** The units that get a result, in order. */
    public List<Unit> units() {
        return estimator.units(survey).stream().sorted().toList();
    }

    /** A digest of everything that a unit's result depends on. */
    public String inputDigest(Unit unit) {
        return Json.digest(List.of(unit, estimator.inputs(survey, unit), settingsInForce(), settings.seed()));
    }

    /** Fits a unit. A fit that throws, or gives a number that is not finite, becomes a {@code failed} result. */
    public Result result(Unit unit, long revision, int threads) {
        if (!estimator.units(survey).contains(unit)) {
            return without(unit, revision, Status.WITHDRAWN, "its data were withdrawn, or moved by a correction");
        }
        try {
            Outcome<E> outcome = estimator.estimate(
                    estimator.inputs(survey, unit), unit, section(), new Bootstrap(settings.seed(), threads));
            if (outcome instanceof Outcome.NotEstimable<E> none) {
                return without(unit, revision, Status.NOT_ESTIMABLE, none.reason());
            }
            Outcome.Estimated<E> estimated = (Outcome.Estimated<E>) outcome;
            requireFinite("estimate", Json.MAPPER.valueToTree(estimated));
            return envelope(unit, revision, Status.ESTIMATED, null, estimated);
        } catch (InvalidSettingsException e) {
            return without(unit, revision, Status.FAILED, "the settings cannot be used: " + e.getMessage());
        } catch (RuntimeException e) {
            LOG.log(System.Logger.Level.DEBUG, () -> estimator.kind() + " failed for " + unit.key(), e);
            return without(unit, revision, Status.FAILED, "the fit failed: " + e);
        }
    }

    private S section() {
        return settings.section(estimator.kind(), estimator.defaults());
    }

    private JsonNode settingsInForce() {
        try {
            return Json.MAPPER.valueToTree(section());
        } catch (InvalidSettingsException e) {
            // The result will say what is wrong with them, and must change when they do.
            return settings.toJson().path(estimator.kind());
        }
    }

    private Result without(Unit unit, long revision, Status status, String reason) {
        return envelope(unit, revision, status, reason, null);
    }

    private Result envelope(
            Unit unit, long revision, Status status, @Nullable String reason, Outcome.@Nullable Estimated<E> outcome) {
        return new Result(
                estimator.kind(),
                unit.survey(),
                unit.stratum(),
                unit.leg(),
                status,
                reason,
                revision,
                Stage.FINAL,
                outcome == null ? List.of() : outcome.headlines(),
                outcome == null ? null : Json.MAPPER.valueToTree(outcome.estimate()),
                outcome == null ? List.of() : outcome.warnings(),
                settingsInForce(),
                new Provenance(inputDigest(unit), settings.seed(), Release.VERSION));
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
