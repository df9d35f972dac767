package io.krillstream.recruitment.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.krillstream.recruitment.model.internal.series.SeriesMembers;
import io.krillstream.recruitment.model.internal.series.SurveyRecruitment;
import io.krillstream.statistics.Bootstrap;
import io.krillstream.statistics.Limits;
import io.krillstream.survey.estimator.Outcome;
import io.krillstream.survey.result.Headline;
import io.krillstream.survey.result.Warning;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RecruitmentSeriesTest {
    private static SurveyRecruitment member(
            String survey, double proportion, double error, RecruitmentWarning... codes) {
        List<Warning> warnings = Stream.of(codes).map(code -> code.warning("")).toList();
        return new SurveyRecruitment(
                survey,
                null,
                1,
                proportion,
                error,
                null,
                warnings.stream().map(Warning::code).toList(),
                Warning.doubtCodes(warnings));
    }

    private static Outcome.Estimated<SeriesEstimate> series(boolean includePoorFits, SurveyRecruitment... members) {
        return (Outcome.Estimated<SeriesEstimate>) new RecruitmentSeries()
                .estimate(
                        new SeriesMembers(List.of(members), List.of()),
                        new SeriesSettings(List.of(), List.of(), "", includePoorFits, 0),
                        new Bootstrap(1, 1));
    }

    @Test
    void poorFitsAreLeftOutUnlessAskedForAndOtherDoubtsAreCarried() {
        SurveyRecruitment[] members = {
            member("A", 0.2, 0.1, RecruitmentWarning.NO_VOLUMES),
            member("B", 0.4, 0.1, RecruitmentWarning.STRATA_MISSING),
            member("C", 0.99, 0.1, RecruitmentWarning.POOR_FIT)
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
        Function<String, SurveyRecruitment> copy =
                name -> new SurveyRecruitment(name, null, 1, 0.3, 0.1, new Limits(0.1, 0.5), List.of(), List.of());

        assertThat(Warning.doubtCodes(series(false, copy.apply("A"), copy.apply("A-archive"), member("B", 0.4, 0.1))
                        .warnings()))
                .containsExactly("repeated_members");
    }
}
