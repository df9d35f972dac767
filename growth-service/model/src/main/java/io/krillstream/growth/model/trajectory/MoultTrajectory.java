package io.krillstream.growth.model.trajectory;

import io.krillstream.growth.model.trajectory.internal.calendar.MoultCalendar;
import io.krillstream.growth.model.trajectory.internal.summary.TrajectorySummary;
import io.krillstream.growth.model.trajectory.internal.surface.MixedSurface;
import io.krillstream.growth.model.trajectory.internal.surface.MoultChoice;
import io.krillstream.growth.model.trajectory.internal.surface.SplineSurface;
import io.krillstream.statistics.Bootstrap;
import io.krillstream.survey.MoultExperiment;
import io.krillstream.survey.estimator.Archive;
import io.krillstream.survey.estimator.Outcome;
import io.krillstream.survey.estimator.Synthesis;
import io.krillstream.survey.kind.TableLayout;
import java.util.List;
import java.util.Optional;
import org.hipparchus.exception.MathRuntimeException;

/** Growth as a step at each moult, from a calendar of moults and the growth at each (Candy and Kawaguchi 2006). */
public final class MoultTrajectory implements Synthesis<TrajectorySettings, List<MoultExperiment>, TrajectoryEstimate> {
    @Override
    public String kind() {
        return "trajectory";
    }

    @Override
    public TrajectorySettings defaults() {
        return TrajectorySettings.DEFAULTS;
    }

    @Override
    public List<TableLayout> exportTables() {
        return List.of(TableLayout.ofList("length-at-age", "lengthAtAge")
                .estimateColumn("scenario", "scenario")
                .column("age_years", "ageYears")
                .column("month", "month")
                .column("trajectory_mm", "lengthMm")
                .column("seasonal_mm", "seasonal")
                .column("punctuated_f_mm", "punctuatedF")
                .column("grym_mm", "grym")
                .column("rosenberg_mm", "rosenberg")
                .column("von_bertalanffy_mm", "vonBertalanffy"));
    }

    @Override
    public List<TableLayout> printedTables() {
        return List.of(TableLayout.ofList("moults", "moults").fields("day", "ageYears", "lengthMm", "igr"));
    }

    @Override
    public Optional<List<MoultExperiment>> inputs(Archive archive, TrajectorySettings settings) {
        List<String> surveys = settings.experiments().surveys();
        return Optional.of(archive.ancillary().experiments().stream()
                .filter(experiment -> settings.surface() == TrajectorySettings.Surface.AUTO
                        && (surveys.isEmpty() || surveys.contains(experiment.survey())))
                .toList());
    }

    @Override
    public Outcome<TrajectoryEstimate> estimate(
            List<MoultExperiment> experiments, TrajectorySettings settings, Bootstrap bootstrap) {
        Optional<String> fault = new MoultCalendar(settings).whyNotEstimable();
        if (fault.isPresent()) {
            return new Outcome.NotEstimable<>(fault.get());
        }
        boolean asksForExperiments =
                !settings.experiments().surveys().isEmpty() && settings.surface() != TrajectorySettings.Surface.DEFAULT;
        if (experiments.isEmpty() && !asksForExperiments) {
            return new TrajectorySummary(settings, SplineSurface.DEFAULT, null).outcome();
        }
        return onFittedSurface(new MoultChoice(experiments, settings.experiments()), settings);
    }

    private static Outcome<TrajectoryEstimate> onFittedSurface(MoultChoice choice, TrajectorySettings settings) {
        if (choice.whyNotEstimable().isPresent()) {
            return new Outcome.NotEstimable<>(choice.whyNotEstimable().get());
        }
        MixedSurface surface;
        try {
            surface = new MixedSurface(choice.experiments(), settings.experiments());
        } catch (MathRuntimeException singular) {
            return new Outcome.NotEstimable<>(
                    "month, length and days since capture go together too closely in these experiments to be told apart");
        }
        TrajectoryEstimate.MixedModel model = new TrajectoryEstimate.MixedModel(
                (int) choice.moults().count(),
                choice.experiments().size(),
                surface.model().groupSd(),
                surface.model().residualSd());
        return new TrajectorySummary(settings, surface, model).outcome().withWarnings(choice.warnings());
    }
}
