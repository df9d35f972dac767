package io.krillstream.growth.model.trajectory;

import static java.util.Objects.requireNonNull;

import io.krillstream.survey.estimator.Outcome;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.result.Headline;
import io.krillstream.survey.result.Warning;
import io.krillstream.survey.settings.Range;
import io.krillstream.survey.settings.TrajectorySettings;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/** Turns a surface into the trajectories, curves and tables that users see. */
record TrajectorySummary(
        TrajectorySettings settings, IgrSurface surface, TrajectoryEstimate.@Nullable MixedModel model) {
    private static final int TABLE_STEP_MM = 2;
    private static final Map<String, List<String>> SYMBOLS = Map.of(
            "lInfinityMm",
            List.of("L∞", "mm"),
            "kappa",
            List.of("κ", "per year"),
            "t0",
            List.of("t0", "years"),
            "theta0",
            List.of("θ0", ""),
            "theta1",
            List.of("θ1", "years"));

    Outcome<TrajectoryEstimate> outcome() {
        if (surface instanceof MixedSurface fitted && !fitted.monthsSeen().containsAll(List.of(1, 5))) {
            return new Outcome.Estimated<>(
                    new TrajectoryEstimate(
                            settings.scenario(),
                            settings.startLengthMm(),
                            averaging(),
                            model,
                            List.of(),
                            Map.of(),
                            null,
                            List.of(),
                            igrTable()),
                    List.of(),
                    List.of(
                            new Warning(
                                    "no_trajectory",
                                    "a trajectory needs moults from December and from April, which stands for the winter. There is only the surface, for the months that have moults")));
        }
        MoultCalendar calendar = new MoultCalendar(settings);
        List<Integer> days = calendar.days();
        Projection projection = new Projection(
                days, surface, averaging() == TrajectorySettings.Averaging.PUBLISHED, settings.winterIgr());
        double[] lengths = lengths(projection, settings.scenario());
        Map<String, List<Double>> scenarios = new LinkedHashMap<>();
        Scenario.names()
                .forEach(name -> scenarios.put(
                        name, Arrays.stream(lengths(projection, name)).boxed().toList()));
        GrowthCurves curves = new GrowthCurves(settings.startLengthMm(), days, lengths);
        TrajectoryEstimate estimate = new TrajectoryEstimate(
                settings.scenario(),
                settings.startLengthMm(),
                averaging(),
                model,
                IntStream.range(0, lengths.length)
                        .mapToObj(i -> new TrajectoryEstimate.Step(
                                days.get(i),
                                Season.age(days.get(i)),
                                lengths[i],
                                lengths[i] / (i == 0 ? settings.startLengthMm() : lengths[i - 1]) - 1,
                                calendar.celsius(days.get(i))))
                        .toList(),
                scenarios,
                curves.describe(),
                IntStream.rangeClosed(1, settings.years() * Season.DAYS)
                        .filter(day -> Season.date(day).getDayOfMonth() == 1)
                        .mapToObj(curves::at)
                        .toList(),
                igrTable());
        return new Outcome.Estimated<>(estimate, headlines(lengths, curves.describe()), warnings(projection, lengths));
    }

    private double[] lengths(Projection projection, String scenario) {
        return projection.lengthsMm(Scenario.named(scenario), settings.startLengthMm());
    }

    private TrajectorySettings.Averaging averaging() {
        TrajectorySettings.Averaging usual =
                model == null ? TrajectorySettings.Averaging.PUBLISHED : TrajectorySettings.Averaging.CALENDAR;
        return settings.averaging() == TrajectorySettings.Averaging.AUTO ? usual : settings.averaging();
    }

    private List<TrajectoryEstimate.Igr> igrTable() {
        MoultCalendar calendar = new MoultCalendar(settings);
        List<TrajectoryEstimate.Igr> table = new ArrayList<>();
        for (int day = 1; day <= Season.DAYS; day++) {
            LocalDate date = Season.date(day);
            double month = Season.igrMonth(date);
            MixedSurface fitted = surface instanceof MixedSurface mixed ? mixed : null;
            if (date.getDayOfMonth() == 15
                    && Season.isSummer(date)
                    && (fitted == null || fitted.monthsSeen().contains((int) month))) {
                for (double mm = TABLE_STEP_MM * Math.ceil(surface.lengthsMm().min() / TABLE_STEP_MM);
                        mm <= surface.lengthsMm().max();
                        mm += TABLE_STEP_MM) {
                    double igr = surface.igr(month, mm);
                    table.add(new TrajectoryEstimate.Igr(
                            date.getMonthValue(),
                            mm,
                            igr,
                            fitted == null ? null : fitted.standardError(month, mm),
                            igr * mm / calendar.intermoultDays(day)));
                }
            }
        }
        return table;
    }

    private List<Headline> headlines(double[] lengths, TrajectoryEstimate.Curves curves) {
        List<Headline> headlines = new ArrayList<>(List.of(
                Headline.of("moults", "moults in " + settings.years() + " years", lengths.length, ""),
                Headline.of(
                        "finalLengthMm",
                        "length at the end, scenario " + settings.scenario(),
                        lengths[lengths.length - 1],
                        "mm")));
        if (curves.seasonal() != null) {
            curves.seasonal()
                    .parameters()
                    .forEach((name, parameter) -> headlines.add(new Headline(
                            "curves.seasonal." + name,
                            "seasonal curve, "
                                    + requireNonNull(SYMBOLS.get(name)).get(0),
                            parameter.value(),
                            requireNonNull(SYMBOLS.get(name)).get(1),
                            parameter.limits(),
                            "95%, of the fit to the trajectory only")));
        }
        return headlines;
    }

    private List<Warning> warnings(Projection projection, double[] lengths) {
        List<Warning> warnings = new ArrayList<>();
        if (model == null) {
            warnings.add(
                    new Warning(
                            "default_surface",
                            "growth at each moult is calibrated to the table of Candy and Kawaguchi (2006), for the Indian Ocean sector, and not to your data"));
        }
        if (projection.asPublished()) {
            double[] byCalendar = lengths(
                    new Projection(projection.days(), surface, false, settings.winterIgr()), settings.scenario());
            double gap = IntStream.range(0, lengths.length)
                    .mapToDouble(i -> Math.abs(lengths[i] - byCalendar[i]))
                    .max()
                    .orElseThrow();
            warnings.add(new Warning(
                    "published_averaging",
                    "the first moult of each summer is averaged as in the paper's table. Averaged by the calendar, lengths differ by up to "
                            + Words.rounded(gap, 2) + " mm"));
        }
        Range known = model == null && !settings.scenario().endsWith("a")
                ? SplineSurface.SHRINKING_LENGTHS_MM
                : surface.lengthsMm();
        if (Math.min(settings.startLengthMm(), StatUtils.min(lengths)) < known.min() - 1
                || Math.max(settings.startLengthMm(), StatUtils.max(lengths)) > known.max() + 1) {
            warnings.add(new Warning(
                    "extrapolated",
                    "IGR is known from " + Words.rounded(known.min(), 3) + " to " + Words.rounded(known.max(), 3)
                            + " mm only, and this trajectory goes beyond that"));
        }
        return warnings;
    }
}
