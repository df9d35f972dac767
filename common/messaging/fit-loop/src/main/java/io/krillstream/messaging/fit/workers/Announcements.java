package io.krillstream.messaging.fit.workers;

import io.krillstream.exchange.event.CloudEvent;
import io.krillstream.exchange.event.HistoryEntry;
import io.krillstream.exchange.event.KindAnnouncement;
import io.krillstream.exchange.event.Progress;
import io.krillstream.exchange.event.Topics;
import io.krillstream.messaging.fit.rules.FitRequest;
import io.krillstream.messaging.fit.rules.UnitState;
import io.krillstream.messaging.fit.store.ProjectedSurvey;
import io.krillstream.messaging.kafka.Outgoing;
import io.krillstream.survey.Names;
import io.krillstream.survey.estimator.Model;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.result.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The records that make results, progress, requests to fit and kinds known. */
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

    /** Reports on a survey. Once nothing is pending, it also asks for the results across surveys to be looked at. */
    static List<Outgoing> ofProgress(
            String kind, ProjectedSurvey survey, List<UnitState> states, List<Progress.UnitRevision> advice) {
        List<Outgoing> records = new ArrayList<>();
        List<Unit> pending = states.stream()
                .filter(UnitState::isPending)
                .map(UnitState::unit)
                .toList();
        if (!survey.name().equals(Names.ALL_SURVEYS)) {
            List<Progress.UnitRevision> latest = Stream.concat(
                            states.stream()
                                    .map(state -> new Progress.UnitRevision(kind, state.unit(), state.revision())),
                            advice.stream())
                    .toList();
            records.add(
                    of(new Progress(kind, survey.name(), survey.revision(), null, survey.arrived(), pending, latest)));
        }
        if (pending.isEmpty()) {
            records.add(of(kind, FitRequest.SYNTHESES));
        }
        return records;
    }

    /** Describes every kind of result that the model gives. */
    static List<Outgoing> ofKinds(Model model) {
        return model.kindDescriptions().stream()
                .map(description -> KindAnnouncement.of(model.kind(), description))
                .map(kind -> Outgoing.of(
                        Topics.KINDS, kind.kind(), CloudEvent.of(model.kind(), CloudEvent.KIND, null, kind)))
                .toList();
    }

    static Outgoing of(String kind, FitRequest request) {
        return Outgoing.of(Topics.work(kind), request.unit().key(), request.asEvent(kind));
    }

    static Outgoing of(Progress progress) {
        return Outgoing.of(
                Topics.PROGRESS,
                progress.key(),
                CloudEvent.of(progress.kind(), CloudEvent.PROGRESS, progress.survey(), progress));
    }
}
