package io.krillstream.survey.estimator;

import com.fasterxml.jackson.databind.JsonNode;
import io.krillstream.statistics.Bootstrap;
import io.krillstream.survey.Survey;
import io.krillstream.survey.internal.Json;
import io.krillstream.survey.internal.Release;
import io.krillstream.survey.result.Provenance;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.result.Status;
import io.krillstream.survey.result.Unit;
import io.krillstream.survey.settings.InvalidSettingsException;
import io.krillstream.survey.settings.Settings;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Supplier;

/** Runs an estimator on a survey and wraps what it gives as results. The services and the command both use this. */
public final class Estimation<S extends Record, E extends Record> {
    private final Estimator<S, E> estimator;
    private final Survey survey;
    private final Settings settings;
    private final JsonNode inForce;

    /** Prepares to estimate the units of one survey. */
    public Estimation(Estimator<S, E> estimator, Survey survey, Settings settings) {
        this.estimator = estimator;
        this.survey = survey;
        this.settings = settings;
        this.inForce = Envelope.inForce(settings, estimator.kind(), estimator.defaults());
    }

    /** The units that get a result, in order. */
    public List<Unit> units() {
        return estimator.units(survey).stream().sorted().toList();
    }

    /** A digest of everything that a unit's result depends on. */
    public String inputDigest(Unit unit) {
        return digest(unit, inputs(unit));
    }

    /** Fits a unit. A fit that throws, or gives a number that is not finite, becomes a {@code failed} result. */
    public Result result(Unit unit, long revision, int threads) {
        Survey inputs = inputs(unit);
        // A fit begins on one thread, so another is free for the digest.
        CompletableFuture<String> digest = CompletableFuture.supplyAsync(
                () -> digest(unit, inputs), threads > 1 ? ForkJoinPool.commonPool() : Runnable::run);
        Envelope envelope = envelope(unit, revision, digest::join);
        return estimator.units(survey).contains(unit)
                ? envelope.around(() -> estimator.estimate(
                        inputs,
                        unit,
                        settings.section(estimator.kind(), estimator.defaults()),
                        new Bootstrap(settings.seed(), threads)))
                : envelope.withdrawn();
    }

    /** The result of a fit that had to be given up. */
    public Result failure(Unit unit, long revision, String reason) {
        return envelope(unit, revision, () -> inputDigest(unit)).without(Status.FAILED, reason);
    }

    private String digest(Unit unit, Survey inputs) {
        return Json.digest(List.of(unit, inputs, inForce, settings.seed()));
    }

    private Envelope envelope(Unit unit, long revision, Supplier<String> digest) {
        return new Envelope(
                estimator.kind(),
                unit,
                inForce,
                () -> new Provenance(digest.get(), settings.seed(), Release.VERSION),
                revision);
    }

    private Survey inputs(Unit unit) {
        try {
            return estimator.inputs(survey, unit, settings.section(estimator.kind(), estimator.defaults()));
        } catch (InvalidSettingsException reportedByTheResult) {
            return estimator.inputs(survey, unit, estimator.defaults());
        }
    }
}
