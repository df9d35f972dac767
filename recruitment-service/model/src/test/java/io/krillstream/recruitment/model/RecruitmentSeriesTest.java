package io.krillstream.recruitment.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.krillstream.statistics.Bootstrap;
import io.krillstream.statistics.Limits;
import io.krillstream.survey.estimator.Outcome;
import io.krillstream.survey.result.Headline;
import io.krillstream.survey.result.Warning;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class RecruitmentSeriesTest {
    private static RecruitmentSeries.Member member(String survey, double proportion, double error, String... codes) {
        return new RecruitmentSeries.Member(survey, null, 1, proportion, error, null, List.of(codes));
    }

    private static Outcome.Estimated<SeriesEstimate> series(
            boolean includePoorFits, RecruitmentSeries.Member... members) {
        return (Outcome.Estimated<SeriesEstimate>) new RecruitmentSeries()
                .estimate(
                        new RecruitmentSeries.Surveys(List.of(members), List.of()),
                        new SeriesSettings(List.of(), List.of(), "", includePoorFits, 0),
                        new Bootstrap(1, 1));
    }

    @Test
    void poorFitsAreLeftOutUnlessAskedForAndOtherDoubtsAreCarried() {
        RecruitmentSeries.Member[] members = {
            member("A", 0.2, 0.1, "no_volumes"),
            member("B", 0.4, 0.1, "strata_missing"),
            member("C", 0.99, 0.1, "poor_fit")
        };

        Outcome.Estimated<SeriesEstimate> usual = series(false, members);

        assertThat(usual.estimate().unweighted().mean()).isCloseTo(0.3, within(1e-12));
        assertThat(usual.warnings())
                .filteredOn(Warning::isDoubt)
                .extracting(Warning::message)
                .containsExactly("the fit itself is in doubt for B (strata_missing)");
        assertThat(usual.estimate().leftOut())
                .extracting(SeriesEstimate.LeftOut::survey)
                .containsExactly("C");
        assertThat(series(true, members).estimate().unweighted().mean()).isCloseTo(0.53, within(1e-12));
    }

    @Test
    void varianceIsAlsoGivenNetOfSamplingError() {
        assertThat(series(false, member("A", 0.2, 0.1), member("B", 0.4, 0.1), member("C", 0.6, 0.2))
                        .estimate()
                        .netVariance())
                .isCloseTo(0.04 - 0.02, within(1e-12));
    }

    @Test
    void weightedMeanThatOneFailedYearSwampsIsNoHeadline() {
        Outcome.Estimated<SeriesEstimate> series =
                series(false, member("A", 1e-6, 1e-6), member("B", 0.4, 0.1), member("C", 0.6, 0.1));

        assertThat(series.estimate().weighted().mean()).isLessThan(1e-5);
        assertThat(series.headlines())
                .extracting(Headline::name)
                .contains("unweighted.mean")
                .noneMatch(name -> name.startsWith("weighted"));
        assertThat(series.warnings()).extracting(Warning::code).contains("weighted_mean_withheld");
    }

    @Test
    void surveyThatIsFiledTwiceIsDoubted() {
        Function<String, RecruitmentSeries.Member> copy =
                name -> new RecruitmentSeries.Member(name, null, 1, 0.3, 0.1, new Limits(0.1, 0.5), List.of());

        assertThat(Warning.doubtCodes(series(false, copy.apply("A"), copy.apply("A-archive"), member("B", 0.4, 0.1))
                        .warnings()))
                .containsExactly("repeated_members");
    }
}
