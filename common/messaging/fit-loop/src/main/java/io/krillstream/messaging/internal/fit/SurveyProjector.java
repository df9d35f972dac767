package io.krillstream.messaging.internal.fit;

import io.krillstream.messaging.internal.kafka.DeadLetters;
import io.krillstream.messaging.internal.outbox.OutboxRelay;
import io.krillstream.messaging.internal.outbox.Transaction;
import io.krillstream.survey.estimator.Estimator;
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
import javax.sql.DataSource;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.eclipse.microprofile.reactive.messaging.Incoming;

/** Follows the survey topic. Each whole revision is applied, and the units it affects are queued, in one transaction. */
@ApplicationScoped
class SurveyProjector {
    private static final String CHANNEL = "surveys";

    private final Estimator<?, ?> estimator;
    private final DataSource database;
    private final DeadLetters deadLetters;
    private final OutboxRelay relay;

    SurveyProjector(Estimator<?, ?> estimator, DataSource database, DeadLetters deadLetters, OutboxRelay relay) {
        this.estimator = estimator;
        this.database = database;
        this.deadLetters = deadLetters;
        this.relay = relay;
    }

    @Incoming(CHANNEL)
    @Blocking("projector")
    void project(ConsumerRecords<String, String> batch) {
        Map<String, List<Arrival>> bySurvey = new LinkedHashMap<>();
        for (ConsumerRecord<String, String> record : batch) {
            deadLetters
                    .read(record, Arrival::of)
                    .ifPresent(arrival -> bySurvey.computeIfAbsent(arrival.survey(), name -> new ArrayList<>())
                            .add(arrival));
        }
        bySurvey.forEach((survey, arrivals) -> {
            if (Transaction.run(
                    database, "take in survey events", transaction -> takeIn(transaction, survey, arrivals))) {
                relay.wake();
            }
        });
    }

    /** Returns whether the survey has reached a new revision. */
    private boolean takeIn(Transaction transaction, String name, List<Arrival> arrivals) throws SQLException {
        ProjectedSurvey survey = ProjectedSurvey.lock(transaction, name);
        long before = survey.revision();
        Inbox inbox = new Inbox(transaction, name);
        inbox.add(
                arrivals.stream().filter(arrival -> arrival.revision() > before).toList());

        UnitLedger ledger = new UnitLedger(transaction, estimator.kind(), name);
        Map<Unit, FitRequest> requests = new TreeMap<>();
        for (Optional<Inbox.Whole> changes = inbox.take(before + 1);
                changes.isPresent();
                changes = inbox.take(survey.revision() + 1)) {
            survey.advance(changes.get());
            for (Unit unit : ledger.noteChanges(survey.estimation(estimator), survey.revision())) {
                requests.put(unit, new FitRequest(unit, survey.revision(), survey.arrived()));
            }
        }
        if (survey.revision() == before) {
            return false;
        }
        transaction.publish(requests.values().stream()
                .map(request -> request.onWorkTopic(estimator.kind()))
                .toList());
        ledger.announce(survey.revision(), survey.arrived());
        return true;
    }
}
