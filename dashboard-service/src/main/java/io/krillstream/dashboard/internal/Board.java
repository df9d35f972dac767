package io.krillstream.dashboard.internal;

import io.krillstream.survey.Names;
import io.krillstream.survey.result.Progress;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.result.Stage;
import io.krillstream.survey.result.SurveyProgress;
import io.krillstream.survey.result.Unit;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The newest result of every unit, and how far each estimator has come. Rebuilt from the topics at every start. */
@ApplicationScoped
public class Board {
    private final Map<String, Result> results = new HashMap<>();
    private final Map<String, Progress> progress = new TreeMap<>();

    /** Returns whether the result is news, rather than a repeat or an older one. */
    synchronized boolean offer(Result result) {
        Result known = results.get(result.key());
        if (known != null && !result.isAheadOf(known)) {
            return false;
        }
        results.put(result.key(), result);
        return true;
    }

    synchronized boolean offer(Progress report) {
        Progress known = progress.get(report.key());
        if (known != null && !report.isAheadOf(known)) {
            return false;
        }
        progress.put(report.key(), report);
        return true;
    }

    synchronized List<Result> results() {
        return results.values().stream().sorted(Result.ORDER).toList();
    }

    synchronized List<SurveyProgress.Entry> progress() {
        return progress.values().stream().map(this::entry).toList();
    }

    synchronized Optional<SurveyProgress.Entry> progress(String kind, String survey) {
        return Optional.ofNullable(progress.get(Names.key(kind, survey))).map(this::entry);
    }

    /** A unit is pending until its result is here, whatever the estimator says: the two come by different topics. */
    private SurveyProgress.Entry entry(Progress report) {
        List<Unit> pending = report.latest().stream()
                .filter(latest -> !has(report.kind(), latest))
                .map(Progress.UnitRevision::unit)
                .toList();
        return new SurveyProgress.Entry(
                report.kind(),
                report.survey(),
                report.revision(),
                report.latest().size(),
                pending);
    }

    private boolean has(String kind, Progress.UnitRevision latest) {
        Result result = results.get(Names.key(kind) + "/" + latest.unit().key());
        return result != null
                && (result.revision() > latest.revision()
                        || (result.revision() == latest.revision() && result.stage() == Stage.FINAL));
    }
}
