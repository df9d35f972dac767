package io.krillstream.survey.result;

import static java.util.Objects.requireNonNull;

import io.krillstream.survey.Names;
import java.util.List;

/**
 * How far one estimator has come with one survey.
 *
 * @param revision the last revision that it has taken in whole
 * @param pending units whose results are not yet those of this revision
 * @param latest for each unit, the revision that its result has or will have. Results travel on another topic, so a
 *     reader needs this to know that it has seen them
 */
public record Progress(String kind, String survey, long revision, List<Unit> pending, List<UnitRevision> latest) {

    /** A unit, and the revision at which its input last changed. */
    public record UnitRevision(Unit unit, long revision) {
        public UnitRevision {
            requireNonNull(unit, "unit");
        }
    }

    public Progress {
        Names.check(requireNonNull(kind, "kind"), requireNonNull(survey, "survey"));
        pending = List.copyOf(pending);
        latest = List.copyOf(latest);
    }

    /** Its key on the progress topic. */
    public String key() {
        return Names.key(kind, survey);
    }

    /** Whether it should replace another report on the same survey. Within a revision, pending units only dwindle. */
    public boolean isAheadOf(Progress other) {
        return revision != other.revision ? revision > other.revision : pending.size() < other.pending.size();
    }
}
