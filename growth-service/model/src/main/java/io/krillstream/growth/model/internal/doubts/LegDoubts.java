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
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The reasons to doubt a growth estimate that lie in its legs: their dates, and how their lengths were taken. */
public record LegDoubts(LegSequence legs, GrowthSettings settings) {
    private static final double COARSEST_MM = 2;
    // On a finer grid than this, no way of rounding can matter.
    private static final double ROUNDING_MATTERS_MM = 1;
    // The legs are meant to be of one season. Much longer, and recruits and deaths pass for growth.
    private static final double LONG_INTERVAL_DAYS = 180;
    // A reference day is a median, so days that are counted otherwise may differ from it a little.
    private static final double DAYS_OF_SLACK = 2;
    private static final double SHARE_OF_SLACK = 0.1;

    public List<Warning> warnings() {
        long outside =
                legs.legs().stream().mapToLong(leg -> leg.lengths().outside()).sum();
        return Stream.of(
                        coarseLengths(),
                        unlikeGrids(),
                        Warnings.mixedStandards(legs.hauls()),
                        interval(),
                        contradictedDays(),
                        noDays(),
                        Warnings.outsideClasses(outside, settings.classes()),
                        Warnings.manyOutsideClasses(
                                outside,
                                legs.hauls().stream().mapToLong(Haul::measured).sum()))
                .flatMap(Optional::stream)
                .toList();
    }

    private Optional<Warning> coarseLengths() {
        return GrowthWarning.COARSE_LENGTHS.warningIf(
                legs.resolutionMm() > COARSEST_MM,
                () -> "lengths are known only to " + Words.plain(legs.resolutionMm())
                        + " mm. That can bias growth by more than its limits show");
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

    private Optional<Warning> interval() {
        Double days = legs.days();
        if (days == null) {
            return Optional.empty();
        }
        String apart = "the legs are " + Words.plain(days) + (days == 1 ? " day" : " days") + " apart";
        if (legs.daysForDailyGrowth(settings) == null) {
            return Optional.of(
                    GrowthWarning.SHORT_INTERVAL.warning(apart + ", so chance outweighs growth. A daily growth needs "
                            + Words.plain(settings.checks().minDays())));
        }
        return GrowthWarning.LONG_INTERVAL.warningIf(
                days > LONG_INTERVAL_DAYS, () -> apart + "; the method assumes one season. Check the dates");
    }

    private Optional<Warning> contradictedDays() {
        Double given = legs.givenDays();
        LocalDate from = legs.first().referenceDay();
        LocalDate to = legs.second().referenceDay();
        if (given == null || from == null || to == null) {
            return Optional.empty();
        }
        long dated = ChronoUnit.DAYS.between(from, to);
        return GrowthWarning.DAYS_CONTRADICT_DATES.warningIf(
                Math.abs(given - dated) > Math.max(DAYS_OF_SLACK, SHARE_OF_SLACK * dated),
                () -> "growth.days gives " + Words.plain(given) + " days, which are used, but the hauls' dates give "
                        + dated + ". If the setting is for another survey, key it as SURVEY/STRATUM");
    }

    private Optional<Warning> noDays() {
        if (legs.days() != null) {
            return Optional.empty();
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
