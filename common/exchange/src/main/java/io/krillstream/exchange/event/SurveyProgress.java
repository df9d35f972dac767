package io.krillstream.exchange.event;

import static java.util.Objects.requireNonNullElse;

import io.krillstream.survey.result.Unit;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How far the estimators have come, as the dashboard serves it.
 *
 * @param estimators the kinds of estimator that are deployed
 * @param versions of those that have reported on the results across surveys
 */
public record SurveyProgress(List<String> estimators, List<Entry> surveys, List<EstimatorVersion> versions) {
    /**
     * One estimator's work on one survey.
     *
     * @param revision the last revision that it has taken in
     * @param arrived when ingest stored that revision
     * @param units the units that have a result or will have one
     * @param pending those whose results, as served, are not yet those of this revision
     */
    public record Entry(
            String kind,
            String survey,
            long revision,
            @Nullable Instant arrived,
            int units,
            List<Unit> pending) {
        public Entry {
            pending = List.copyOf(pending);
        }
    }

    public SurveyProgress {
        estimators = List.copyOf(estimators);
        surveys = List.copyOf(surveys);
        versions = List.copyOf(requireNonNullElse(versions, List.of()));
    }

    /** The estimators whose results for a survey are older than a revision. */
    public List<String> behind(String survey, long revision) {
        return estimators.stream()
                .filter(kind -> surveys.stream()
                        .noneMatch(entry -> entry.kind().equals(kind)
                                && entry.survey().equals(survey)
                                && entry.revision() >= revision
                                && entry.pending().isEmpty()))
                .toList();
    }
}
