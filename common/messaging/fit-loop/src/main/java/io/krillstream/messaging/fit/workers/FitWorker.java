package io.krillstream.messaging.fit.workers;

import io.krillstream.messaging.fit.rules.FitRequest;
import io.krillstream.messaging.fit.rules.UnitState;
import io.krillstream.messaging.fit.store.ProjectedSurvey;
import io.krillstream.messaging.fit.store.UnitLedger;
import io.krillstream.messaging.kafka.DeadLetters;
import io.krillstream.messaging.kafka.Defects;
import io.krillstream.messaging.outbox.Database;
import io.krillstream.messaging.outbox.OutboxRelay;
import io.krillstream.survey.estimator.Estimation;
import io.krillstream.survey.internal.CallResult;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.result.Unit;
import io.micrometer.core.instrument.Timer;
import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.jdbi.v3.core.Handle;

/** Takes units from the work topic, fits them with no lock held, and publishes the results. */
@Singleton
record FitWorker(
        ModelRole role,
        Database database,
        OutboxRelay outbox,
        DeadLetters deadLetters,
        Attempts attempts,
        FitRunner runner,
        SynthesisWorker syntheses,
        RenewalWorker renewal) {
    private static final String CHANNEL = "work";

    private record Job(Estimation<?, ?> estimation, long revision) {}

    @Incoming(CHANNEL)
    @Blocking("fitter")
    void work(ConsumerRecord<String, String> record) {
        deadLetters
                .read(record, FitRequest::read)
                .ifPresent(request -> deadLetters.actOn(List.of(record), () -> meet(request)));
    }

    private void meet(FitRequest request) {
        Unit unit = request.unit();
        if (unit.equals(Unit.ALL_SURVEYS)) {
            Optional<String> outdated = renewal.review();
            syntheses.refresh();
            outdated.ifPresent(renewal::renewOneUnit);
            return;
        }
        CallResult<Boolean> attempt = attempts.run(taskOf(unit), () -> fitOrFail(request));
        if (attempt instanceof CallResult.Failed<Boolean> givenUp) {
            fail(unit, givenUp.reason());
            // The survey's other units may kill the process too, which holds up every survey. So each gets one try.
            List<UnitState> states = database.inTransaction(
                    "list a survey's units", handle -> new UnitLedger(handle, unit.survey()).states());
            states.stream().filter(UnitState::isPending).forEach(state -> attempts.allowOneTry(taskOf(state.unit())));
            attempts.allowOneTry(taskOf(unit));
        }
    }

    static String taskOf(Unit unit) {
        return "fitting " + unit.key();
    }

    /** Returns whether a result or a failure was published. */
    private boolean fitOrFail(FitRequest request) {
        return Defects.contain("reading the unit or storing its result", () -> fit(request))
                .orElse(reason -> fail(request.unit(), reason));
    }

    /** A unit left pending would hold up the results across all surveys. The failure also meets its later requests. */
    private boolean fail(Unit unit, String reason) {
        Estimation<?, ?> failing = Estimation.failing(role.model(), unit.survey(), reason);
        return database.inTransaction("store a unit's failure", handle -> {
            long revision = new UnitLedger(handle, unit.survey()).revisionOf(unit);
            return publish(handle, failing.failure(unit, revision, reason));
        });
    }

    private boolean fit(FitRequest request) {
        Optional<Job> job = database.inTransaction("read a unit's input", handle -> input(handle, request));
        if (job.isEmpty()) {
            runner.metrics().counter("krill.fits.skipped").increment();
            return false;
        }
        Unit unit = request.unit();
        Estimation<?, ?> estimation = job.get().estimation();
        long revision = job.get().revision();
        Result result = runner.run(
                        role.kind() + "/" + unit.key(), threads -> estimation.result(unit, revision, threads))
                .orElse(reason -> estimation.failure(unit, revision, reason));
        boolean published = database.inTransaction("store a result", handle -> publish(handle, result));
        if (published && request.arrived() != null) {
            Timer.builder("krill.result.delay")
                    .publishPercentileHistogram()
                    .maximumExpectedValue(Duration.ofMinutes(30))
                    .register(runner.metrics())
                    .record(Duration.between(request.arrived(), Instant.now()));
        }
        return published;
    }

    /** The unit's latest input; empty if the request has been met. */
    private Optional<Job> input(Handle handle, FitRequest request) {
        ProjectedSurvey survey = ProjectedSurvey.lock(handle, request.unit().survey());
        return request.unmetIn(survey.units().states())
                .map(state -> new Job(role.estimation(survey), state.revision()));
    }

    private boolean publish(Handle handle, Result fitted) {
        Result result = Announcements.sendable(role.kind(), fitted);
        ProjectedSurvey survey = ProjectedSurvey.lock(handle, result.survey());
        if (!survey.units().store(result)) {
            return false;
        }
        // If the survey has moved on, the trace that it holds is that of a later upload.
        boolean latest = survey.revision() == result.revision();
        outbox.enqueue(handle, Announcements.of(role.kind(), result, latest ? survey.traceparent() : null));
        outbox.enqueue(handle, role.report(survey));
        return true;
    }
}
