package io.krillstream.recruitment.model;

import io.krillstream.statistics.Limits;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Recruitment over surveys.
 *
 * @param recruitAge null where the surveys differ in it, or a table does not say
 * @param weighted null unless every survey has a standard error above zero
 * @param samplingVariance the mean of the surveys' squared standard errors; null unless each has one
 * @param netVariance the unweighted variance less that, and at least 0: how much the true R varies
 */
public record SeriesEstimate(
        @Nullable Integer recruitAge,
        Pooled unweighted,
        @Nullable Pooled weighted,
        List<Entry> surveys,
        List<LeftOut> leftOut,
        @Nullable Double samplingVariance,
        @Nullable Double netVariance) {

    /** One survey's R, its share of the weighted mean, and the codes of its own doubts. */
    public record Entry(
            String survey,
            @Nullable String leg,
            double proportion,
            @Nullable Double standardError,
            @Nullable Limits limits,
            @Nullable Double weight,
            List<String> doubts) {}

    /** A survey that was wanted but has no R. */
    public record LeftOut(String survey, String reason) {}
}
