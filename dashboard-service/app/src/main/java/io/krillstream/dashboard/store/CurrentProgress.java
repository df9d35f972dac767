package io.krillstream.dashboard.store;

import static java.util.Objects.requireNonNullElse;

import io.krillstream.exchange.event.EstimatorVersion;
import io.krillstream.exchange.event.Progress;
import io.krillstream.exchange.event.SurveyProgress;
import io.krillstream.survey.Names;
import io.krillstream.survey.internal.Json;
import io.krillstream.survey.internal.Release;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.result.Unit;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** How far each estimator has come with each survey, as far as its results have reached this service. */
@ApplicationScoped
public class CurrentProgress {
    private static final String REPORT = "progress";
    private static final String ENTRY = "entry";

    private final DiskMap disk;
    private final CurrentResults results;
    private final Map<String, Long> summedRevisions = new HashMap<>();

    CurrentProgress(DiskMap disk, CurrentResults results) {
        this.disk = disk;
        this.results = results;
    }

    /** Stores a report if it is newer than the stored one. Returns whether it was stored. */
    public synchronized boolean offer(Progress report) {
        Optional<Progress> known = report(report.survey(), report.kind());
        if (known.isPresent() && !report.isAheadOf(known.get())) {
            return false;
        }
        summedRevisions.merge(
                report.kind(), report.revision() - known.map(Progress::revision).orElse(0L), Long::sum);
        disk.put(DiskMap.key(REPORT, report.survey(), report.kind()), Json.write(report));
        storeEntry(report);
        return true;
    }

    /** Updates which of a survey's units are pending, after one of its results has been stored. */
    public synchronized void resultArrived(String survey) {
        entries(survey).stream()
                .filter(entry -> !entry.pending().isEmpty())
                .forEach(entry -> report(survey, entry.kind()).ifPresent(this::storeEntry));
    }

    /** The surveys that some estimator has reported on, in order. */
    public Stream<String> surveys() {
        return disk.namesUnder(DiskMap.key(ENTRY));
    }

    public synchronized List<SurveyProgress.Entry> entries(String survey) {
        if (survey.equals(Names.ALL_SURVEYS)) {
            // A change to any survey can change these entries, so they are computed on each request.
            return disk.under(DiskMap.key(REPORT, survey)).stream()
                    .map(json -> entry(Json.read(json, Progress.class)))
                    .toList();
        }
        return disk.under(DiskMap.key(ENTRY, survey)).stream()
                .map(json -> Json.read(json, SurveyProgress.Entry.class))
                .toList();
    }

    /** An estimator that names no build is of an earlier release, so its results should have this service's version. */
    public List<EstimatorVersion> versions() {
        return disk.under(DiskMap.key(REPORT, Names.ALL_SURVEYS)).stream()
                .map(json -> Json.read(json, Progress.class))
                .map(report -> {
                    Progress.Build build =
                            requireNonNullElse(report.build(), new Progress.Build(Release.VERSION, false));
                    return new EstimatorVersion(
                            report.kind(),
                            build.version(),
                            build.renewing(),
                            report.latest().stream()
                                    .map(Progress.UnitRevision::kind)
                                    .toList());
                })
                .toList();
    }

    /**
     * Adds the field {@code outdated} to those of a survey's results that await renewal.
     *
     * @param reader gives the results as JSON. It is called last, so that no old result is served without its mark
     */
    public Stream<String> marked(String survey, Supplier<Stream<String>> reader) {
        Set<String> outdated = outdated(survey);
        return reader.get()
                .map(json -> !outdated.isEmpty()
                                && outdated.contains(
                                        Json.read(json, Result.class).key())
                        ? json.substring(0, json.length() - 1) + ",\"outdated\":true}"
                        : json);
    }

    /** The keys of those of a survey's results that await renewal. */
    public Set<String> outdated(String survey) {
        return EstimatorVersion.outdated(
                versions(),
                results.briefJson(survey).stream()
                        .map(json -> Json.read(json, Result.class))
                        .toList());
    }

    private Optional<Progress> report(String survey, String kind) {
        return Optional.ofNullable(disk.get(DiskMap.key(REPORT, survey, kind)))
                .map(json -> Json.read(json, Progress.class));
    }

    private void storeEntry(Progress report) {
        disk.put(DiskMap.key(ENTRY, report.survey(), report.kind()), Json.write(entry(report)));
    }

    /** A unit is pending until its result has arrived here, because reports and results use different topics. */
    private SurveyProgress.Entry entry(Progress report) {
        List<Progress.UnitRevision> units = report.latest().stream()
                .filter(latest -> report.allRevisions() != null || latest.kind().equals(report.kind()))
                .toList();
        // Advice is not counted as a unit. It is made last, so it is listed as pending only when no unit is.
        List<Unit> pending = (units.stream().allMatch(this::hasResult) ? report.latest() : units)
                .stream()
                        .filter(latest -> !hasResult(latest))
                        .map(Progress.UnitRevision::unit)
                        .toList();
        return new SurveyProgress.Entry(
                report.kind(),
                report.survey(),
                report.revision(),
                report.arrived(),
                units.size(),
                isOutdated(report) ? List.of(Unit.ALL_SURVEYS) : pending);
    }

    /** Whether a survey has moved on since the results across surveys were made. */
    private boolean isOutdated(Progress report) {
        return report.allRevisions() != null && report.allRevisions() < summedRevisions.getOrDefault(report.kind(), 0L);
    }

    private boolean hasResult(Progress.UnitRevision latest) {
        return results.hasReached(latest.kind(), latest.unit(), latest.revision());
    }
}
