package io.krillstream.benchmarks.studies;

import static java.util.Objects.requireNonNull;

import io.krillstream.statistics.Bootstrap;
import io.krillstream.statistics.Limits;
import io.krillstream.statistics.Replicates;
import io.krillstream.survey.Survey;
import io.krillstream.survey.estimator.Estimator;
import io.krillstream.survey.estimator.Outcome;
import io.krillstream.survey.result.Unit;
import io.krillstream.survey.result.Warning;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** What an estimator gave for many simulated surveys. Those that gave no estimate are left out. */
record Trials<E>(Replicates<Outcome.Estimated<E>> outcomes) {
    static <S extends Record, E extends Record> Trials<E> run(
            int surveys,
            long seed,
            Estimator<S, E> estimator,
            S settings,
            Unit unit,
            Function<RandomGenerator, Survey> simulation) {
        return new Trials<>(new Bootstrap(seed, Runtime.getRuntime().availableProcessors()).run(surveys, random -> {
            Outcome<E> outcome =
                    estimator.estimate(simulation.apply(random), unit, settings, new Bootstrap(random.nextLong(), 1));
            return outcome instanceof Outcome.Estimated<E> estimated ? Optional.of(estimated) : Optional.empty();
        }));
    }

    double mean(ToDoubleFunction<E> statistic) {
        return outcomes.values().stream()
                .map(Outcome.Estimated::estimate)
                .mapToDouble(statistic)
                .average()
                .orElseThrow();
    }

    double sd(ToDoubleFunction<E> statistic) {
        return requireNonNull(outcomes.sd(outcome -> statistic.applyAsDouble(outcome.estimate())));
    }

    double percentCovering(double truth, Function<E, @Nullable Limits> interval) {
        return percent(outcome -> {
            Limits limits = interval.apply(outcome.estimate());
            return limits != null && limits.contains(truth);
        });
    }

    double percentDoubted() {
        return percent(Trials::isDoubted);
    }

    /** The share that are further from the truth than some distance, and have no doubt. */
    double percentSilentlyOff(double truth, double distance, ToDoubleFunction<E> statistic) {
        return percent(outcome ->
                Math.abs(statistic.applyAsDouble(outcome.estimate()) - truth) > distance && !isDoubted(outcome));
    }

    private static boolean isDoubted(Outcome.Estimated<?> outcome) {
        return outcome.warnings().stream().anyMatch(Warning::isDoubt);
    }

    private double percent(Predicate<Outcome.Estimated<E>> test) {
        return 100.0
                * outcomes.values().stream().filter(test).count()
                / outcomes.values().size();
    }
}
