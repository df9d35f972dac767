package io.krillstream.recruitment.model;

import static io.krillstream.recruitment.model.SimulatedHauls.SHARES;
import static io.krillstream.recruitment.model.SimulatedHauls.hauls;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.krillstream.survey.Stratum;
import io.krillstream.survey.Survey;
import io.krillstream.survey.SurveyRecord;
import io.krillstream.survey.estimator.Estimation;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.result.Status;
import io.krillstream.survey.result.Unit;
import io.krillstream.survey.result.Warning;
import io.krillstream.survey.settings.Settings;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RecruitmentEstimatorTest {
    private static Result result(List<SurveyRecord> records, String stratum, String settings) {
        Settings parsed = Settings.parse("{\"recruitment\": {\"replicates\": 0" + settings.replace('\'', '"') + "}}");
        return new Estimation<>(new RecruitmentEstimator(), Survey.of("S", records), parsed)
                .result(new Unit("S", stratum, null), 0, 1);
    }

    private static RecruitmentEstimate estimate(String settings) {
        return result(hauls("A", 30, SHARES), "A", settings).estimateAs(RecruitmentEstimate.class);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ", 'spread': 'cv'",
                ", 'spread': 'linear'",
                ", 'spread': 'free', 'sdsMm': [{'min':1,'max':3},{'min':1,'max':3},{'min':2.6,'max':2.6},{'min':2,'max':4},{'min':2,'max':4}]",
                ", 'edgesMm': [2,9.5,19.5,21.5,23.5,24.5,26.5,30.5,32.5,34.5,35.5,37.5,40.5,42.5,45.5,47.5,50.5,53.5,56.5,65.5], 'skipClasses': 1, 'spread': 'cv'",
                ", 'vonBertalanffy': {'lInfinityMm':62,'k':0.37,'t0':-0.3,'firstAge':1,'groups':5,'toleranceYears':0.4}"
            })
    void everyFormOfTheModelRecoversR(String settings) {
        RecruitmentEstimate estimate = estimate(settings);
        assertThat(estimate.proportion()).isCloseTo(0.3, within(0.015));
        assertThat(estimate.components().get(0).sdMm()).isCloseTo(0.06 * 24, within(0.1));
    }

    @Test
    void estimatorThatSharesItsFitsGivesWhatNewOnesDo() {
        RecruitmentEstimator shared = new RecruitmentEstimator();
        for (int[] change : new int[][] {{10, 1, 20}, {11, 1, 20}, {11, 2, 20}, {11, 2, 21}}) {
            List<SurveyRecord> records = new ArrayList<>(hauls("A", 10, SHARES));
            records.addAll(hauls("B", change[0], SHARES));
            records.addAll(List.of(new Stratum("S", "A", 10), new Stratum("S", "B", 30)));
            Survey survey = Survey.of("S", records);
            Settings settings = Settings.DEFAULTS
                    .withSeed(change[1])
                    .with("recruitment", "replicates", change[2])
                    .with("recruitment", "starts", 4);
            for (Unit unit : shared.units(survey)) {
                assertThat(new Estimation<>(shared, survey, settings).result(unit, 0, 2))
                        .matches(result -> result.status() == Status.ESTIMATED)
                        .isEqualTo(new Estimation<>(new RecruitmentEstimator(), survey, settings).result(unit, 0, 1));
            }
        }
    }

    @Test
    void secondAgeGroupIsTheRecruitsOfR2() {
        RecruitmentEstimate estimate = estimate(", 'recruitAge': 2, 'spread': 'cv'");
        assertThat(estimate.proportion()).isCloseTo(0.28 / 0.7, within(0.02));
        assertThat(estimate.components().get(0).meanMm()).isCloseTo(35, within(0.3));
        assertThat(estimate.youngerComponents().get(0).meanMm()).isCloseTo(24, within(0.3));
        assertThat(estimate.proportion())
                .isCloseTo(estimate(", 'spread': 'cv'").byAge().get(1).proportion(), within(1e-3));
    }

    @Test
    void aicPrefersTheAgeGroupsThatAreThere() {
        assertThat(estimate("").aic())
                .isLessThan(estimate(", 'meansMm': [{'min':16,'max':28},{'min':30,'max':56}]")
                                .aic()
                        - 10);
    }

    @Test
    void profileCurveMeetsTheCutOffAtTheLimits() {
        RecruitmentEstimate estimate = estimate(", 'spread': 'cv'");
        assertThat(estimate.profile()).hasSizeGreaterThan(20).allSatisfy(point -> {
            if (Math.abs(point.drop() - 1.92) > 0.05) {
                assertThat(estimate.profileLimits().contains(point.proportion()))
                        .isEqualTo(point.drop() < 1.92);
            }
        });
        assertThat(estimate.profileLimits().upper() - estimate.profileLimits().lower())
                .isCloseTo(3.92 * estimate.profileStandardError(), withinPercentage(5));
    }

    @Test
    void wholeSurveyIsWeightedByAreaNotByHauls() {
        List<SurveyRecord> records = new ArrayList<>(hauls("A", 45, 0.1, 0.4, 0.25, 0.15, 0.1));
        records.addAll(hauls("B", 30, 0.6, 0.2, 0.1, 0.05, 0.05));
        assertThat(result(records, null, "").reason()).contains("there is none for A, B");
        records.addAll(List.of(new Stratum("S", "A", 400), new Stratum("S", "B", 600), new Stratum("S", "C", 5)));
        Result whole = result(records, null, "");
        assertThat(whole.estimate().get("proportion").asDouble()).isCloseTo(0.4 * 0.1 + 0.6 * 0.6, within(0.04));
        assertThat(whole.warnings()).extracting(Warning::code).contains("strata_missing");
    }

    @Test
    void ageOfTheRecruitsFollowsTheGrowthCurve() {
        assertThat(estimate(
                                ", 'vonBertalanffy': {'lInfinityMm':62,'k':0.37,'t0':0.7,'firstAge':2.1,'groups':5,'toleranceYears':0.4}")
                        .recruitAge())
                .isEqualTo(2);
    }

    @Test
    void defaultRecoversRAndTheOneSdOfAllAges() {
        RecruitmentEstimate estimate =
                result(hauls("A", 30, meanMm -> 2.5, SHARES), "A", "").estimateAs(RecruitmentEstimate.class);

        assertThat(estimate.proportion()).isCloseTo(0.3, within(0.015));
        assertThat(estimate.byAge().get(1).proportion()).isCloseTo(0.4, within(0.02));
        assertThat(estimate.components())
                .allSatisfy(group -> assertThat(group.sdMm()).isCloseTo(2.5, within(0.1)));
    }
}
