package io.krillstream.exchange.event;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.krillstream.survey.Names;
import io.krillstream.survey.result.Unit;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How far one estimator has come with one survey.
 *
 * @param revision the last revision that it has taken in whole
 * @param allRevisions for the results across surveys: the sum of the revisions that they reflect, their own included
 * @param arrived when ingest stored that revision
 * @param pending units whose results are not yet those of this revision
 * @param latest for each unit, the revision that its result has or will have. Results travel on another topic, so a
 *     reader needs this to know that it has seen them
 * @param build for the results across surveys. Reports of format versions 1 and 2 have none
 */
public record Progress(
        String kind,
        String survey,
        long revision,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Long allRevisions,
        @Nullable Instant arrived,
        List<Unit> pending,
        List<UnitRevision> latest,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Build build) {
    /**
     * The build whose results the estimator keeps.
     *
     * @param renewing whether results of another version remain, or results across surveys that were made from them
     */
    public record Build(String version, boolean renewing) {
        public Build {
            requireNonNull(version, "version");
        }
    }

    /** A result's kind and unit, and the revision at which its input last changed. */
    public record UnitRevision(String kind, Unit unit, long revision) {
        public UnitRevision {
            requireNonNull(kind, "kind");
            requireNonNull(unit, "unit");
        }
    }

    public Progress {
        Names.check(requireNonNull(kind, "kind"), requireNonNull(survey, "survey"));
        pending = List.copyOf(pending);
        latest = List.copyOf(latest);
    }

    /** A report that names no build. */
    public Progress(
            String kind,
            String survey,
            long revision,
            @Nullable Long allRevisions,
            @Nullable Instant arrived,
            List<Unit> pending,
            List<UnitRevision> latest) {
        this(kind, survey, revision, allRevisions, arrived, pending, latest, null);
    }

    /** Its key on the progress topic. */
    public String key() {
        return Names.key(kind, survey);
    }

    /**
     * Whether it should replace an earlier report on the same survey. Within a revision, pending units only dwindle,
     * but a renewal changes the build and the list of units.
     */
    public boolean isAheadOf(Progress other) {
        if (allRevisions != null && other.allRevisions != null) {
            return allRevisions > other.allRevisions || (allRevisions.equals(other.allRevisions) && !equals(other));
        }
        return revision != other.revision
                ? revision > other.revision
                : pending.size() < other.pending.size()
                        || (pending.size() == other.pending.size() && !latest.equals(other.latest));
    }
}
