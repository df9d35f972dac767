package io.krillstream.survey.estimator;

import static java.util.Objects.requireNonNull;

import io.krillstream.statistics.internal.Parallel;
import io.krillstream.survey.Ancillary;
import io.krillstream.survey.Haul;
import io.krillstream.survey.Survey;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.result.Unit;
import io.krillstream.survey.settings.Settings;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** An archive of surveys in memory, which fits units as they are asked for. */
public final class SurveyArchive implements Archive {
    private final List<Survey> surveys;
    private final Map<Unit, Estimation<?, ?>> units = new TreeMap<>();
    private final Map<Unit, Result> fitted = new ConcurrentHashMap<>();
    private final Estimator<?, ?> estimator;
    private final int threads;
    private final Consumer<Result> onResult;

    /** @param onResult is told of each fit as it ends, one at a time */
    public SurveyArchive(
            Estimator<?, ?> estimator,
            List<Survey> surveys,
            Settings settings,
            int threads,
            Consumer<Result> onResult) {
        this.surveys = List.copyOf(surveys);
        this.estimator = estimator;
        this.threads = threads;
        this.onResult = onResult;
        for (Survey survey : surveys) {
            Estimation<?, ?> estimation = new Estimation<>(estimator, survey, settings);
            estimation.units().forEach(unit -> units.put(unit, estimation));
        }
    }

    /** Every unit that gets a result, in order. */
    public List<Unit> units() {
        return List.copyOf(units.keySet());
    }

    @Override
    public List<Result> results(Predicate<Unit> wanted) {
        List<Unit> chosen = units.keySet().stream().filter(wanted).toList();
        if (estimator.estimatesSurveysSideBySide()) {
            List<List<Unit>> bySurvey = List.copyOf(chosen.stream()
                    .collect(Collectors.groupingBy(Unit::survey, LinkedHashMap::new, Collectors.toList()))
                    .values());
            Parallel.map(bySurvey.size(), threads, survey -> resultsOf(bySurvey.get(survey)));
        }
        return resultsOf(chosen);
    }

    /** The sampling advice for one survey. Empty if the estimator gives none, or the survey has no unit. */
    public Optional<Result> advice(String survey) {
        return AdviceRun.isGivenBy(estimator)
                ? Optional.of(results(unit -> unit.survey().equals(survey)))
                        .filter(results -> !results.isEmpty())
                        .map(results -> AdviceRun.of(estimator, results))
                : Optional.empty();
    }

    @Override
    public List<Haul> hauls(String survey) {
        return surveys.stream()
                .filter(each -> each.name().equals(survey))
                .flatMap(each -> each.hauls().stream())
                .toList();
    }

    @Override
    public Ancillary ancillary() {
        return Ancillary.of(surveys.stream()
                .flatMap(survey -> survey.ancillary().records().stream())
                .toList());
    }

    private List<Result> resultsOf(List<Unit> some) {
        return some.stream().map(this::resultOf).toList();
    }

    private Result resultOf(Unit unit) {
        Result result = fitted.get(unit);
        if (result == null) {
            result = requireNonNull(units.get(unit)).result(unit, 0, threads);
            synchronized (fitted) {
                onResult.accept(result);
            }
            fitted.put(unit, result);
        }
        return result;
    }
}
