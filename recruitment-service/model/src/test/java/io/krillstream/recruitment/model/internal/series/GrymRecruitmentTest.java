package io.krillstream.recruitment.model.internal.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.krillstream.survey.estimator.Outcome;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.settings.Settings;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GrymRecruitmentTest {
    /** A series of surveys S0, S1 and so on, whose R is 0.2, 0.5 and so on. */
    private static Result series(double... standardErrors) {
        return TablePooling.of(
                IntStream.range(0, standardErrors.length)
                        .mapToObj(i -> new TablePooling.Row("S" + i, 0.2 + 0.3 * i, standardErrors[i]))
                        .toList(),
                Settings.DEFAULTS);
    }

    private static Outcome.Estimated<GrymRecruitment> given(Result series, boolean weighted) {
        return (Outcome.Estimated<GrymRecruitment>) GrymRecruitment.from(List.of(series), weighted);
    }

    @Test
    void givesTheUnweightedMeanAndTheVarianceBetweenSurveys() {
        GrymRecruitment recruitment = given(series(0.05, 0.1, 0.1), false).estimate();
        assertThat(recruitment.pooled().mean()).isCloseTo(0.5, within(1e-12));
        assertThat(recruitment.pooled().variance()).isCloseTo(0.09, within(1e-12));
        assertThat(recruitment.source()).isEqualTo("unweighted recruitment series of S0, S1, S2");
    }

    @Test
    void weightsOnRequest() {
        Outcome.Estimated<GrymRecruitment> weighted = given(series(0.05, 0.1, 0.1), true);
        assertThat(weighted.estimate().pooled().mean()).isCloseTo(0.35, within(1e-12));
    }

    @Test
    void saysWhyThereIsNothingToGive() {
        assertThat(GrymRecruitment.from(List.of(), false))
                .isEqualTo(new Outcome.NotEstimable<>("there is no recruitment series"));
        assertThat(GrymRecruitment.from(List.of(series(0.1)), false))
                .isEqualTo(new Outcome.NotEstimable<>("a series needs R from 2 seasons, and has it from 1"));
        assertThat(GrymRecruitment.from(List.of(series(0.1, 0)), true))
                .isEqualTo(new Outcome.NotEstimable<>("the series has no weighted mean. Leave out --weighted"));
    }
}
