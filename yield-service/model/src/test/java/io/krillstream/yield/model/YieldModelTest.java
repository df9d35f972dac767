package io.krillstream.yield.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.krillstream.statistics.Bootstrap;
import io.krillstream.survey.estimator.Outcome;
import io.krillstream.survey.result.Warning;
import io.krillstream.yield.model.internal.analysis.YieldAnalysis;
import io.krillstream.yield.model.internal.inputs.InputsFile;
import io.krillstream.yield.model.internal.inputs.Scenario;
import io.krillstream.yield.model.internal.recruits.FittedLaws;
import io.krillstream.yield.model.internal.recruits.RecruitLaw;
import io.krillstream.yield.model.internal.rules.Simulation;
import io.krillstream.yield.model.internal.stock.Calendar;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.special.Beta;
import org.hipparchus.special.Erf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class YieldModelTest {

    private static final Bootstrap ONE_THREAD = new Bootstrap(1, 1);

    @ParameterizedTest
    @CsvSource({"0, 3", "0.83, 0.47", "0.3, 9.9", "4, 0.02", "9.9, 1"})
    void tabulatedRecruitsAreTheQuantilesOfTheInverseBeta(double mortality, double cv) {
        double m = 1
                / IntStream.range(1, 7)
                        .mapToDouble(k -> Math.exp(-k * mortality))
                        .sum();
        double c = (1 + m) / (m * cv * cv);
        for (double score : new double[] {-3.1, -0.7, 0.33, 2.9}) {
            double odds = m * new RecruitLaw(mortality, cv).at(new double[] {score}, 7)[0];

            assertThat(Beta.regularizedBeta(odds / (1 + odds), m * (c + 1), c + 2))
                    .isCloseTo(Erf.erfc(-score / Math.sqrt(2)) / 2, within(1e-4));
        }
    }

    /** The search leaves out runs whose verdict it knows. Here all are projected. */
    @Test
    void eachRuleHoldsAtItsGammaAndFailsJustAbove() {
        Simulation simulation = new Simulation(
                new Calendar(Assumptions.DEFAULTS),
                FittedLaws.of(new RecruitmentMoments(0.5, 0.2, 12, 2), 7, 501, 0.01, ONE_THREAD)
                        .orElseThrow()
                        .laws(),
                ONE_THREAD);
        double first = simulation.gamma1().orElseThrow();
        double second = simulation.gamma2().orElseThrow();

        assertThat(simulation.rulesAt(first).depletion()).isLessThanOrEqualTo(0.1);
        assertThat(simulation.rulesAt(first + 2e-6).depletion()).isGreaterThan(0.1);
        assertThat(simulation.rulesAt(second).escapement()).isGreaterThanOrEqualTo(0.75);
        assertThat(simulation.rulesAt(second + 2e-6).escapement()).isLessThan(0.75);
    }

    @Test
    void threadsChangeNothing() {
        Scenario scenario = scenario(0.5, 0.2, "");

        assertThat(new YieldAnalysis(scenario, YieldSettings.DEFAULTS, new Bootstrap(1, 2)).outcome())
                .isEqualTo(estimated(scenario, YieldSettings.DEFAULTS));
    }

    @Test
    void stockThatFailsUnfishedHasNoGammaAndSaysSoFirst() {
        Outcome.Estimated<YieldEstimate> outcome = estimated(scenario(0.22, 0.24, ""), YieldSettings.DEFAULTS);

        assertThat(outcome.estimate().gamma()).isNull();
        assertThat(outcome.estimate().gamma1()).isNull();
        assertThat(outcome.estimate().gamma2()).isPositive();
        assertThat(outcome.headlines().get(0).withheld()).contains("rule 1 allows 10%");
        assertThat(outcome.warnings()).extracting(Warning::code).contains("scenario_only", "unusual_mortality");
    }

    @Test
    void variantsMoveGammaTheWayThatTheyShould() {
        YieldEstimate estimate = estimated(
                        ofSurveys(0.35, 0.4, 0.45, 0.5, 0.55, 0.6, 0.65, 0.02),
                        YieldSettingsBuilder.builder(YieldSettings.DEFAULTS)
                                .resamples(20)
                                .leaveOneOut(true)
                                .sensitivity(true)
                                .build())
                .estimate();

        assertThat(gamma(estimate.leftOut(), "none"))
                .isEqualTo(estimate.gamma())
                .isEqualTo(gamma(estimate.sensitivity(), "none"));
        assertThat(estimate.gamma())
                .isLessThan(gamma(estimate.leftOut(), "R0.02"))
                .isLessThan(gamma(estimate.sensitivity(), "SD of R - 0.05"))
                .isGreaterThan(gamma(estimate.sensitivity(), "maturity + 5 mm"))
                .isBetween(
                        estimate.resampled().gamma().p5(),
                        estimate.resampled().gamma().p95());
        assertThat(estimate.sensitivity())
                .extracting(YieldEstimate.Variant::change)
                .hasSize(27)
                .doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0.5 | 0.2 | 't0': 1.2,        | negative length",
                "0.5 | 0.6 |                   | can have an SD",
                "1.2 | 0.1 |                   | between 0 and 1",
                "0.5 | 0.2 | 'linf': 50,       | linf",
                "0.5 | 0.2 | 'f1': 0,          | f1 must be after f0",
            },
            quoteCharacter = '`')
    void impossibleInputsAreRefused(double mean, double sd, String more, String words) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> scenario(mean, sd, more == null ? "" : more))
                .withMessageContaining(words);
    }

    @Test
    void ceilingOfTheSearchIsNoGamma() {
        YieldEstimate estimate = estimated(scenario(0.55, 0.12, "'Fmax': 0.05,"), YieldSettings.DEFAULTS)
                .estimate();

        assertThat(estimate.gamma()).isNull();
        assertThat(estimate.noGamma()).contains("neither rule binds");
    }

    @Test
    void fourSeasonsGiveNoGamma() {
        assertThat(new YieldAnalysis(ofSurveys(0.45, 0.6, 0.5, 0.4), YieldSettings.DEFAULTS, ONE_THREAD).outcome())
                .isEqualTo(new Outcome.NotEstimable<>("γ needs recruitment from 5 seasons, and has 4"));
    }

    @Test
    void gammaCarriesItsRangeAndStandsBesideThatNetOfSamplingError() {
        Outcome.Estimated<YieldEstimate> outcome =
                estimated(ofSurveys(0.2, 0.3, 0.5, 0.7, 0.8), YieldSettings.DEFAULTS);
        double gamma = outcome.estimate().gamma();

        assertThat(outcome.headlines().get(0).limits().lower()).isLessThan(gamma);
        assertThat(outcome.headlines().get(0).limits().upper()).isGreaterThan(gamma);
        assertThat(outcome.estimate().netOfError().change())
                .as("the root of 0.065 - 0.15²")
                .endsWith("0.206");
        assertThat(outcome.estimate().netOfError().gamma()).isGreaterThan(gamma);
    }

    @Test
    void maturityInCentimetresGivesNoGamma() {
        Scenario scenario = scenario(0.5, 0.2, "'maturity': {'lowMm': 3.2, 'highMm': 3.7},");

        assertThat(new YieldAnalysis(scenario, YieldSettings.DEFAULTS, ONE_THREAD)
                        .outcome()
                        .toString())
                .contains("Give lengths in mm");
    }

    @Test
    void momentsThatNothingFitsEndTheSearch() {
        assertThat(new YieldAnalysis(scenario(0.001, 0.015, ""), YieldSettings.DEFAULTS, ONE_THREAD)
                        .outcome()
                        .toString())
                .contains("under one attempt in a thousand fits");
    }

    @Test
    void exportedAgeBecomesAPlaceAmongTheClasses() {
        Assumptions fromAgeZero = AssumptionsBuilder.builder(Assumptions.DEFAULTS)
                .firstAge(0)
                .classes(8)
                .build();
        String export = "{'values': {'R.mean': 0.5, 'R.var': 0.04, 'R.nsurveys': 9, 'R.class': 2}}".replace('\'', '"');

        assertThat(InputsFile.read(export, fromAgeZero).recruitment())
                .isEqualTo(new RecruitmentMoments(0.5, 0.2, 9, 3));
    }

    private static Scenario ofSurveys(double... proportions) {
        List<YieldEstimate.SurveyR> seasons = DoubleStream.of(proportions)
                .mapToObj(r -> new YieldEstimate.SurveyR("R" + r, r, 0.15))
                .toList();
        return new Scenario(
                scenario(0.5, 0.2, "").model(),
                Scenario.moments(seasons, 2),
                null,
                seasons,
                new TreeMap<>(),
                null,
                List.of());
    }

    private static double gamma(List<YieldEstimate.Variant> variants, String change) {
        return variants.stream()
                .filter(each -> each.change().equals(change))
                .findAny()
                .orElseThrow()
                .gamma();
    }

    private static Outcome.Estimated<YieldEstimate> estimated(Scenario scenario, YieldSettings settings) {
        return (Outcome.Estimated<YieldEstimate>) new YieldAnalysis(scenario, settings, ONE_THREAD).outcome();
    }

    private static Scenario scenario(double mean, double sd, String more) {
        return InputsFile.read(
                ("{" + more + "'runs': 300, 'recruitment': {'mean': " + mean + ", 'sd': " + sd
                                + ", 'surveys': 20, 'recruitClass': 2}}")
                        .replace('\'', '"'),
                Assumptions.DEFAULTS);
    }
}
