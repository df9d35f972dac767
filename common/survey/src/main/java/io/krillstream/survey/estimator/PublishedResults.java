package io.krillstream.survey.estimator;

import io.krillstream.survey.result.Result;
import io.krillstream.survey.result.Status;
import io.krillstream.survey.result.Unit;
import java.util.List;
import java.util.function.Predicate;

/** The estimators' current results, as a {@link Follower} sees them. */
public interface PublishedResults {
    /** Those of one kind for the wanted units, in {@link Result#ORDER} and without withdrawn ones. */
    List<Result> results(String kind, Predicate<Unit> wanted);

    /** A view of results that are already in memory. */
    static PublishedResults of(List<Result> all) {
        return (kind, wanted) -> all.stream()
                .filter(result -> result.kind().equals(kind) && wanted.test(result.unit()))
                .filter(result -> result.status() != Status.WITHDRAWN)
                .sorted(Result.ORDER)
                .toList();
    }
}
