package io.krillstream.recruitment.model.internal.mixture;

import static io.krillstream.recruitment.model.SimulatedHauls.SHARES;
import static io.krillstream.recruitment.model.SimulatedHauls.hauls;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.krillstream.recruitment.model.RecruitmentSettings;
import io.krillstream.recruitment.model.SparseClasses;
import io.krillstream.recruitment.model.internal.ages.Ageing;
import io.krillstream.recruitment.model.internal.ages.SurveyDay;
import io.krillstream.recruitment.model.internal.density.ClassCatch;
import io.krillstream.recruitment.model.internal.density.HaulDensities;
import io.krillstream.recruitment.model.internal.density.NetCatches;
import io.krillstream.survey.Survey;
import io.krillstream.survey.settings.Settings;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MixtureLikelihoodTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "{}",
                "{'ages': 'bounds'}",
                "{'recruitAge': 2}",
                "{'season': {'dividingMm': 42, 'gapMm': 10}}",
                "{'spread': 'linear'}",
                "{'spread': 'free', 'meansMm': [{'min':20,'max':30},{'min':30,'max':50}], 'sdsMm': [{'min':1,'max':9},{'min':1,'max':9}]}",
                "{'meansMm': [{'min':30,'max':40}]}"
            })
    void gradientAndCurvatureAreThoseOfTheLikelihood(String changes) {
        RecruitmentSettings settings = Settings.parse("{\"recruitment\": " + changes.replace('\'', '"') + "}")
                .section("recruitment", RecruitmentSettings.DEFAULTS);
        HaulDensities densities =
                new NetCatches(Survey.of("S", hauls("A", 10, SHARES)).hauls(), settings).densities(stratum -> 1);
        MixtureLikelihood likelihood = new MixtureLikelihood(
                new Mixture(
                        settings,
                        Ageing.of(SurveyDay.of(List.of(), List.of(), settings.season()), settings)
                                .rule()),
                densities.edgesMm(),
                densities.catches(),
                SparseClasses.COUNT);
        double[] point = new SearchSpace(likelihood.mixture(), likelihood.observedTotal()).randomStart(new Random(1));
        double[] gradient = new double[point.length];
        likelihood.evaluate(point, gradient);
        double[][] hessian = likelihood.curvature();
        for (int i = 0; i < point.length; i++) {
            double[] moved = point.clone();
            moved[i] += 1e-7;
            double[] slopesAbove = new double[point.length];
            double[] slopesBelow = new double[point.length];
            double above = likelihood.evaluate(moved, slopesAbove);
            moved[i] -= 2e-7;
            assertThat(gradient[i])
                    .isCloseTo(
                            (above - likelihood.evaluate(moved, slopesBelow)) / 2e-7,
                            within(1e-3 + 1e-5 * Math.abs(gradient[i])));
            for (int j = 0; j < point.length; j++) {
                assertThat(hessian[i][j])
                        .isCloseTo(
                                (slopesAbove[j] - slopesBelow[j]) / 2e-7,
                                within(1e-3 + 1e-5 * Math.abs(hessian[i][j])));
            }
        }
    }

    @Test
    void emptyClassesAtTheEndsAreJoined() {
        ClassCatch none = new ClassCatch(9, 0, 0, 0);
        ClassCatch some = new ClassCatch(9, 4, 0, 1);
        FittedClasses fitted = FittedClasses.of(
                IntStream.rangeClosed(0, 8).asDoubleStream().toArray(),
                List.of(none, none, none, some, none, some, none, none),
                SparseClasses.COUNT);

        assertThat(fitted.edgesMm()).containsExactly(0, 3, 4, 5, 6, 8);
        assertThat(fitted.likelihoods()[0].exact(0.3 + 0.4))
                .isCloseTo(fitted.likelihoods()[0].exact(0.3) + fitted.likelihoods()[0].exact(0.4), within(1e-12));
    }

    @Test
    void sharesFollowTheNormalDistributionFarIntoItsTails() {
        for (double[] edges :
                List.of(IntStream.range(0, 60).asDoubleStream().toArray(), new double[] {0, 7, 20, 21, 33, 59})) {
            NormalShares shares = new NormalShares(edges);
            shares.place(48.3, 2.1);
            for (int j = 0; edges[j + 1] < 48; j++) {
                assertThat(shares.share[j])
                        .isCloseTo(
                                new NormalDistribution(48.3, 2.1).cumulativeProbability(edges[j + 1])
                                        - new NormalDistribution(48.3, 2.1).cumulativeProbability(edges[j]),
                                withinPercentage(1e-6));
            }
        }
    }
}
