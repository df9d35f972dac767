package io.krillstream.messaging.fit.workers;

import io.krillstream.exchange.event.CloudEvent;
import io.krillstream.exchange.event.Progress;
import io.krillstream.messaging.fit.rules.FitRequest;
import io.krillstream.messaging.fit.store.FollowedLedger;
import io.krillstream.messaging.kafka.DeadLetters;
import io.krillstream.messaging.outbox.OutboxRelay;
import io.krillstream.messaging.outbox.Transaction;
import io.krillstream.survey.estimator.Estimator;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.result.Stage;
import jakarta.enterprise.context.ApplicationScoped;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.sql.DataSource;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;

/** Keeps what the followed estimators publish, and then asks for the results across surveys to be looked at. */
@ApplicationScoped
public class Following {

    private final Estimator<?, ?> estimator;
    private final DataSource database;
    private final DeadLetters deadLetters;
    private final OutboxRelay relay;

    Following(Estimator<?, ?> estimator, DataSource database, DeadLetters deadLetters, OutboxRelay relay) {
        this.estimator = estimator;
        this.database = database;
        this.deadLetters = deadLetters;
        this.relay = relay;
    }

    /** Takes records of their result topics, and of the progress topic. */
    public void take(ConsumerRecords<String, String> batch) {
        List<ConsumerRecord<String, String>> records = new ArrayList<>();
        List<Record> news = new ArrayList<>();
        for (ConsumerRecord<String, String> record : batch) {
            deadLetters.read(record, this::wanted).ifPresent(data -> {
                records.add(record);
                news.add(data);
            });
        }
        if (!news.isEmpty()) {
            deadLetters.actOn(
                    records,
                    () -> Transaction.run(database, "keep followed results", transaction -> keep(transaction, news)));
            relay.wake();
        }
    }

    private Optional<Record> wanted(CloudEvent event) {
        return switch (event.type()) {
            case CloudEvent.RESULT ->
                Optional.of(event.dataAs(Result.class))
                        .filter(result -> result.stage() == Stage.FINAL
                                && estimator.follows().values().stream()
                                        .anyMatch(kinds -> kinds.contains(result.kind())))
                        .map(Record.class::cast);
            case CloudEvent.PROGRESS ->
                Optional.of(event.dataAs(Progress.class))
                        .filter(report -> estimator.follows().containsKey(report.kind()))
                        .map(Record.class::cast);
            default -> Optional.empty();
        };
    }

    private int keep(Transaction transaction, List<Record> news) throws SQLException {
        FollowedLedger ledger = new FollowedLedger(transaction);
        for (Record data : news) {
            if (data instanceof Result result) {
                ledger.keep(result);
            } else {
                ledger.keep((Progress) data);
            }
        }
        transaction.publish(List.of(Announcements.of(estimator.kind(), FitRequest.SYNTHESES)));
        return news.size();
    }
}
