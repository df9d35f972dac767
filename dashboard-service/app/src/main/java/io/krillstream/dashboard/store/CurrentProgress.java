package io.krillstream.dashboard.store;

import io.krillstream.exchange.event.Progress;
import io.krillstream.exchange.event.SurveyProgress;
import io.krillstream.survey.Names;
import io.krillstream.survey.internal.Json;
import io.krillstream.survey.result.Stage;
import io.krillstream.survey.result.Unit;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** How far each estimator has come with each survey, as far as its results have reached this service. */
@ApplicationScoped
public class CurrentProgress {
    private static final String REPORT = "progress";
    private static final String ENTRY = "entry";

    private final Shelf shelf;
    private final CurrentResults results;
    private final Map<String, Long> summedRevisions = new HashMap<>();

    CurrentProgress(Shelf shelf, CurrentResults results) {
        this.shelf = shelf;
        this.results = results;
    }

    /** Returns whether the report is news. */
    public synchronized boolean offer(Progress report) {
        Optional<Progress> known = report(report.survey(), report.kind());
        if (known.isPresent() && !report.isAheadOf(known.get())) {
            return false;
        }
        summedRevisions.merge(
                report.kind(), report.revision() - known.map(Progress::revision).orElse(0L), Long::sum);
        shelf.put(Shelf.key(REPORT, report.survey(), report.kind()), Json.write(report));
        keepEntry(report);
        return true;
    }

    /** A result has come, so fewer of its survey's units may be pending. */
    public synchronized void resultCame(String survey) {
        entries(survey).stream()
                .filter(entry -> !entry.pending().isEmpty())
                .forEach(entry -> report(survey, entry.kind()).ifPresent(this::keepEntry));
    }

    /** The surveys that some estimator has reported on, in order. */
    public Stream<String> surveys() {
        return shelf.namesUnder(Shelf.key(ENTRY));
    }

    public synchronized List<SurveyProgress.Entry> entries(String survey) {
        if (survey.equals(Names.ALL_SURVEYS)) {
            // News of any survey can change these, so they are worked out when they are wanted.
            return shelf.under(Shelf.key(REPORT, survey)).stream()
                    .map(json -> entry(Json.read(json, Progress.class)))
                    .toList();
        }
        return shelf.under(Shelf.key(ENTRY, survey)).stream()
                .map(json -> Json.read(json, SurveyProgress.Entry.class))
                .toList();
    }

    private Optional<Progress> report(String survey, String kind) {
        return Optional.ofNullable(shelf.get(Shelf.key(REPORT, survey, kind)))
                .map(json -> Json.read(json, Progress.class));
    }

    private void keepEntry(Progress report) {
        shelf.put(Shelf.key(ENTRY, report.survey(), report.kind()), Json.write(entry(report)));
    }

    /** A unit is pending until its result is here, whatever the estimator says: the two come by different topics. */
    private SurveyProgress.Entry entry(Progress report) {
        List<Progress.UnitRevision> units = report.latest().stream()
                .filter(latest -> report.allRevisions() != null || latest.kind().equals(report.kind()))
                .toList();
        // A survey's advice is no unit. It follows the last of them, and is pending only while nothing else is.
        List<Unit> pending = (units.stream().allMatch(this::has) ? report.latest() : units)
                .stream()
                        .filter(latest -> !has(latest))
                        .map(Progress.UnitRevision::unit)
                        .toList();
        return new SurveyProgress.Entry(
                report.kind(),
                report.survey(),
                report.revision(),
                report.arrived(),
                units.size(),
                isOvertaken(report) ? List.of(Unit.ALL_SURVEYS) : pending);
    }

    /** Whether a survey has moved on since the results across surveys were made. */
    private boolean isOvertaken(Progress report) {
        return report.allRevisions() != null && report.allRevisions() < summedRevisions.getOrDefault(report.kind(), 0L);
    }

    private boolean has(Progress.UnitRevision latest) {
        return results.hasReached(
                latest.kind(), latest.unit(), new CurrentResults.Stamp(latest.revision(), Stage.FINAL));
    }
}
