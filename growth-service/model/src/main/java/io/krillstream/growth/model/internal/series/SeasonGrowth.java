package io.krillstream.growth.model.internal.series;

import static java.util.Objects.requireNonNullElse;

import io.krillstream.survey.Names;
import java.util.List;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** The surveys and strata of one season, which count alike towards its one value. */
record SeasonGrowth(String name, List<SurveyGrowth> members) {
    /** In order of time. */
    static List<SeasonGrowth> of(List<SurveyGrowth> members) {
        return members.stream()
                .collect(Collectors.groupingBy(
                        SurveyGrowth::season, () -> new TreeMap<>(Names.NATURAL), Collectors.toList()))
                .entrySet()
                .stream()
                .map(season -> new SeasonGrowth(season.getKey(), season.getValue()))
                .toList();
    }

    double dailyGrowthMm(double lengthMm) {
        return mean(member -> member.dailyGrowthMm(lengthMm));
    }

    /** NaN if a member has none. */
    double standardError() {
        return Math.sqrt(mean(member -> Math.pow(requireNonNullElse(member.standardError(), Double.NaN), 2))
                / members.size());
    }

    double mean(ToDoubleFunction<SurveyGrowth> value) {
        return members.stream().mapToDouble(value).average().orElseThrow();
    }
}
