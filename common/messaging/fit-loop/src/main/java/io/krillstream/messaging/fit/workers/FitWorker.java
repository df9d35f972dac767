package io.krillstream.messaging.fit.workers;

import io.krillstream.messaging.fit.rules.FitRequest;
import io.krillstream.messaging.fit.rules.UnitState;
import io.krillstream.messaging.fit.store.ProjectedSurvey;
import io.krillstream.messaging.fit.store.SurveyMemory;
import io.krillstream.messaging.fit.store.UnitLedger;
import io.krillstream.messaging.kafka.DeadLetters;
import io.krillstream.messaging.kafka.Defects;
import io.krillstream.messaging.outbox.OutboxRelay;
import io.krillstream.messaging.outbox.Transaction;
import io.krillstream.survey.estimator.Estimation;
import io.krillstream.survey.estimator.Estimator;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.result.Unit;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.enterprise.context.ApplicationScoped;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import javax.sql.DataSource;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.eclipse.microprofile.reactive.messaging.Incoming;

/** Takes units from the work topic, fits them with no lock held, and publishes the results. */
@ApplicationScoped
class FitWorker {
    private static final String CHANNEL = "work";

    private record Job(Estimation<?, ?> estimation, long revision) {}

    private final Estimator<?, ?> estimator;
    private final DataSource database;
    private final DeadLetters deadLetters;
    private final OutboxRelay relay;
    private final MeterRegistry metrics;
    private final int threads;
    private final FitRunner runner;
    private final SurveyMemory memory;
    private final Attempts attempts;

    FitWorker(
            Estimator<?, ?> estimator,
            DataSource database,
            DeadLetters deadLetters,
            OutboxRelay relay,
            MeterRegistry metrics,
            FitConfig config,
            SurveyMemory memory,
            Attempts attempts) {
        this.memory = memory;
        this.attempts = attempts;
        this.runner = new FitRunner(new TimeLimit(config.timeLimit()), metrics);
        this.estimator = estimator;
        this.database = database;
        this.deadLetters = deadLetters;
        this.relay = relay;
        this.metrics = metrics;
        this.threads = config.threads().orElse(Runtime.getRuntime().availableProcessors());
    }

    @Incoming(CHANNEL)
    @Blocking("fitter")
    void work(ConsumerRecord<String, String> record) {
        deadLetters
                .read(record, FitRequest::read)
                .ifPresent(request -> deadLetters.actOn(List.of(record), () -> meet(request)));
    }

    private void meet(FitRequest request) {
        if (request.unit().equals(Unit.ALL_SURVEYS)) {
            SynthesisWorker syntheses = new SynthesisWorker(estimator, database, memory, threads, runner);
            attempts.run("making the results across surveys", syntheses::refresh, syntheses::fail);
            relay.wake();
        } else {
            Unit unit = request.unit();
            attempts.run(
                    taskOf(unit),
                    () -> Defects.contain(
                            "reading the unit or storing its result", () -> fit(request), reason -> fail(unit, reason)),
                    reason -> giveUp(unit, reason));
        }
    }

    /** The survey's other units may well be as deadly, and every death holds up the other surveys. So each gets one try. */
    private void giveUp(Unit unit, String reason) {
        fail(unit, reason);
        Transaction.run(
                        database,
                        "list a survey's units",
                        transaction -> new UnitLedger(transaction, unit.survey()).states())
                .stream()
                .filter(UnitState::isPending)
                .forEach(state -> attempts.allowOneTry(taskOf(state.unit())));
    }

    private static String taskOf(Unit unit) {
        return "fitting " + unit.key();
    }

    /** A unit left pending would hold up the results across all surveys. The failure also meets its later requests. */
    private void fail(Unit unit, String reason) {
        Estimation<?, ?> failing = Estimation.failing(estimator, unit.survey(), reason);

        Transaction.run(
                database,
                "store a unit's failure",
                transaction -> publish(
                        transaction,
                        failing.failure(unit, new UnitLedger(transaction, unit.survey()).revisionOf(unit), reason)));
        relay.wake();
    }

    private void fit(FitRequest request) {
        Optional<Job> job =
                Transaction.run(database, "read a unit's input", transaction -> input(transaction, request));
        if (job.isEmpty()) {
            metrics.counter("krill.fits.skipped").increment();
            return;
        }

        Estimation<?, ?> estimation = job.get().estimation();
        long revision = job.get().revision();
        Result result = runner.run(
                () -> estimation.result(request.unit(), revision, threads),
                reason -> estimation.failure(request.unit(), revision, reason));
        if (Transaction.run(database, "store a result", transaction -> publish(transaction, result))) {
            relay.wake();
            if (request.arrived() != null) {
                Timer.builder("krill.result.delay")
                        .publishPercentileHistogram()
                        .maximumExpectedValue(Duration.ofMinutes(30))
                        .register(metrics)
                        .record(Duration.between(request.arrived(), Instant.now()));
            }
        }
    }

    /** The unit's latest input; empty if the request has been met. */
    private Optional<Job> input(Transaction transaction, FitRequest request) throws SQLException {
        String name = request.unit().survey();
        ProjectedSurvey survey = ProjectedSurvey.lock(transaction, name);
        Optional<UnitState> wanted = request.unmetIn(new UnitLedger(transaction, name).states());
        return wanted.isEmpty()
                ? Optional.empty()
                : Optional.of(new Job(
                        survey.estimation(estimator, memory), wanted.get().revision()));
    }

    private boolean publish(Transaction transaction, Result fitted) throws SQLException {
        String kind = estimator.kind();
        Result result = Announcements.sendable(kind, fitted);
        ProjectedSurvey survey = ProjectedSurvey.lock(transaction, result.survey());
        UnitLedger ledger = new UnitLedger(transaction, result.survey());
        if (!ledger.store(result)) {
            return false;
        }
        // If the survey has moved on, the trace that it holds is that of a later upload.
        boolean latest = survey.revision() == result.revision();
        transaction.publish(Announcements.of(kind, result, latest ? survey.traceparent() : null));
        SurveyReport.publish(transaction, estimator, survey, ledger);
        return true;
    }
}
