package io.krillstream.growth.model.internal.grym;

import static java.util.Objects.requireNonNull;

import io.krillstream.growth.model.trajectory.MoultTrajectory;
import io.krillstream.growth.model.trajectory.TrajectoryEstimate;
import io.krillstream.growth.model.trajectory.TrajectoryWarning;
import io.krillstream.survey.estimator.Outcome;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.result.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/**
 * The seasonal von Bertalanffy curve that Grym grows krill by.
 *
 * @param parameters in order, under Grym's names
 * @param onDefaultSurface whether the curve rests on the published trajectory, and on no moult experiments
 * @param source where the figures come from, in words
 */
public record GrymGrowth(
        Map<String, TrajectoryEstimate.Parameter> parameters, boolean onDefaultSurface, String source) {
    public static final String KIND = new MoultTrajectory().kind();

    private static final double SHORTEST_LIKELY_MM = 10;
    private static final String NO_CURVE = "no curve could be fitted to a moult trajectory";

    /** From the trajectory among some results, with its warnings. */
    public static Outcome<GrymGrowth> from(List<Result> results) {
        return results.stream()
                .filter(result -> result.kind().equals(KIND))
                .findFirst()
                .filter(result -> result.estimate() != null)
                .map(GrymGrowth::from)
                .orElse(new Outcome.NotEstimable<>(NO_CURVE));
    }

    private static Outcome<GrymGrowth> from(Result result) {
        TrajectoryEstimate trajectory = result.estimateAs(TrajectoryEstimate.class);
        TrajectoryEstimate.Curve curve =
                trajectory.curves() == null ? null : trajectory.curves().grym();
        if (curve == null) {
            return new Outcome.NotEstimable<>(NO_CURVE);
        }
        double atAgeOneMm = lengthAtAgeOneMm(curve);
        if (!(atAgeOneMm > 0)) {
            return new Outcome.NotEstimable<>(
                    "the curve is not above zero at age 1, where Grym would weigh krill as NaN. Fit the trajectory again");
        }
        List<Warning> warnings = new ArrayList<>(result.warnings());
        if (atAgeOneMm < SHORTEST_LIKELY_MM) {
            warnings.add(TrajectoryWarning.EXTRAPOLATED.warning(
                    "Grym starts age 1 on 1 October, before the trajectory does, and the curve gives only "
                            + Words.rounded(atAgeOneMm, 2) + " mm there. So it makes that age too light"));
        }
        TrajectoryEstimate.MixedModel model = trajectory.mixedModel();
        String surface = model == null
                ? "the default surface (Candy and Kawaguchi 2006)"
                : model.moults() + " moults in experiments";
        String source = "fitted to the moult trajectory of scenario " + trajectory.scenario() + " from "
                + Words.plain(trajectory.startLengthMm()) + " mm, on " + surface;
        return new Outcome.Estimated<>(new GrymGrowth(curve.parameters(), model == null, source), List.of(), warnings);
    }

    /** By then a krill has had one whole season of growth. */
    private static double lengthAtAgeOneMm(TrajectoryEstimate.Curve curve) {
        ToDoubleFunction<String> value =
                name -> requireNonNull(curve.parameters().get(name)).value();
        return -value.applyAsDouble("Linf") * Math.expm1(-value.applyAsDouble("K") * (1 - value.applyAsDouble("t0")));
    }
}
