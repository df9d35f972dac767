package io.krillstream.growth.model.trajectory.internal.summary;

import io.krillstream.growth.model.trajectory.TrajectoryEstimate;
import io.krillstream.growth.model.trajectory.TrajectorySettings;
import io.krillstream.growth.model.trajectory.TrajectoryWarning;
import io.krillstream.growth.model.trajectory.internal.calendar.MoultCalendar;
import io.krillstream.growth.model.trajectory.internal.calendar.Season;
import io.krillstream.growth.model.trajectory.internal.curves.GrowthCurves;
import io.krillstream.growth.model.trajectory.internal.projection.Projection;
import io.krillstream.growth.model.trajectory.internal.projection.Scenario;
import io.krillstream.growth.model.trajectory.internal.surface.IgrSurface;
import io.krillstream.growth.model.trajectory.internal.surface.MixedSurface;
import io.krillstream.growth.model.trajectory.internal.surface.SplineSurface;
import io.krillstream.survey.estimator.Outcome;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.result.Warning;
import io.krillstream.survey.settings.Range;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/** Turns a surface into the trajectories, curves and tables that users see. */
public record TrajectorySummary(
        TrajectorySettings settings, IgrSurface surface, TrajectoryEstimate.@Nullable MixedModel model) {
    // On the IGR scale.
    private static final int DECEMBER = 1;
    private static final int APRIL = 5;

    public Outcome<TrajectoryEstimate> outcome() {
        if (surface instanceof MixedSurface fitted && !fitted.monthsSeen().containsAll(List.of(DECEMBER, APRIL))) {
            return surfaceOnly();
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
                IgrTable.of(surface, new MoultCalendar(settings)));
        return new Outcome.Estimated<>(
                estimate, TrajectoryHeadlines.of(lengths, curves.describe(), settings), warnings(projection, lengths));
    }

    private Outcome<TrajectoryEstimate> surfaceOnly() {
        TrajectoryEstimate estimate = new TrajectoryEstimate(
                settings.scenario(),
                settings.startLengthMm(),
                averaging(),
                model,
                List.of(),
                Map.of(),
                null,
                List.of(),
                IgrTable.of(surface, new MoultCalendar(settings)));
        Warning warning = TrajectoryWarning.NO_TRAJECTORY.warning(
                "a trajectory needs moults from December and from April, which stands for the winter. There is only the surface, for the months that have moults");
        return new Outcome.Estimated<>(estimate, List.of(), List.of(warning));
    }

    private double[] lengths(Projection projection, String scenario) {
        return projection.lengthsMm(Scenario.named(scenario), settings.startLengthMm());
    }

    private TrajectorySettings.Averaging averaging() {
        TrajectorySettings.Averaging usual =
                model == null ? TrajectorySettings.Averaging.PUBLISHED : TrajectorySettings.Averaging.CALENDAR;
        return settings.averaging() == TrajectorySettings.Averaging.AUTO ? usual : settings.averaging();
    }

    private List<Warning> warnings(Projection projection, double[] lengths) {
        List<Warning> warnings = new ArrayList<>();
        if (model == null) {
            warnings.add(
                    TrajectoryWarning.DEFAULT_SURFACE.warning(
                            "growth at each moult is calibrated to the table of Candy and Kawaguchi (2006), for the Indian Ocean sector, and not to your data"));
        }
        if (projection.asPublished()) {
            double[] byCalendar = lengths(
                    new Projection(projection.days(), surface, false, settings.winterIgr()), settings.scenario());
            double gap = IntStream.range(0, lengths.length)
                    .mapToDouble(i -> Math.abs(lengths[i] - byCalendar[i]))
                    .max()
                    .orElseThrow();
            warnings.add(TrajectoryWarning.PUBLISHED_AVERAGING.warning(
                    "the first moult of each summer is averaged as in the paper's table. Averaged by the calendar, lengths differ by up to "
                            + Words.rounded(gap, 2) + " mm"));
        }
        Range known = model == null && !settings.scenario().endsWith("a")
                ? SplineSurface.SHRINKING_LENGTHS_MM
                : surface.lengthsMm();
        if (Math.min(settings.startLengthMm(), StatUtils.min(lengths)) < known.min() - 1
                || Math.max(settings.startLengthMm(), StatUtils.max(lengths)) > known.max() + 1) {
            warnings.add(TrajectoryWarning.EXTRAPOLATED.warning("IGR is known from " + Words.rounded(known.min(), 3)
                    + " to " + Words.rounded(known.max(), 3) + " mm only, and this trajectory goes beyond that"));
        }
        return warnings;
    }
}
