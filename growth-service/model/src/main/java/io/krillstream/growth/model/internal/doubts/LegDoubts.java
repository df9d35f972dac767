package io.krillstream.growth.model.internal.doubts;

import io.krillstream.growth.model.GrowthSettings;
import io.krillstream.growth.model.GrowthWarning;
import io.krillstream.growth.model.internal.legs.Leg;
import io.krillstream.growth.model.internal.legs.LegSequence;
import io.krillstream.survey.Haul;
import io.krillstream.survey.MeasuringGrid;
import io.krillstream.survey.estimator.Warnings;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.result.Warning;
import io.krillstream.survey.season.LegOrder;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.stat.StatUtils;

/** What speaks against growth in its legs: their dates, and how their lengths were taken. */
record LegDoubts(LegSequence legs, GrowthSettings settings) {
    private static final double COARSEST_MM = 3;
    // Lengths tail off. If an end class has so many krill, and this part of the fullest one's, they were cut short.
    private static final int CUT_SHORT_KRILL = 10;
    private static final double CUT_SHORT_SHARE = 0.1;
    // On a finer grid than this, no way of rounding can matter.
    private static final double ROUNDING_MATTERS_MM = 1;
    // The legs are meant to be of one season. Much longer, and recruits and deaths pass for growth.
    private static final double LONG_INTERVAL_DAYS = 180;
    private static final double DAYS_IN_MONTH = 30.4;

    /** The reasons why the legs cannot be compared. */
    Stream<Warning> faults() {
        Double days = legs.days();
        long months = LegOrder.monthsBetween(legs.first().name(), legs.second().name());
        Optional<Warning> longInterval = GrowthWarning.LONG_INTERVAL.warningIf(
                (days != null ? days : months * DAYS_IN_MONTH) > LONG_INTERVAL_DAYS,
                () -> "the legs are over " + Words.plain(LONG_INTERVAL_DAYS)
                        + " days apart, and the method assumes one season. "
                        + (days != null ? "Check the dates" : "If their names mislead, give dates or growth.days"));
        return Stream.of(
                        unlikeGrids(),
                        coarseLengths(),
                        cutShort(),
                        Warnings.mixedStandards(legs.hauls()),
                        new UnlikeLegs(legs).gear(),
                        longInterval)
                .flatMap(Optional::stream);
    }

    Stream<Warning> warnings() {
        long outside =
                legs.legs().stream().mapToLong(leg -> leg.lengths().outside()).sum();
        Stream<Optional<Warning>> own = Stream.of(
                noDailyGrowth(),
                Warnings.outsideClasses(outside, settings.classes()),
                Warnings.manyOutsideClasses(
                        outside, legs.hauls().stream().mapToLong(Haul::measured).sum()));
        return Stream.concat(new UnlikeLegs(legs).warnings(), own.flatMap(Optional::stream));
    }

    private Optional<Warning> coarseLengths() {
        return GrowthWarning.COARSE_LENGTHS.warningIf(
                legs.resolutionMm() > COARSEST_MM,
                () -> "lengths are known only to " + Words.plain(legs.resolutionMm()) + " mm. That hides growth");
    }

    /** A limit to the lengths that were kept hides the krill that grow past it. */
    private Optional<Warning> cutShort() {
        double[] first = legs.first().lengths().pooled();
        double[] second = legs.second().lengths().pooled();
        int[] filled = IntStream.range(0, first.length)
                .filter(i -> first[i] + second[i] > 0)
                .toArray();
        return Stream.of(filled[0], filled[filled.length - 1])
                .filter(end -> Stream.of(first, second)
                        .allMatch(counts ->
                                counts[end] > Math.max(CUT_SHORT_KRILL, CUT_SHORT_SHARE * StatUtils.max(counts))))
                .findFirst()
                .map(end -> GrowthWarning.COARSE_LENGTHS.warning("the lengths of both legs end abruptly at "
                        + Words.plain(settings.classes().midpointMm(end)) + " mm. That hides growth"));
    }

    /** A leg measured on another grid than the rest is off by half a class, unless its lengths are class midpoints. */
    private Optional<Warning> unlikeGrids() {
        for (Leg leg : legs.legs()) {
            MeasuringGrid grid = leg.lengths().grid();
            if (leg.statesClasses() || grid.stepMm() < ROUNDING_MATTERS_MM) {
                continue;
            }
            for (Leg other : legs.legs()) {
                MeasuringGrid others = other.lengths().grid();
                if (others.stepMm() < grid.stepMm()
                        || (others.stepMm() == grid.stepMm() && !others.equals(grid) && !other.statesClasses())) {
                    return Optional.of(GrowthWarning.UNLIKE_GRIDS.warning(
                            "leg " + leg.name() + " was measured in steps of " + Words.plain(grid.stepMm())
                                    + " mm, and leg " + other.name()
                                    + " on another grid. If a class is labelled by its edge, growth is off by "
                                    + Words.plain(grid.stepMm() / 2)
                                    + " mm. Give length_class_mm and length_rounding"));
                }
            }
        }
        return Optional.empty();
    }

    private Optional<Warning> noDailyGrowth() {
        if (legs.days() != null) {
            return GrowthWarning.SHORT_INTERVAL.warningIf(
                    legs.daysForDailyGrowth(settings) == null,
                    () -> "the legs are under " + Words.plain(settings.checks().minDays())
                            + " days apart, so chance would outweigh a daily growth");
        }
        Leg first = legs.first();
        Leg second = legs.second();
        String consequence = ". Growth is between the legs, not per day, unless the setting growth.days gives the days";
        boolean reversed = first.referenceDay() != null && second.referenceDay() != null;
        String cause = reversed
                ? "leg " + second.name() + " is not later than leg " + first.name()
                : "too few hauls have dates; leg " + second.name() + " is taken to follow leg " + first.name();
        return Optional.of(GrowthWarning.NO_DAYS.warning(cause + consequence).doubtIf(reversed));
    }
}
