package io.krillstream.survey.estimator;

import io.krillstream.statistics.Bootstrap;
import io.krillstream.survey.Survey;
import io.krillstream.survey.advice.Advisor;
import io.krillstream.survey.advice.internal.AdviceKind;
import io.krillstream.survey.kind.KindDescription;
import io.krillstream.survey.kind.Scope;
import io.krillstream.survey.kind.TableLayout;
import io.krillstream.survey.result.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * One kind of estimate, as a pure function of records, settings and seed. List an implementation in
 * {@code META-INF/services} for the command to find it.
 *
 * @param <S> its settings
 * @param <E> its estimate
 */
public interface Estimator<S extends Record, E extends Record> extends Model {

    @Override
    S defaults();

    /** The units of a survey that get a result. */
    Set<Unit> units(Survey survey);

    /** The records that a unit's result depends on. The unit is fitted again whenever these change, and only then. */
    Survey inputs(Survey survey, Unit unit, S settings);

    /** Estimates a unit from its {@link #inputs}. */
    Outcome<E> estimate(Survey inputs, Unit unit, S settings, Bootstrap bootstrap);

    /** Whether it looks at acoustic intervals. If not, its service neither stores nor loads them. */
    default boolean usesAcoustics() {
        return true;
    }

    /** Whether a command may estimate several surveys at once, each on a thread of its own. */
    default boolean estimatesSurveysSideBySide() {
        return false;
    }

    /** The results across surveys that this estimator also keeps current. */
    default List<Synthesis<?, ?, ?>> syntheses() {
        return List.of();
    }

    /** Attributes its results' error to samples. With one, each survey also gets a {@code KIND-advice} result. */
    default Optional<Advisor> advisor() {
        return Optional.empty();
    }

    /** Its own tables in the exports. Its headlines are in the table {@code results} in any case. */
    default List<TableLayout> exportTables() {
        return List.of();
    }

    /** What the command, the exports and the settings form know of this kind. */
    default KindDescription<E> kindDescription() {
        return new KindDescription<>(
                kind(), Scope.SURVEY, defaults(), EstimateTypes.of(this, Estimator.class), exportTables(), List.of());
    }

    /** Its own description, those of its syntheses, and that of its advice. */
    @Override
    default List<KindDescription<?>> kindDescriptions() {
        List<KindDescription<?>> all = new ArrayList<>(List.of(kindDescription()));
        syntheses().forEach(synthesis -> all.add(synthesis.kindDescription()));
        advisor().ifPresent(advisor -> all.add(AdviceKind.description(kind())));
        return List.copyOf(all);
    }
}
