package io.krillstream.growth.model.trajectory.internal.summary;

import static java.util.Objects.requireNonNull;

import io.krillstream.growth.model.trajectory.TrajectoryEstimate;
import io.krillstream.growth.model.trajectory.TrajectorySettings;
import io.krillstream.survey.result.Headline;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The figures of a trajectory that are shown first. */
final class TrajectoryHeadlines {
    private record Label(String symbol, String unit) {}

    private static final Map<String, Label> LABELS = Map.of(
            "lInfinityMm", new Label("L∞", "mm"),
            "kappa", new Label("κ", "per year"),
            "t0", new Label("t0", "years"),
            "theta0", new Label("θ0", ""),
            "theta1", new Label("θ1", "years"));

    private TrajectoryHeadlines() {}

    static List<Headline> of(double[] lengths, TrajectoryEstimate.Curves curves, TrajectorySettings settings) {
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
                                    + requireNonNull(LABELS.get(name)).symbol(),
                            parameter.value(),
                            requireNonNull(LABELS.get(name)).unit(),
                            parameter.limits(),
                            "95%, of the fit to the trajectory only")));
        }
        return headlines;
    }
}
