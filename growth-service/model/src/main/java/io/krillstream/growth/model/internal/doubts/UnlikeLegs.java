package io.krillstream.growth.model.internal.doubts;

import io.krillstream.growth.model.GrowthWarning;
import io.krillstream.growth.model.internal.legs.Leg;
import io.krillstream.growth.model.internal.legs.LegSequence;
import io.krillstream.survey.Haul;
import io.krillstream.survey.Position;
import io.krillstream.survey.TrawlType;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.result.Warning;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Signs that the first two legs did not sample the same krill in the same way, which would pass for growth. */
record UnlikeLegs(LegSequence legs) {
    private static final double MAX_CHANGE_IN_SHARE = 0.3;
    // The legs' centres must be this far apart both for the size of the stratum, and for chance.
    private static final double SHIFT_IN_RADII = 0.5;
    private static final double SHIFT_IN_STANDARD_ERRORS = 2;
    private static final int MIN_POSITIONS = 5;
    // A few stray hauls at either end do not make a leg long.
    private static final double STRAY_SHARE = 0.1;

    /** The middle of some positions, and their mean squared distance from it in nautical miles. */
    private record Scatter(Position centre, double squaredRadius, int count) {
        static Optional<Scatter> of(Leg leg) {
            List<Position> all = leg.hauls().stream()
                    .map(Haul::position)
                    .filter(Objects::nonNull)
                    .toList();
            if (all.size() < MIN_POSITIONS) {
                return Optional.empty();
            }
            // Longitudes are averaged as directions, for a stratum may cross 180°.
            Position centre = new Position(
                    all.stream().mapToDouble(Position::latitude).average().orElseThrow(),
                    Math.toDegrees(Math.atan2(
                            all.stream()
                                    .mapToDouble(at -> Math.sin(Math.toRadians(at.longitude())))
                                    .sum(),
                            all.stream()
                                    .mapToDouble(at -> Math.cos(Math.toRadians(at.longitude())))
                                    .sum())));
            return Optional.of(new Scatter(
                    centre,
                    all.stream()
                            .mapToDouble(at -> Math.pow(centre.distanceNmi(at), 2))
                            .average()
                            .orElseThrow(),
                    all.size()));
        }
    }

    Stream<Warning> warnings() {
        return Stream.of(trawls(), places(), drawnOut(legs.first()), drawnOut(legs.second()))
                .flatMap(Optional::stream)
                .map(cause -> GrowthWarning.UNLIKE_LEGS.warning(cause));
    }

    /** Another net or mesh keeps other lengths, by an amount that the lengths cannot show. */
    Optional<Warning> gear() {
        return changeOf(
                        "gear",
                        haul -> haul.gear() == null
                                ? null
                                : haul.gear().toUpperCase(Locale.ROOT).replaceAll("[\\s_-]", ""))
                .or(() -> changeOf("mesh_mm", haul -> haul.meshMm() == null ? null : Words.plain(haul.meshMm())))
                .map(GrowthWarning.UNLIKE_GEAR::warning);
    }

    /** Only the hauls that state a value count. */
    private Optional<String> changeOf(String column, Function<Haul, @Nullable String> value) {
        List<String> values = legs.hauls().stream()
                .map(value)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        for (String each : values) {
            DoubleSummaryStatistics shares = legs.legs().stream()
                    .mapToDouble(leg -> leg.shareFrom(haul -> each.equals(value.apply(haul)))
                            / leg.shareFrom(haul -> value.apply(haul) != null))
                    .filter(Double::isFinite)
                    .summaryStatistics();
            if (shares.getMax() - shares.getMin() > MAX_CHANGE_IN_SHARE) {
                return Optional.of("the legs differ in " + column + " (" + Words.some(values)
                        + "), which would pass for growth. Keep the hauls of one net");
            }
        }
        return Optional.empty();
    }

    private Optional<String> trawls() {
        Predicate<Haul> isTarget = haul -> haul.trawlType() == TrawlType.TARGET;
        double first = legs.first().shareFrom(isTarget);
        double second = legs.second().shareFrom(isTarget);
        return Math.abs(first - second) <= MAX_CHANGE_IN_SHARE
                ? Optional.empty()
                : Optional.of("target trawls caught " + Words.percent(first) + " of the krill on leg "
                        + legs.first().name() + ", and " + Words.percent(second) + " on leg "
                        + legs.second().name() + ". They take other lengths than routine hauls");
    }

    private Optional<String> places() {
        return Scatter.of(legs.first())
                .flatMap(first -> Scatter.of(legs.second()).flatMap(second -> {
                    double shiftNmi = first.centre().distanceNmi(second.centre());
                    double radiusNmi = Math.sqrt(Math.max(first.squaredRadius(), second.squaredRadius()));
                    double errorNmi =
                            Math.sqrt(first.squaredRadius() / first.count() + second.squaredRadius() / second.count());
                    return shiftNmi
                                    > Math.max(
                                            1,
                                            Math.max(SHIFT_IN_RADII * radiusNmi, SHIFT_IN_STANDARD_ERRORS * errorNmi))
                            ? Optional.of("the legs cover different ground: the middles of their hauls are "
                                    + Words.rounded(shiftNmi, 2) + " nmi apart")
                            : Optional.empty();
                }));
    }

    private Optional<String> drawnOut(Leg leg) {
        List<LocalDate> dates = leg.hauls().stream()
                .filter(haul -> haul.measured() > 0)
                .map(Haul::date)
                .filter(Objects::nonNull)
                .sorted()
                .toList();
        Double between = legs.days();
        if (dates.isEmpty() || between == null) {
            return Optional.empty();
        }
        int strays = (int) (STRAY_SHARE * dates.size());
        long days = ChronoUnit.DAYS.between(dates.get(strays), dates.get(dates.size() - 1 - strays));
        return days <= between
                ? Optional.empty()
                : Optional.of("the hauls of leg " + leg.name() + " span " + days + " days, more than the "
                        + Words.plain(between) + " between the legs, so no one day stands for it. Split the leg");
    }
}
