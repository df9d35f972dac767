package io.krillstream.recruitment.model;

import io.krillstream.statistics.Limits;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Recruitment over seasons.
 *
 * @param recruitAge null where a table does not say
 * @param weighted null unless every season has a standard error above zero, and the weights leave the mean near most
 * @param surveys one entry for each season, in order
 * @param samplingVariance the mean of the seasons' squared standard errors; null unless each has one
 * @param netVariance the unweighted variance less that, and at least 0: how much the true R varies
 * @param otherAge the unweighted figures of the second R, usually R(2)
 * @param byAge the seasons at both ages
 */
public record SeriesEstimate(
        @Nullable Integer recruitAge,
        Pooled unweighted,
        @Nullable Pooled weighted,
        List<Entry> surveys,
        List<LeftOut> leftOut,
        @Nullable Double samplingVariance,
        @Nullable Double netVariance,
        @Nullable Pooled otherAge,
        List<Entry> byAge) {

    /**
     * One season's R, its share of the weighted mean, and the codes of its own doubts.
     *
     * @param survey like {@code leg}, the names joined by " + " where there are several
     * @param season such as 2002/03; null if it is not known
     */
    public record Entry(
            String survey,
            @Nullable String leg,
            double proportion,
            @Nullable Double standardError,
            @Nullable Limits limits,
            @Nullable Double weight,
            List<String> doubts,
            @Nullable String season,
            @Nullable Integer age) {}

    /** A survey that was wanted but has no R. */
    public record LeftOut(String survey, String reason) {}
}
