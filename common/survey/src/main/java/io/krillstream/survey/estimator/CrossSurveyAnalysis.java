package io.krillstream.survey.estimator;

import io.krillstream.statistics.Bootstrap;
import io.krillstream.survey.kind.KindDescription;
import io.krillstream.survey.kind.Scope;
import io.krillstream.survey.kind.TableLayout;
import java.util.List;
import java.util.Optional;

/**
 * A kind of result that belongs to no one survey. There is one result of each such kind, and its
 * survey is {@link Names#ALL_SURVEYS}.
 *
 * @param <A> what it reads from
 * @param <S> its settings
 * @param <I> what it takes from there, which must be writable as JSON
 * @param <E> its estimate
 */
public interface CrossSurveyAnalysis<A, S extends Record, I, E extends Record> {
    /** The name of its results and of its section of the settings. */
    String kind();

    /** The settings that hold unless a user changes them. */
    S defaults();

    /** All that the result depends on, or empty where there should be no result. */
    Optional<I> inputs(A source, S settings);

    /** Estimates from the {@link #inputs}. */
    Outcome<E> estimate(I inputs, S settings, Bootstrap bootstrap);

    /** Its own tables in the exports. Its headlines are in the table {@code results} in any case. */
    default List<TableLayout> exportTables() {
        return List.of();
    }

    /** The lists that the command prints under its figures, when it is the only result. */
    default List<TableLayout> printedTables() {
        return List.of();
    }

    /** What the command, the exports and the settings form know of this kind. */
    default KindDescription<E> kindDescription() {
        return new KindDescription<>(
                kind(),
                Scope.ACROSS_SURVEYS,
                defaults(),
                EstimateTypes.of(this, CrossSurveyAnalysis.class),
                exportTables(),
                printedTables());
    }
}
