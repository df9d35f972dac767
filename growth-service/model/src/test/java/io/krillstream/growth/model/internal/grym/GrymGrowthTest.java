package io.krillstream.growth.model.internal.grym;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.krillstream.growth.model.GrowthEstimator;
import io.krillstream.growth.model.trajectory.MoultTrajectory;
import io.krillstream.growth.model.trajectory.TrajectoryEstimate;
import io.krillstream.survey.estimator.Outcome;
import io.krillstream.survey.estimator.SurveyArchive;
import io.krillstream.survey.estimator.SynthesisRun;
import io.krillstream.survey.internal.Json;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.result.Warning;
import io.krillstream.survey.settings.Settings;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GrymGrowthTest {
    private static Result defaultTrajectory() {
        SurveyArchive empty = new SurveyArchive(new GrowthEstimator(), List.of(), Settings.DEFAULTS, 1, result -> {});
        return SynthesisRun.of(new MoultTrajectory(), empty, Settings.DEFAULTS).result(0, 1);
    }

    private static Outcome.Estimated<GrymGrowth> given(Result trajectory) {
        return (Outcome.Estimated<GrymGrowth>) GrymGrowth.from(List.of(trajectory));
    }

    @Test
    void givesTheGrymCurveAndSaysThatItRestsOnTheDefaultSurface() {
        Result trajectory = defaultTrajectory();
        Outcome.Estimated<GrymGrowth> growth = given(trajectory);
        assertThat(growth.estimate().parameters().keySet()).containsExactly("Linf", "K", "t0", "f0", "f1");
        assertThat(growth.estimate().parameters())
                .isEqualTo(trajectory
                        .estimateAs(TrajectoryEstimate.class)
                        .curves()
                        .grym()
                        .parameters());
        assertThat(growth.estimate().onDefaultSurface()).isTrue();
        assertThat(growth.warnings()).extracting(Warning::code).contains("default_surface");
    }

    @Test
    void countsTheMoultsBehindAFittedSurface() {
        Result trajectory = defaultTrajectory();
        ((ObjectNode) trajectory.estimate())
                .set("mixedModel", Json.MAPPER.valueToTree(new TrajectoryEstimate.MixedModel(600, 40, 0.01, 0.02)));
        GrymGrowth growth = given(trajectory).estimate();
        assertThat(growth.onDefaultSurface()).isFalse();
        assertThat(growth.source())
                .isEqualTo("fitted to the moult trajectory of scenario Ib from 28 mm, on 600 moults in experiments");
    }

    @Test
    void givesNothingWithoutACurve() {
        Outcome<GrymGrowth> none = new Outcome.NotEstimable<>("no curve could be fitted to a moult trajectory");
        Result surfaceOnly = defaultTrajectory();
        ((ObjectNode) surfaceOnly.estimate()).putNull("curves");
        assertThat(GrymGrowth.from(List.of(surfaceOnly))).isEqualTo(none);
        assertThat(GrymGrowth.from(List.of(surfaceOnly.failed("too slow")))).isEqualTo(none);
        assertThat(GrymGrowth.from(List.of())).isEqualTo(none);
    }

    @ParameterizedTest
    @ValueSource(doubles = {20, 24, 26, 28, 32})
    void curveIsAboveZeroAtAgeOneFromAnyStart(double startMm) {
        Settings settings = Settings.DEFAULTS.with("trajectory", "startLengthMm", startMm);
        SurveyArchive empty = new SurveyArchive(new GrowthEstimator(), List.of(), settings, 1, result -> {});
        Map<String, TrajectoryEstimate.Parameter> curve = given(
                        SynthesisRun.of(new MoultTrajectory(), empty, settings).result(0, 1))
                .estimate()
                .parameters();

        // Grym's own formula, at its age 1.
        double x = 1 - curve.get("f0").value();
        double seasons = Math.floor(x)
                + Math.min(1, x % 1 / (curve.get("f1").value() - curve.get("f0").value()));
        assertThat(curve.get("Linf").value()
                        * (1
                                - Math.exp(-curve.get("K").value()
                                        * (seasons - curve.get("t0").value()))))
                .isPositive();
    }

    @Test
    void storedCurveThatIsNegativeAtAgeOneIsNotGiven() {
        Result stored = defaultTrajectory();
        ((ObjectNode) stored.estimate().at("/curves/grym/parameters/t0")).put("value", 1.04);

        assertThat(GrymGrowth.from(List.of(stored))).isInstanceOf(Outcome.NotEstimable.class);
    }
}
