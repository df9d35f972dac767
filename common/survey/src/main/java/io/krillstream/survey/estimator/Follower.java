package io.krillstream.survey.estimator;

import io.krillstream.survey.kind.KindDescription;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A model that reads only what estimators have published, and gives one result across surveys. Its service stores no
 * survey records, and works once those estimators have nothing left to do. List an implementation in
 * {@code META-INF/services} for the command to find it.
 *
 * @param <S> its settings
 * @param <I> what it takes from the results, which must be writable as JSON
 * @param <E> its estimate
 */
public interface Follower<S extends Record, I, E extends Record>
        extends Model, CrossSurveyAnalysis<PublishedResults, S, I, E> {
    /** The kinds of result that it reads, by the estimator that gives them. */
    Map<String, Set<String>> follows();

    @Override
    S defaults();

    @Override
    default List<KindDescription<?>> kindDescriptions() {
        return List.of(kindDescription());
    }
}
