package io.krillstream.messaging.fit.workers;

import io.krillstream.messaging.fit.rules.FitRequest;
import io.krillstream.messaging.fit.rules.SynthesisState;
import io.krillstream.messaging.fit.rules.UnitRenewal;
import io.krillstream.messaging.fit.rules.UnitState;
import io.krillstream.messaging.fit.store.ProjectedSurvey;
import io.krillstream.messaging.fit.store.RenewalLedger;
import io.krillstream.messaging.fit.store.SynthesisLedger;
import io.krillstream.messaging.kafka.Defects;
import io.krillstream.messaging.outbox.Database;
import io.krillstream.messaging.outbox.OutboxRelay;
import io.krillstream.survey.estimator.Estimation;
import io.krillstream.survey.internal.CallResult;
import io.krillstream.survey.internal.Release;
import io.krillstream.survey.result.Result;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jdbi.v3.core.Handle;

/**
 * Fits again what another version made. Each {@link FitRequest#SYNTHESES} renews one unit, if none is pending, and then
 * asks for the next, so live work waits for one fit at most.
 *
 * <p>Those requests share a key, so Kafka gives them all to one replica. Its version is the one that results are brought
 * to, which keeps replicas of two builds from undoing each other's work.
 */
@Singleton
record RenewalWorker(
        ModelRole role,
        Database database,
        OutboxRelay outbox,
        Attempts attempts,
        FitRunner runner,
        SurveyProjector projector) {
    private record Job(UnitRenewal renewal, Estimation<?, ?> estimation) {
        Result failure(String reason) {
            return estimation.failure(renewal.unit(), renewal.revision(), reason);
        }
    }

    /** Asks for a renewal to begin or go on, if anything is not of this version. */
    void requestIfDue() {
        database.useTransaction("look for results of another version", handle -> {
            if (new RenewalLedger(handle).isDue()) {
                requestNext(handle);
            }
        });
    }

    /** Announces a renewal that begins, and ends one that is complete. Returns the survey to work on now, if any. */
    Optional<String> review() {
        return database.inTransaction("review the renewal", handle -> {
            RenewalLedger renewal = new RenewalLedger(handle);
            if (!renewal.isDue()) {
                return Optional.empty();
            }
            boolean begins = renewal.begin();
            SynthesisLedger syntheses = new SynthesisLedger(handle);
            SynthesisState state = syntheses.state();
            if (begins) {
                outbox.enqueue(
                        handle,
                        List.of(Announcements.of(
                                syntheses.progress(role.kind(), syntheses.settingsRevision(), state.synthesised()))));
            }
            if (state.anyUnitPending()) {
                return Optional.empty();
            }
            Optional<String> next = renewal.nextSurvey();
            if (next.isEmpty() && role.hasRenewedInputs(handle, state)) {
                renewal.end();
            }
            return next;
        });
    }

    /** Renews one of a survey's units. The survey's advice and report follow the last. */
    void renewOneUnit(String survey) {
        projector.catchUp(survey);
        attempts.run(
                        "reading the survey " + survey + " for version " + Release.VERSION,
                        () -> Defects.contain("reading the survey", () -> nextJob(survey, this::load)))
                .flatMap(read -> read)
                .orElse(reason -> nextJob(survey, unloaded -> Estimation.failing(role.model(), survey, reason)))
                .ifPresent(this::renew);
    }

    private Estimation<?, ?> load(ProjectedSurvey survey) {
        survey.forgetFailure();
        return role.estimation(survey);
    }

    private Optional<Job> nextJob(String name, Function<ProjectedSurvey, Estimation<?, ?>> loader) {
        return database.inTransaction("find a unit to renew", handle -> {
            ProjectedSurvey survey = ProjectedSurvey.lock(handle, name);
            Estimation<?, ?> estimation = loader.apply(survey);
            Optional<UnitRenewal> next =
                    UnitRenewal.next(survey.units().states(), survey.units().outdated(), estimation, survey.revision());
            if (next.isEmpty()) {
                survey.noteRenewed();
                outbox.enqueue(handle, role.report(survey));
            }
            // A withdrawn unit stays so, even in a survey that cannot be read.
            return next.map(unit -> new Job(
                    unit,
                    !estimation.couldListUnits() && unit.inputDigest().equals(UnitState.WITHDRAWN)
                            ? Estimation.withoutUnits(role.model(), name)
                            : estimation));
        });
    }

    private void renew(Job job) {
        String task = FitWorker.taskOf(job.renewal().unit());
        CallResult<CallResult<Boolean>> attempt = attempts.run(
                task, () -> Defects.contain("fitting the unit or storing its result", () -> publish(job, fit(job))));
        attempt.flatMap(done -> done).failure().ifPresent(reason -> publish(job, job.failure(reason)));
        if (attempt.failure().isPresent()) {
            attempts.allowOneTry(task);
        }
    }

    private Result fit(Job job) {
        UnitRenewal renewal = job.renewal();
        return runner.run(
                        role.kind() + "/" + renewal.unit().key(),
                        threads -> job.estimation().result(renewal.unit(), renewal.revision(), threads))
                .orElse(job::failure);
    }

    /** Returns whether the result was still current, and so was published. */
    private boolean publish(Job job, Result fitted) {
        Result result = Announcements.sendable(role.kind(), fitted);
        return database.inTransaction("store a renewed result", handle -> {
            ProjectedSurvey survey = ProjectedSurvey.lock(handle, result.survey());
            boolean current =
                    job.renewal().isCurrentAt(survey.revision(), survey.units().revisionOf(result.unit()));
            if (current) {
                survey.units().storeRenewed(result, job.renewal().inputDigest());
                outbox.enqueue(handle, Announcements.of(role.kind(), result, null));
                if (survey.units().outdated().isEmpty()) {
                    outbox.enqueue(handle, role.report(survey));
                }
            }
            requestNext(handle);
            return current;
        });
    }

    private void requestNext(Handle handle) {
        outbox.enqueue(handle, List.of(Announcements.of(role.kind(), FitRequest.SYNTHESES)));
    }
}
