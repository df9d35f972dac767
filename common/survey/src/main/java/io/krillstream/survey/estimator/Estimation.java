package io.krillstream.survey.estimator;

import com.fasterxml.jackson.databind.JsonNode;
import io.krillstream.statistics.Bootstrap;
import io.krillstream.survey.Survey;
import io.krillstream.survey.internal.CallResult;
import io.krillstream.survey.internal.Json;
import io.krillstream.survey.internal.Release;
import io.krillstream.survey.result.Provenance;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.result.Unit;
import io.krillstream.survey.settings.InvalidSettingsException;
import io.krillstream.survey.settings.Settings;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Supplier;

/**
 * Runs an estimator on a survey and wraps what it gives as results, just as the services do. Whatever the estimator
 * throws, except for a lack of memory, becomes a {@code failed} result.
 */
public final class Estimation<S extends Record, E extends Record> {
    private record UnitFit<S extends Record, E extends Record>(Estimator<S, E> estimator, Unit unit) {
        Survey inputs(Survey survey, Settings settings) {
            S section;
            try {
                section = section(settings);
            } catch (InvalidSettingsException reportedByTheFit) {
                section = estimator.defaults();
            }
            return estimator.inputs(survey, unit, section);
        }

        Outcome<E> estimate(Survey inputs, Settings settings, int threads) {
            return estimator.estimate(inputs, unit, section(settings), new Bootstrap(settings.seed(), threads));
        }

        private S section(Settings settings) {
            return settings.section(estimator.kind(), estimator.defaults());
        }
    }

    private final String kind;
    private final Survey survey;
    private final Settings settings;
    private final JsonNode inForce;
    private final CallResult<Map<Unit, UnitFit<S, E>>> fits;

    /** Prepares to estimate the units of one survey. */
    public Estimation(Estimator<S, E> estimator, Survey survey, Settings settings) {
        this(estimator, survey, settings, ModelCall.of("listing the survey's units", () -> list(estimator, survey)));
    }

    private Estimation(Model model, Survey survey, Settings settings, CallResult<Map<Unit, UnitFit<S, E>>> fits) {
        this.kind = model.kind();
        this.survey = survey;
        this.settings = settings;
        this.inForce = ResultEnvelope.inForce(settings, kind, model::defaults);
        this.fits = fits;
    }

    /** For a survey that cannot be put before the model at all. Every result is a failure, for this reason. */
    public static Estimation<?, ?> failing(Model model, String survey, String reason) {
        return new Estimation<>(
                model, Survey.of(survey, List.of()), Settings.DEFAULTS, new CallResult.Failed<>(reason));
    }

    /** For a survey in which the model has nothing to fit. The result of any unit is {@code withdrawn}. */
    public static Estimation<?, ?> withoutUnits(Model model, String survey) {
        return new Estimation<>(
                model, Survey.of(survey, List.of()), Settings.DEFAULTS, new CallResult.Returned<>(Map.of()));
    }

    /**
     * The units that get a result, in order. If the estimator fails to list them, there is one unit, with no stratum
     * and no leg, and its result is that failure.
     */
    public List<Unit> units() {
        return fits.map(all -> List.copyOf(all.keySet()))
                .orElse(reason -> List.of(new Unit(survey.name(), null, null)));
    }

    /** False if the estimator failed to list the units. The result of any unit is then a failure. */
    public boolean couldListUnits() {
        return fits.failure().isEmpty();
    }

    /** A digest of everything that a unit's result depends on. */
    public String inputDigest(Unit unit) {
        return digest(unit, inputs(unit));
    }

    /** Fits a unit. A fit that throws, or gives a number that is not finite, becomes a {@code failed} result. */
    public Result result(Unit unit, long revision, int threads) {
        CallResult<Survey> inputs = inputs(unit);
        // A fit begins on one thread, so another is free for the digest.
        CompletableFuture<String> digest = CompletableFuture.supplyAsync(
                () -> digest(unit, inputs), threads > 1 ? ForkJoinPool.commonPool() : Runnable::run);
        ResultEnvelope envelope = envelope(unit, revision, digest::join);
        return fits.flatMap(all -> inputs.map(records -> {
                    UnitFit<S, E> fit = all.get(unit);
                    return fit == null
                            ? envelope.withdrawn()
                            : envelope.around(() -> fit.estimate(records, settings, threads));
                }))
                .orElse(envelope::failed);
    }

    /** The result of a fit that had to be given up. */
    public Result failure(Unit unit, long revision, String reason) {
        return envelope(unit, revision, () -> inputDigest(unit)).failed(reason);
    }

    private static <S extends Record, E extends Record> Map<Unit, UnitFit<S, E>> list(
            Estimator<S, E> estimator, Survey survey) {
        Map<Unit, UnitFit<S, E>> fits = new TreeMap<>();
        for (Unit unit : estimator.units(survey)) {
            // A worker would look for it in that other survey, and it would be pending in this one for ever.
            if (!unit.survey().equals(survey.name())) {
                throw new IllegalStateException("the unit " + unit.key() + " is not of the survey " + survey.name());
            }
            fits.put(unit, new UnitFit<>(estimator, unit));
        }
        return fits;
    }

    /** A unit that is not listed has no records. */
    private CallResult<Survey> inputs(Unit unit) {
        return fits.flatMap(all -> ModelCall.of("choosing the unit's records", () -> {
            UnitFit<S, E> fit = all.get(unit);
            return fit == null ? Survey.of(survey.name(), List.of()) : fit.inputs(survey, settings);
        }));
    }

    /** Any record may have caused a failure, so its digest covers the whole survey, and is marked as a failure's. */
    private String digest(Unit unit, CallResult<Survey> inputs) {
        return Json.digest(inputs.<List<?>>map(
                        records -> List.of(unit, RecordDigests.of(records), inForce, settings.seed()))
                .orElse(reason -> List.of(
                        unit, RecordDigests.of(survey), inForce, settings.seed(), "failed", reason, couldListUnits())));
    }

    private ResultEnvelope envelope(Unit unit, long revision, Supplier<String> digest) {
        return new ResultEnvelope(
                kind, unit, inForce, () -> new Provenance(digest.get(), settings.seed(), Release.VERSION), revision);
    }
}
