package io.krillstream.messaging.internal.fit;

import io.krillstream.messaging.internal.kafka.DeadLetters;
import io.krillstream.messaging.internal.outbox.OutboxRelay;
import io.krillstream.messaging.internal.outbox.Transaction;
import io.krillstream.survey.estimator.Estimation;
import io.krillstream.survey.estimator.Estimator;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.result.Unit;
import io.micrometer.core.instrument.MeterRegistry;
import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.enterprise.context.ApplicationScoped;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.OptionalInt;
import javax.sql.DataSource;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.eclipse.microprofile.config.inject.ConfigProperty;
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

    FitWorker(
            Estimator<?, ?> estimator,
            DataSource database,
            DeadLetters deadLetters,
            OutboxRelay relay,
            MeterRegistry metrics,
            @ConfigProperty(name = "krill.fit.threads") OptionalInt threads,
            @ConfigProperty(name = "krill.fit.time-limit") Duration limit) {
        this.runner = new FitRunner(new TimeLimit(limit), metrics);
        this.estimator = estimator;
        this.database = database;
        this.deadLetters = deadLetters;
        this.relay = relay;
        this.metrics = metrics;
        this.threads = threads.orElse(Runtime.getRuntime().availableProcessors());
    }

    @Incoming(CHANNEL)
    @Blocking("fitter")
    void work(ConsumerRecord<String, String> record) {
        deadLetters.read(record, FitRequest::read).ifPresent(this::fit);
    }

    private void fit(FitRequest request) {
        if (request.unit().equals(Unit.ALL_SURVEYS)) {
            new SynthesisWorker(estimator, database, threads, runner).refresh();
            relay.wake();
            return;
        }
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
                io.micrometer.core.instrument.Timer.builder("krill.result.delay")
                        .publishPercentileHistogram()
                        .maximumExpectedValue(Duration.ofMinutes(30))
                        .register(metrics)
                        .record(Duration.between(request.arrived(), Instant.now()));
            }
        }
    }

    /**
     * The unit's latest input, which also meets the newer requests behind this one; empty if this one has been met. To
     * leave the work to the newest request would starve a unit whose hauls come faster than the queue moves.
     */
    private Optional<Job> input(Transaction transaction, FitRequest request) throws SQLException {
        ProjectedSurvey survey =
                ProjectedSurvey.lock(transaction, request.unit().survey());
        Optional<UnitLedger.Line> wanted = new UnitLedger(
                        transaction, estimator.kind(), request.unit().survey())
                .lines().stream()
                        .filter(line -> line.unit().equals(request.unit())
                                && line.isPending()
                                && line.resultRevision() < request.revision())
                        .findAny();
        return wanted.isEmpty()
                ? Optional.empty()
                : Optional.of(new Job(survey.estimation(estimator), wanted.get().revision()));
    }

    private boolean publish(Transaction transaction, Result fitted) throws SQLException {
        String kind = estimator.kind();
        Result result = Announcements.sendable(kind, fitted);
        ProjectedSurvey survey = ProjectedSurvey.lock(transaction, result.survey());
        UnitLedger ledger = new UnitLedger(transaction, kind, result.survey());
        if (!ledger.store(result)) {
            return false;
        }
        // If the survey has moved on, the trace that it holds is that of a later upload.
        boolean latest = survey.revision() == result.revision();
        transaction.publish(Announcements.of(kind, result, latest ? survey.traceparent() : null));

        ledger.announce(survey.revision(), survey.arrived());
        return true;
    }
}
