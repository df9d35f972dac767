package io.krillstream.recruitment.model;

import io.krillstream.statistics.Limits;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Recruitment over surveys.
 *
 * @param recruitAge null where the surveys differ in it, or a table does not say
 * @param weighted null unless every survey has a standard error above zero
 */
public record SeriesEstimate(
        @Nullable Integer recruitAge,
        Pooled unweighted,
        @Nullable Pooled weighted,
        List<Entry> surveys,
        List<LeftOut> leftOut) {
    /** One survey's R, and its share of the weighted mean. */
    public record Entry(
            String survey,
            @Nullable String leg,
            double proportion,
            @Nullable Double standardError,
            @Nullable Limits limits,
            @Nullable Double weight) {}

    /** A survey that was wanted but has no R. */
    public record LeftOut(String survey, String reason) {}
}
