package io.krillstream.messaging.internal.fit;

import io.krillstream.messaging.internal.kafka.Outgoing;
import io.krillstream.survey.Names;
import io.krillstream.survey.event.CloudEvent;
import io.krillstream.survey.event.HistoryEntry;
import io.krillstream.survey.event.Topics;
import io.krillstream.survey.result.Progress;
import io.krillstream.survey.result.Result;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The records that make a result known. */
final class Announcements {
    private Announcements() {}

    /** The result itself, or a failure in its place if no broker would take it. */
    static Result sendable(String estimator, Result result) {
        String remedy = result.survey().equals(Names.ALL_SURVEYS) ? "Choose fewer surveys" : "Use fewer length classes";
        return of(estimator, result, null).get(0).isTooLarge()
                ? result.failed("the result is larger than 1 MB. " + remedy)
                : result;
    }

    static List<Outgoing> of(String estimator, Result result, @Nullable String traceparent) {
        return List.of(
                Outgoing.of(
                        Topics.results(estimator),
                        result.key(),
                        CloudEvent.of(estimator, CloudEvent.RESULT, result.survey(), result)
                                .traced(traceparent)),
                Outgoing.of(
                        Topics.HISTORY,
                        result.key(),
                        CloudEvent.of(estimator, CloudEvent.HISTORY, result.survey(), HistoryEntry.of(result))));
    }

    static Outgoing of(Progress progress) {
        return Outgoing.of(
                Topics.PROGRESS,
                progress.key(),
                CloudEvent.of(progress.kind(), CloudEvent.PROGRESS, progress.survey(), progress));
    }
}
