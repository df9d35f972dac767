package io.krillstream.messaging.fit.workers;

import io.krillstream.exchange.event.CloudEvent;
import io.krillstream.exchange.event.Progress;
import io.krillstream.messaging.fit.rules.FitRequest;
import io.krillstream.messaging.fit.store.FollowedLedger;
import io.krillstream.messaging.kafka.DeadLetters;
import io.krillstream.messaging.outbox.Database;
import io.krillstream.messaging.outbox.OutboxRelay;
import io.krillstream.survey.estimator.Follower;
import io.krillstream.survey.result.Result;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;

/** Stores what the estimators publish for a follower, and then asks for its result to be brought up to date. */
@Singleton
public record FollowedResultsListener(Database database, OutboxRelay outbox, DeadLetters deadLetters) {
    /** Takes records of the estimators' result topics, and of the progress topic. */
    public void take(Follower<?, ?, ?> follower, ConsumerRecords<String, String> batch) {
        List<ConsumerRecord<String, String>> records = new ArrayList<>();
        List<Consumer<FollowedLedger>> writes = new ArrayList<>();
        for (ConsumerRecord<String, String> record : batch) {
            deadLetters
                    .read(record, event -> writeOf(event, follower.follows()))
                    .ifPresent(write -> {
                        records.add(record);
                        writes.add(write);
                    });
        }
        if (!writes.isEmpty()) {
            deadLetters.actOn(records, () -> store(follower.kind(), writes));
        }
    }

    /** Empty if the event is of nothing that is followed. */
    private static Optional<Consumer<FollowedLedger>> writeOf(CloudEvent event, Map<String, Set<String>> follows) {
        return switch (event.type()) {
            case CloudEvent.RESULT ->
                Optional.of(event.dataAs(Result.class))
                        .filter(result -> follows.values().stream().anyMatch(kinds -> kinds.contains(result.kind())))
                        .map(result -> ledger -> ledger.keep(result));
            case CloudEvent.PROGRESS ->
                Optional.of(event.dataAs(Progress.class))
                        .filter(report -> follows.containsKey(report.kind()))
                        .map(report -> ledger -> ledger.keep(report));
            default -> Optional.empty();
        };
    }

    private void store(String kind, List<Consumer<FollowedLedger>> writes) {
        database.useTransaction("keep followed results", handle -> {
            writes.forEach(write -> write.accept(new FollowedLedger(handle)));
            outbox.enqueue(handle, List.of(Announcements.of(kind, FitRequest.SYNTHESES)));
        });
    }
}
