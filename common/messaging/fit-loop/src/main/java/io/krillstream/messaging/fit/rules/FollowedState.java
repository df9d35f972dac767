package io.krillstream.messaging.fit.rules;

import io.krillstream.exchange.event.Progress;
import io.krillstream.survey.Names;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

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
            List<Progress> own = reports.stream()
                    .filter(report -> report.kind().equals(followed.getKey()))
                    .toList();
            return own.stream().anyMatch(report -> Objects.equals(report.allRevisions(), allRevisions))
                    && own.stream().mapToLong(Progress::revision).sum() == allRevisions
                    && own.stream()
                            .flatMap(report -> report.latest().stream())
                            .filter(latest -> followed.getValue().contains(latest.kind()))
                            .allMatch(this::has);
        });
    }

    private boolean has(Progress.UnitRevision latest) {
        return Objects.equals(
                revisions.get(Names.key(latest.kind()) + "/" + latest.unit().key()), latest.revision());
    }
}
