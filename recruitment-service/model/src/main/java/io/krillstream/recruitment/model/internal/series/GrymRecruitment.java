package io.krillstream.recruitment.model.internal.series;

import io.krillstream.recruitment.model.Pooled;
import io.krillstream.recruitment.model.RecruitmentSeries;
import io.krillstream.recruitment.model.SeriesEstimate;
import io.krillstream.survey.estimator.Outcome;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.result.Warning;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The distribution of proportional recruitment that Grym draws from.
 *
 * @param recruitAge null where a table does not say
 * @param source where the figures come from, in words
 */
public record GrymRecruitment(Pooled pooled, @Nullable Integer recruitAge, String source) {
    public static final String KIND = new RecruitmentSeries().kind();

    /** From the recruitment series among some results, with its warnings. */
    public static Outcome<GrymRecruitment> from(List<Result> results, boolean weighted) {
        Result result = results.stream()
                .filter(each -> each.kind().equals(KIND))
                .findFirst()
                .orElse(null);
        if (result == null || result.estimate() == null) {
            return new Outcome.NotEstimable<>(
                    result == null ? "there is no recruitment series" : String.valueOf(result.reason()));
        }
        SeriesEstimate series = result.estimateAs(SeriesEstimate.class);
        // A series that was stored before it had both ages gives the one that it has.
        boolean own = series.byAge().isEmpty()
                || result.settings().path("recruitAge").asInt() > 0
                || !Objects.equals(series.recruitAge(), 1);
        List<SeriesEstimate.Entry> seasons = own
                ? series.surveys()
                : series.byAge().subList(series.surveys().size(), series.byAge().size());
        if (seasons.size() < 2) {
            return new Outcome.NotEstimable<>(
                    "the series has no R(2). For R(1), set recruitment-series.recruitAge to 1");
        }
        Pooled pooled = weighted ? SeriesPooling.weighted(seasons) : SeriesPooling.unweighted(seasons);
        if (pooled == null) {
            return new Outcome.NotEstimable<>("the series has no weighted mean. Leave out --weighted");
        }
        String source = (weighted ? "inverse-variance weighted" : "unweighted") + " recruitment series of "
                + seasons.stream().map(SeriesEstimate.Entry::survey).collect(Collectors.joining(", "));
        Integer age = own ? series.recruitAge() : seasons.get(0).age();
        String mean = own ? "unweighted.mean" : SeriesWords.OTHER_MEAN;
        List<Warning> warnings =
                result.warnings().stream().filter(each -> each.bearsOn(mean)).toList();
        return new Outcome.Estimated<>(new GrymRecruitment(pooled, age, source), List.of(), warnings);
    }
}
