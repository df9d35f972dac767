package io.krillstream.dashboard.live;

import io.krillstream.dashboard.store.CurrentProgress;
import io.krillstream.dashboard.store.CurrentResults;
import io.krillstream.dashboard.store.KnownKinds;
import io.krillstream.dashboard.store.ResultHistory;
import io.krillstream.exchange.event.CloudEvent;
import io.krillstream.exchange.event.HistoryEntry;
import io.krillstream.exchange.event.KindAnnouncement;
import io.krillstream.exchange.event.Progress;
import io.krillstream.messaging.kafka.DeadLetters;
import io.krillstream.survey.Names;
import io.krillstream.survey.result.Result;
import io.quarkus.runtime.Quarkus;
import io.smallrye.common.annotation.Blocking;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.h2.mvstore.MVStoreException;
import org.jboss.logging.Logger;

/** Reads every partition of the result, progress, history and kind topics. */
@Singleton
record ResultConsumer(
        CurrentResults current,
        CurrentProgress progress,
        ResultHistory history,
        KnownKinds kinds,
        LiveUpdates updates,
        ResultTopics topics,
        DeadLetters deadLetters) {
    private static final String CHANNEL = "results";

    private static final Logger LOG = Logger.getLogger(ResultConsumer.class);

    @Incoming(CHANNEL)
    @Blocking
    void consume(ConsumerRecords<String, String> batch) {
        try {
            for (ConsumerRecord<String, String> record : batch) {
                deadLetters.read(record, ResultConsumer::data).ifPresent(this::store);
                topics.markRead(record);
            }
        } catch (MVStoreException e) {
            // Stop, or old results would be served as the current ones.
            LOG.fatal("The results cannot be kept in the folder for temporary files. Is its disk full?", e);
            Quarkus.asyncExit(1);
            throw e;
        }
    }

    private static Optional<Record> data(CloudEvent event) {
        return switch (event.type()) {
            case CloudEvent.RESULT -> Optional.of(event.dataAs(Result.class));
            case CloudEvent.PROGRESS -> Optional.of(event.dataAs(Progress.class));
            case CloudEvent.HISTORY -> Optional.of(event.dataAs(HistoryEntry.class));
            case CloudEvent.KIND -> Optional.of(event.dataAs(KindAnnouncement.class));
            default -> Optional.empty();
        };
    }

    private void store(Record data) {
        if (data instanceof HistoryEntry entry) {
            history.offer(entry);
        } else if (data instanceof KindAnnouncement kind) {
            kinds.offer(kind);
        } else if (data instanceof Result result && current.offer(result)) {
            // The history topic may lag, and a page that hears of this result will ask for its history.
            history.offer(HistoryEntry.of(result));
            progress.resultArrived(result.survey());
            updates.announce(new LiveUpdates.Update("result", result));
            announceProgress(result.survey());
        } else if (data instanceof Progress report) {
            storeProgress(report);
        }
    }

    /** An estimator's new version marks results of every survey. */
    private void storeProgress(Progress report) {
        Progress.Build build = report.build();
        boolean newVersion = updates.hasListeners()
                && build != null
                && progress.versions().stream()
                        .anyMatch(known -> known.estimator().equals(report.kind())
                                && !known.version().equals(build.version()));
        if (progress.offer(report)) {
            (newVersion ? progress.surveys() : Stream.of(report.survey())).forEach(this::announceProgress);
        }
    }

    /** A change to one survey can change its own progress, and that of the results across surveys. */
    private void announceProgress(String survey) {
        if (updates.hasListeners()) {
            Stream.of(Names.ALL_SURVEYS, survey)
                    .distinct()
                    .flatMap(name -> progress.entries(name).stream())
                    .forEach(entry -> updates.announce(new LiveUpdates.Update("progress", entry)));
        }
    }
}
