package io.krillstream.messaging.fit.workers;

import io.krillstream.messaging.fit.rules.Arrival;
import io.krillstream.messaging.fit.rules.ChangedUnits;
import io.krillstream.messaging.fit.rules.FitRequest;
import io.krillstream.messaging.fit.rules.WholeRevision;
import io.krillstream.messaging.fit.store.Inbox;
import io.krillstream.messaging.fit.store.ProjectedSurvey;
import io.krillstream.messaging.fit.store.SurveyMemory;
import io.krillstream.messaging.fit.store.UnitLedger;
import io.krillstream.messaging.kafka.DeadLetters;
import io.krillstream.messaging.kafka.Defects;
import io.krillstream.messaging.outbox.OutboxRelay;
import io.krillstream.messaging.outbox.Transaction;
import io.krillstream.survey.Names;
import io.krillstream.survey.estimator.Estimation;
import io.krillstream.survey.estimator.Estimator;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.result.Unit;
import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.enterprise.context.ApplicationScoped;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicBoolean;
import javax.sql.DataSource;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.jspecify.annotations.Nullable;

/** Follows the survey topic. Each whole revision is applied, and the units it affects are queued, in one transaction. */
@ApplicationScoped
class SurveyProjector {
    private static final String CHANNEL = "surveys";

    private record Delivery(ConsumerRecord<String, String> record, Arrival arrival) {}

    private final Estimator<?, ?> estimator;
    private final DataSource database;
    private final DeadLetters deadLetters;
    private final OutboxRelay relay;
    private final SurveyMemory memory;
    private final Attempts attempts;

    SurveyProjector(
            Estimator<?, ?> estimator,
            DataSource database,
            DeadLetters deadLetters,
            OutboxRelay relay,
            SurveyMemory memory,
            Attempts attempts) {
        this.memory = memory;
        this.attempts = attempts;
        this.estimator = estimator;
        this.database = database;
        this.deadLetters = deadLetters;
        this.relay = relay;
    }

    @Incoming(CHANNEL)
    @Blocking("projector")
    void project(ConsumerRecords<String, String> batch) {
        Map<String, List<Delivery>> bySurvey = new LinkedHashMap<>();
        for (ConsumerRecord<String, String> record : batch) {
            deadLetters
                    .read(record, Arrival::of)
                    .ifPresent(arrival -> bySurvey.computeIfAbsent(arrival.survey(), name -> new ArrayList<>())
                            .add(new Delivery(record, arrival)));
        }
        bySurvey.forEach((survey, deliveries) -> deadLetters.actOn(
                deliveries.stream().map(Delivery::record).toList(),
                () -> project(survey, deliveries.stream().map(Delivery::arrival).toList())));
    }

    private void project(String survey, List<Arrival> arrivals) {
        AtomicBoolean due = new AtomicBoolean();
        Defects.contain(
                "keeping the survey's events",
                () -> due.set(Transaction.run(
                        database, "keep survey events", transaction -> keep(transaction, survey, arrivals))),
                reason -> {
                    holdBack(survey, reason);
                    throw new IllegalStateException(reason);
                });
        while (due.getAndSet(false)) {
            // If it is the loading that kills, the survey still moves on, so that a later undo can reach it.
            attempts.run(
                    "reading the survey " + survey,
                    () -> takeIn(survey, null, due),
                    reason -> attempts.run(
                            "storing the survey " + survey,
                            () -> takeIn(survey, reason, due),
                            worse -> holdBack(survey, worse)));
        }
    }

    /** Notes in {@code due} whether a whole revision is still waiting. */
    private void takeIn(String survey, @Nullable String whyNotToLoad, AtomicBoolean due) {
        Defects.contain(
                "taking in the survey's next revision",
                () -> {
                    due.set(Transaction.run(
                            database,
                            "take in survey events",
                            transaction -> takeIn(transaction, survey, whyNotToLoad)));
                    relay.wake();
                },
                reason -> holdBack(survey, reason));
    }

    /** Says that a survey cannot move on. The events that it has kept are tried again with the next that comes. */
    private void holdBack(String name, String reason) {
        if (name.equals(Names.ALL_SURVEYS)) {
            // It has no unit to report on, so its events become dead letters.
            throw new IllegalStateException(reason);
        }
        Transaction.run(database, "store a survey's failure", transaction -> fail(transaction, name, reason));
        relay.wake();
    }

    /** The failure has the revision that the survey is held at, so that any result of a later one replaces it. */
    private Result fail(Transaction transaction, String name, String reason) throws SQLException {
        ProjectedSurvey survey = ProjectedSurvey.lock(transaction, name);
        Estimation<?, ?> failing = Estimation.failing(estimator, name, reason);
        Result failure = failing.failure(new Unit(name, null, null), survey.revision(), reason);
        UnitLedger ledger = new UnitLedger(transaction, name);
        ledger.storeFailure(failure);
        transaction.publish(Announcements.of(estimator.kind(), failure, null));
        SurveyReport.publish(transaction, estimator, survey, ledger);
        return failure;
    }

    /** Returns whether the next revision is whole. */
    private static boolean keep(Transaction transaction, String name, List<Arrival> arrivals) throws SQLException {
        long reached = ProjectedSurvey.lock(transaction, name).revision();
        Inbox inbox = new Inbox(transaction, name);
        inbox.add(arrivals.stream()
                .filter(arrival -> arrival.revision() > reached)
                .toList());
        return inbox.whole(reached + 1).isPresent();
    }

    /**
     * Applies the whole revisions, and returns whether one is left. That happens when they are not to be loaded: the
     * newest of several may have mended the survey, so it is left for a try of its own.
     */
    private boolean takeIn(Transaction transaction, String name, @Nullable String whyNotToLoad) throws SQLException {
        ProjectedSurvey survey = ProjectedSurvey.lock(transaction, name);
        Inbox inbox = new Inbox(transaction, name);
        UnitLedger ledger = new UnitLedger(transaction, name);
        Map<Unit, FitRequest> requests = new TreeMap<>();
        Optional<WholeRevision> next = inbox.whole(survey.revision() + 1);
        while (next.isPresent()) {
            survey.advance(next.get(), estimator, whyNotToLoad);
            // The survey that stands for all has settings only. A unit of it would pass for a request to synthesise.
            Map<Unit, String> changed = name.equals(Names.ALL_SURVEYS)
                    ? Map.of()
                    : ChangedUnits.between(ledger.states(), survey.estimation(estimator, memory));
            ledger.noteChanges(changed, survey.revision());
            changed.keySet()
                    .forEach(unit -> requests.put(unit, new FitRequest(unit, survey.revision(), survey.arrived())));
            next = inbox.whole(survey.revision() + 1);
            if (whyNotToLoad != null && inbox.whole(survey.revision() + 2).isEmpty()) {
                break;
            }
        }
        transaction.publish(requests.values().stream()
                .map(request -> Announcements.of(estimator.kind(), request))
                .toList());
        SurveyReport.publish(transaction, estimator, survey, ledger);
        return next.isPresent();
    }
}
