package io.krillstream.system.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.krillstream.biomass.model.BiomassEstimate;
import io.krillstream.biomass.model.PoolingComparison;
import io.krillstream.growth.model.GrowthEstimate;
import io.krillstream.recruitment.model.RecruitmentEstimate;
import io.krillstream.survey.result.Headline;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.result.Warning;
import io.krillstream.system.support.Checkout;
import io.krillstream.system.support.Invocation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Surveys that once gave a wrong number with no doubt. The simulated ones are committed; the real ones are extracts of the shared data. */
class HardCasesTest {
    private static String simulated(String name) {
        return "src/test/resources/simulated/cases/" + name;
    }

    private static String real(String file) {
        return Checkout.shared("cases/estimates/" + file);
    }

    /** In order, so a whole survey's come first. */
    private static List<Result> estimate(String... arguments) {
        return Invocation.estimate(Stream.concat(Stream.of(arguments), Stream.of("--replicates", "40"))
                .toArray(String[]::new));
    }

    /** The simulated lengths have a constant CV, so that spread must come close, and the default must hold the truth. */
    private static Result nearTheTruth(String name, int age, double truth, double tolerance, Path folder)
            throws IOException {
        List<Result> fits = new ArrayList<>();
        for (String spread : List.of("cv", "constant")) {
            Path settings = Files.writeString(
                    folder.resolve("s.json"),
                    "{\"recruitment\": {\"recruitAge\": " + age + ", \"spread\": \"" + spread + "\"}}");
            fits.add(estimate("recruitment", simulated(name), "--stratum", "S", "--settings", settings.toString())
                    .get(0));
        }
        assertThat(fits.get(0).estimateAs(RecruitmentEstimate.class).proportion())
                .isCloseTo(truth, within(tolerance));
        assertThat(fits.get(1).estimateAs(RecruitmentEstimate.class).limits())
                .matches(limits -> limits.contains(truth) && limits.upper() - limits.lower() < 0.3);
        return fits.get(1);
    }

    private static List<String> doubts(Result result) {
        return Warning.doubtCodes(result.warnings());
    }

    @Test
    void cohortAt31MmInLateFebruaryIsAgeOne(@TempDir Path folder) throws IOException {
        Result result = nearTheTruth("cohort-at-31mm.csv.gz", 1, 0.5, 0.05, folder);
        RecruitmentEstimate estimate = result.estimateAs(RecruitmentEstimate.class);

        assertThat(estimate.plainShares().get(1).share()).isCloseTo(0.55, within(0.005));
        assertThat(doubts(result)).isEmpty();
    }

    @Test
    void februarysModeInTheSouthAreaIsJanuarysAMonthOn() {
        assertThat(estimate("recruitment", real("amlr2008-south-area/hauls.csv"), "--stratum", "SA"))
                .extracting(result -> Math.round(
                        100 * result.estimateAs(RecruitmentEstimate.class).proportion()))
                .containsExactly(68L, 40L);
    }

    @Test
    void oneYearOldsDominate1996AndNoModeIsCutInTwo() {
        List<Result> results = estimate(
                "recruitment", real("amlr1996-split-cohort/hauls.csv"), real("amlr1996-split-cohort/strata.csv"));
        RecruitmentEstimate whole = results.get(0).estimateAs(RecruitmentEstimate.class);

        assertThat(whole.proportion()).isCloseTo(0.57, within(0.005));
        assertThat(whole.plainShares())
                .extracting(share -> Math.round(100 * share.share()))
                .startsWith(60L, 72L);
        assertThat(doubts(Invocation.find(results, "AMLR1996", "EI", "A"))).isEmpty();
    }

    @Test
    void wholeSurveyIsItsStrataByArea() {
        Result whole = estimate(
                        "recruitment", simulated("whole-survey-r.csv.gz"), simulated("whole-survey-r-strata.csv"))
                .get(0);

        assertThat(whole.estimateAs(RecruitmentEstimate.class).proportion()).isCloseTo(0.81, within(0.005));
    }

    @Test
    void largeOneYearOldsAreNotCountedAsAgeTwo(@TempDir Path folder) throws IOException {
        nearTheTruth("r2-after-strong-year.csv.gz", 2, 0.1, 0.02, folder);
    }

    @ParameterizedTest
    @ValueSource(strings = {"recruits-leave.csv.gz", "dated-recruits-leave.csv.gz"})
    void recruitsThatLeaveDoNotPassForGrowth(String file) {
        assertThat(estimate("growth", simulated(file))
                        .get(0)
                        .estimateAs(GrowthEstimate.class)
                        .increment30())
                .isCloseTo(2.5, within(0.5));
    }

    @Test
    void undatedLegsGoByTheirMonths() {
        assertThat(estimate("growth", simulated("legs-jan-feb.csv.gz"))
                        .get(0)
                        .headlines()
                        .get(0)
                        .value())
                .isCloseTo(3.24, within(0.05));
    }

    @Test
    void legsOnDifferentGridsGiveNoGrowth() {
        assertThat(estimate("growth", simulated("mixed-length-grids.csv.gz"))
                        .get(0)
                        .headlines())
                .isNotEmpty()
                .allSatisfy(headline -> assertThat(headline.withheld()).contains("steps of 2 mm"));
    }

    @Test
    void oneDayGivesNoDailyGrowth() {
        Result result =
                estimate("growth", simulated("legs-one-day-apart.csv.gz")).get(0);

        assertThat(result.headlines()).extracting(Headline::name).containsExactly("incrementMm");
        assertThat(result.estimateAs(GrowthEstimate.class).byLength()).allMatch(each -> each.dailyGrowthMm() == null);
        assertThat(result.warnings()).extracting(Warning::code).contains("short_interval");
    }

    @Test
    void oneSmallKrillDoesNotEndAnExtrapolation() {
        assertThat(doubts(estimate("growth", real("growth-at-unsampled-length/hauls.csv"))
                        .get(0)))
                .containsExactly("extrapolated");
    }

    @Test
    void daysMeantForAnotherSurveyYieldToTheDates() {
        assertThat(estimate(
                        "growth",
                        real("days-override-dates/hauls.csv"),
                        "--settings",
                        real("days-override-dates/settings.json")))
                .extracting(result -> result.estimateAs(GrowthEstimate.class).days())
                .containsExactly(22.0, 38.0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"stub-transect", "first-interval-total"})
    void cruiseThatHasBarelyBegunHasADensityAndNoTonnesNorCv(String name) {
        assertThat(estimate("biomass", real(name + "/acoustic.csv"), real(name + "/strata.csv")))
                .hasSize(2)
                .allSatisfy(result -> {
                    assertThat(result.headlines())
                            .filteredOn(headline -> headline.value() != null)
                            .extracting(Headline::name)
                            .containsExactly("densityGm2", "coverage.shareDone");
                    assertThat(result.estimateAs(BiomassEstimate.class).biomassTonnes())
                            .isNull();
                    assertThat(doubts(result)).containsExactly("low_coverage", "no_transect_variance");
                });
    }

    @Test
    void smallKrillsBiomassIsAlsoGivenRaisedToTheCatch() {
        String folder = "measured-not-raised/";
        Result result = estimate(
                        "biomass",
                        real(folder + "hauls.csv"),
                        real(folder + "acoustic.csv"),
                        real(folder + "strata.csv"),
                        "--settings",
                        real(folder + "measured.json"))
                .get(0);
        PoolingComparison pooling = result.estimateAs(BiomassEstimate.class).poolingComparison();

        assertThat(pooling.measured().groupTonnes().get("small")).isCloseTo(129_000, withinPercentage(0.5));
        assertThat(pooling.raised().groupTonnes().get("small")).isCloseTo(329_000, withinPercentage(0.5));
        assertThat(doubts(result)).containsExactly("pooling_matters");
    }
}
