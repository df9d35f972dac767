package io.krillstream.recruitment.model.internal.series;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.krillstream.recruitment.model.SeriesEstimate;
import io.krillstream.statistics.Limits;
import io.krillstream.survey.Names;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A season's R at one age: the mean over its legs and surveys, each weighted by its hauls with a catch. */
record SeasonRecruitment(List<SeriesMembers.Leg> legs) {

    /** In order of time, and then the surveys whose season is unknown, each by itself. */
    static List<SeasonRecruitment> of(List<SeriesMembers.Leg> legs, @Nullable Integer age) {
        return legs.stream()
                .filter(leg -> Objects.equals(leg.age(), age))
                .sorted(Comparator.comparing(SeriesMembers.Leg::season, Comparator.nullsLast(Names.NATURAL)))
                .collect(Collectors.groupingBy(
                        leg -> requireNonNullElse(leg.season(), leg.survey()), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(SeasonRecruitment::new)
                .toList();
    }

    double proportion() {
        return legs.stream().mapToDouble(leg -> share(leg) * leg.proportion()).sum();
    }

    @Nullable
    Double standardError() {
        return legs.stream().allMatch(leg -> leg.standardError() != null)
                ? inQuadrature(leg -> requireNonNull(leg.standardError()))
                : null;
    }

    SeriesEstimate.Entry entry(@Nullable Double weight) {
        String names = joined(SeriesMembers.Leg::leg);
        return new SeriesEstimate.Entry(
                joined(SeriesMembers.Leg::survey),
                names.isEmpty() ? null : names,
                proportion(),
                standardError(),
                legs.stream().allMatch(leg -> leg.limits() != null) ? limits() : null,
                weight,
                legs.stream().flatMap(leg -> leg.doubts().stream()).distinct().toList(),
                legs.get(0).season(),
                legs.get(0).age());
    }

    private Limits limits() {
        double below = inQuadrature(
                leg -> leg.proportion() - requireNonNull(leg.limits()).lower());
        double above = inQuadrature(leg -> requireNonNull(leg.limits()).upper() - leg.proportion());
        return new Limits(Math.max(0, proportion() - below), Math.min(1, proportion() + above));
    }

    private double inQuadrature(ToDoubleFunction<SeriesMembers.Leg> error) {
        return Math.sqrt(legs.stream()
                .mapToDouble(leg -> Math.pow(share(leg) * error.applyAsDouble(leg), 2))
                .sum());
    }

    private double share(SeriesMembers.Leg leg) {
        return leg.hauls() / legs.stream().mapToDouble(SeriesMembers.Leg::hauls).sum();
    }

    private String joined(Function<SeriesMembers.Leg, @Nullable String> name) {
        return legs.stream().map(name).filter(Objects::nonNull).distinct().collect(Collectors.joining(" + "));
    }
}
