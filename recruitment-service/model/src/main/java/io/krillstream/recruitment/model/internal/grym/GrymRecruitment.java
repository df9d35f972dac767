package io.krillstream.recruitment.model.internal.grym;

import io.krillstream.recruitment.model.Pooled;
import io.krillstream.recruitment.model.RecruitmentSeries;
import io.krillstream.recruitment.model.SeriesEstimate;
import io.krillstream.recruitment.model.internal.series.SeriesPooling;
import io.krillstream.survey.estimator.Outcome;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.result.Result;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The distribution of proportional recruitment that Grym draws from.
 *
 * @param recruitAge null where the surveys differ in it
 * @param source where the figures come from, in words
 */
public record GrymRecruitment(Pooled pooled, @Nullable Integer recruitAge, String source) {
    public static final String KIND = new RecruitmentSeries().kind();

    /** From the recruitment series among some results, with its warnings. */
    public static Outcome<GrymRecruitment> from(List<Result> results, boolean weighted) {
        return results.stream()
                .filter(result -> result.kind().equals(KIND))
                .findFirst()
                .map(series -> from(series, weighted))
                .orElse(new Outcome.NotEstimable<>("there is no recruitment series"));
    }

    private static Outcome<GrymRecruitment> from(Result result, boolean weighted) {
        if (result.estimate() == null) {
            return new Outcome.NotEstimable<>(String.valueOf(result.reason()));
        }
        SeriesEstimate series = result.estimateAs(SeriesEstimate.class);
        Pooled pooled = weighted ? series.weighted() : series.unweighted();
        if (pooled == null) {
            return new Outcome.NotEstimable<>("a survey has no standard error to weight it by");
        }
        if (weighted && SeriesPooling.hasOutlyingWeightedMean(series)) {
            return new Outcome.NotEstimable<>("the weights take the mean to " + Words.rounded(pooled.mean(), 2)
                    + ", far from that of most surveys. Leave out --weighted");
        }
        String source = (weighted ? "inverse-variance weighted" : "unweighted") + " recruitment series of "
                + series.surveys().stream().map(SeriesEstimate.Entry::survey).collect(Collectors.joining(", "));
        return new Outcome.Estimated<>(
                new GrymRecruitment(pooled, series.recruitAge(), source), List.of(), result.warnings());
    }
}
