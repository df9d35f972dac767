package io.krillstream.system.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.krillstream.recruitment.model.RecruitmentEstimate;
import io.krillstream.recruitment.model.SeriesEstimate;
import io.krillstream.survey.estimator.PublishedResults;
import io.krillstream.survey.estimator.SynthesisRun;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.settings.Settings;
import io.krillstream.system.support.Checkout;
import io.krillstream.system.support.Invocation;
import io.krillstream.system.support.NeedsSharedData;
import io.krillstream.system.support.SecondLane;
import io.krillstream.yield.model.internal.analysis.YieldModel;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The default recruitment on real surveys: it must be sound, and must keep its answers. */
@NeedsSharedData
@SecondLane
class RealRecruitmentIT {
    private static List<Result> fits;
    private static Result series;

    @BeforeAll
    static void estimate() {
        fits = amlr("recruitment", "20").stream()
                .filter(result -> result.estimate() != null)
                .toList();
        series = amlr("recruitment-series", "0").get(0);
    }

    private static List<Result> amlr(String kind, String replicates) {
        return Invocation.estimate(
                kind,
                Checkout.shared("data/amlr/hauls.csv"),
                Checkout.shared("data/amlr/strata.csv"),
                "--replicates",
                replicates);
    }

    private static List<RecruitmentEstimate.OfAge> ages(Result fit) {
        return fit.estimateAs(RecruitmentEstimate.class).byAge();
    }

    /** The values are those of a separate implementation. */
    @ParameterizedTest
    @CsvSource({"AMLR1996, 0.587, 0.228, 2.94", "AMLR2003, 0.405, 0.785, 3.79"})
    void elephantIslandInJanuary(String survey, double first, double second, double sdMm) {
        Result fit = Invocation.find(fits, survey, "EI", "A");

        assertThat(ages(fit).get(0).proportion()).isCloseTo(first, within(0.02));
        assertThat(ages(fit).get(1).proportion()).isCloseTo(second, within(0.02));
        assertThat(fit.estimateAs(RecruitmentEstimate.class).components())
                .allSatisfy(group -> assertThat(group.sdMm()).isCloseTo(sdMm, within(0.02)));
    }

    @Test
    void fewFitsCollapseOrAreDoubtedAndAllLimitsHaveWidth() {
        assertThat(fits)
                .hasSize(135)
                .filteredOn(fit -> ages(fit).size() == 2)
                .as("one caught only recruits")
                .hasSize(134);
        assertThat(fits)
                .filteredOn(fit -> ages(fit).stream().anyMatch(age -> age.age() == 2 && age.proportion() > 0.99))
                .hasSizeLessThanOrEqualTo(3);
        assertThat(fits)
                .filteredOn(fit -> !fit.doubtsOf("proportion").isEmpty())
                .hasSizeLessThanOrEqualTo(20);
        assertThat(fits).filteredOn(fit -> !fit.doubtsOf("byAge.2").isEmpty()).hasSizeLessThanOrEqualTo(38);
        assertThat(fits)
                .flatExtracting(RealRecruitmentIT::ages)
                .allMatch(age -> age.limits().upper() - age.limits().lower() > 0.002);
    }

    @Test
    void amlrSeriesHasAllItsSeasonsAndGivesTheHarvestRateItsR2() {
        SeriesEstimate estimate = series.estimateAs(SeriesEstimate.class);
        Result rate = SynthesisRun.of(new YieldModel(), PublishedResults.of(List.of(series)), Settings.DEFAULTS)
                .result(0, 2);

        assertThat(estimate.surveys())
                .extracting(SeriesEstimate.Entry::season)
                .hasSize(20)
                .doesNotHaveDuplicates()
                .isSorted();
        assertThat(estimate.otherAge().mean()).isCloseTo(0.372, within(0.005));
        assertThat(estimate.otherAge().sd()).isCloseTo(0.252, within(0.005));
        assertThat(rate.headlines().get(0).value()).isCloseTo(0.027, within(0.003));
        assertThat(rate.headlines().get(0).limits().contains(0.027)).isTrue();
        assertThat(rate.doubtsOf("gamma")).containsExactly("inputs_in_doubt");
    }

    @Test
    void sixShipsInOneSeasonGiveNoHarvestRate() {
        Result rate = Invocation.of(
                        "yield",
                        Checkout.shared("cases/defaults/one-season-six-ships/simulated-hauls.csv"),
                        "--replicates",
                        "0",
                        "--json")
                .results()
                .get(0);

        assertThat(rate.estimate()).isNull();
        assertThat(rate.reason())
                .startsWith("γ needs recruitment from 5 seasons")
                .endsWith("has it from 1");
    }
}
