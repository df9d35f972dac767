package io.krillstream.messaging.fit.rules;

import static java.util.Objects.requireNonNullElse;

import io.krillstream.exchange.event.Progress;
import io.krillstream.survey.Names;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What a follower has heard from the estimators. Their results come by different topics and partitions, in no order,
 * so only their progress reports can show that the stored results are those of one moment.
 *
 * @param revisions of each result that is kept, by its key
 */
public record FollowedState(List<Progress> reports, Map<String, Long> revisions) {

    /** Whether each of them has finished with exactly this sum of the surveys' revisions, and its results are here. */
    public boolean reflects(long allRevisions, Map<String, Set<String>> follows) {
        return follows.entrySet().stream().allMatch(followed -> {
            List<Progress> own = reportsOf(followed.getKey());
            return own.stream().anyMatch(report -> Objects.equals(report.allRevisions(), allRevisions))
                    && own.stream().mapToLong(Progress::revision).sum() == allRevisions
                    && own.stream()
                            .allMatch(report ->
                                    read(report, followed.getValue()).allMatch(latest -> has(latest, report)));
        });
    }

    /**
     * Whether no estimator is renewing, and the results that are here are those of each one's version.
     *
     * @param versions of each result that is kept, by its key
     */
    public boolean isRenewed(Map<String, String> versions, Map<String, Set<String>> follows) {
        return follows.entrySet().stream().allMatch(followed -> {
            List<Progress> own = reportsOf(followed.getKey());
            return own.stream()
                    .map(Progress::build)
                    .filter(Objects::nonNull)
                    .allMatch(build -> !build.renewing()
                            && own.stream()
                                    .flatMap(report -> read(report, followed.getValue()))
                                    .allMatch(latest -> build.version().equals(versions.get(keyOf(latest)))));
        });
    }

    /** Whether a report, beside the one before it, shows that results change with no new revision. */
    public static boolean showsRenewal(Progress report, Progress before) {
        Progress.Build build = report.build();
        return build == null
                ? report.allRevisions() == null
                        && report.revision() == before.revision()
                        && !report.latest().equals(before.latest())
                : build.renewing() || !build.equals(before.build());
    }

    private List<Progress> reportsOf(String estimator) {
        return reports.stream()
                .filter(report -> report.kind().equals(estimator))
                .toList();
    }

    private static Stream<Progress.UnitRevision> read(Progress report, Set<String> kinds) {
        return report.latest().stream().filter(latest -> kinds.contains(latest.kind()));
    }

    /** A renewal may have raised a result's revision as far as that of the report. */
    private boolean has(Progress.UnitRevision latest, Progress report) {
        Long kept = revisions.get(keyOf(latest));
        return kept != null
                && kept >= latest.revision()
                && kept <= requireNonNullElse(report.allRevisions(), report.revision());
    }

    private static String keyOf(Progress.UnitRevision latest) {
        return Names.key(latest.kind()) + "/" + latest.unit().key();
    }
}
