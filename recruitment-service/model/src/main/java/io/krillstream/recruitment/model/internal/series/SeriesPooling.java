package io.krillstream.recruitment.model.internal.series;

import static java.util.Objects.requireNonNullElse;

import io.krillstream.recruitment.model.Pooled;
import io.krillstream.recruitment.model.SeriesEstimate;
import io.krillstream.recruitment.model.SeriesSettings;
import io.krillstream.survey.estimator.Outcome;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/** The mean of R over seasons, with and without weights. */
public final class SeriesPooling {
    private static final double MAX_STANDARD_ERRORS = 3;

    private SeriesPooling() {}

    public static Outcome<SeriesEstimate> estimate(SeriesMembers inputs, SeriesSettings settings) {
        List<SeriesMembers.Leg> legs = inputs.members();
        List<Integer> ages = Stream.concat(
                        Stream.of(settings.recruitAge()), legs.stream().map(SeriesMembers.Leg::age))
                .filter(each -> each != null && each > 0)
                .distinct()
                .toList();
        Integer age = ages.isEmpty() ? null : ages.get(0);
        List<SeriesEstimate.Entry> own = entries(legs, age);
        if (own.size() < 2) {
            return new Outcome.NotEstimable<>("a series needs " + SeriesWords.symbol(age)
                    + " from 2 seasons, and has it from " + own.size()
                    + inputs.leftOut().stream()
                            .limit(1)
                            .map(first -> " (" + first.survey() + ": " + first.reason() + ")")
                            .collect(Collectors.joining()));
        }
        List<SeriesEstimate.Entry> others = ages.size() < 2 ? List.of() : entries(legs, ages.get(1));
        Pooled unweighted = unweighted(own);
        Double sampling = own.stream().allMatch(entry -> entry.standardError() != null)
                ? StatUtils.sumSq(errors(own)) / own.size()
                : null;
        SeriesEstimate estimate = new SeriesEstimate(
                age,
                unweighted,
                weighted(own),
                own,
                inputs.leftOut(),
                sampling,
                sampling == null ? null : Math.max(0, unweighted.variance() - sampling),
                others.size() < 2 ? null : unweighted(others),
                Stream.concat(own.stream(), others.stream()).toList());
        SeriesWords words = new SeriesWords(estimate, others);
        return new Outcome.Estimated<>(estimate, words.headlines(), words.warnings());
    }

    public static Pooled unweighted(List<SeriesEstimate.Entry> seasons) {
        return Pooled.unweighted(proportions(seasons));
    }

    /** Null if a season has no error, or if one with R near 0 or 1 has so small an error that it swamps the rest. */
    public static @Nullable Pooled weighted(List<SeriesEstimate.Entry> seasons) {
        if (StatUtils.min(errors(seasons)) == 0) {
            return null;
        }
        Pooled plain = unweighted(seasons);
        Pooled weighted = Pooled.weighted(proportions(seasons), errors(seasons));
        boolean outlying = weighted.mean() < plain.mean() / 2
                || 1 - weighted.mean() < (1 - plain.mean()) / 2
                || Math.abs(weighted.mean() - plain.mean())
                        > MAX_STANDARD_ERRORS * plain.standardError() + Math.ulp(1.0);
        return outlying ? null : weighted;
    }

    private static List<SeriesEstimate.Entry> entries(List<SeriesMembers.Leg> legs, @Nullable Integer age) {
        List<SeasonRecruitment> seasons = SeasonRecruitment.of(legs, age);
        double[] errors = seasons.stream()
                .mapToDouble(season -> requireNonNullElse(season.standardError(), 0.0))
                .toArray();
        double[] weights = StatUtils.min(errors) > 0 ? Pooled.weights(errors) : null;
        return IntStream.range(0, errors.length)
                .mapToObj(i -> seasons.get(i).entry(weights == null ? null : weights[i]))
                .toList();
    }

    private static double[] proportions(List<SeriesEstimate.Entry> seasons) {
        return seasons.stream().mapToDouble(SeriesEstimate.Entry::proportion).toArray();
    }

    private static double[] errors(List<SeriesEstimate.Entry> seasons) {
        return seasons.stream()
                .mapToDouble(season -> requireNonNullElse(season.standardError(), 0.0))
                .toArray();
    }
}
