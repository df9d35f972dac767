package io.krillstream.growth.model;

import static java.util.Objects.requireNonNullElse;

import io.krillstream.growth.model.internal.environment.Environment;
import io.krillstream.statistics.Limits;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Daily growth among seasons, in mm a day, and how it goes with the environment.
 *
 * @param lengthMm the length that growth is compared at
 * @param groups one for each stratum with two seasons or more, and first one with no stratum, of all together
 */
public record GrowthSeriesEstimate(
        double lengthMm,
        List<Entry> surveys,
        List<LeftOut> leftOut,
        List<Group> groups,
        @Nullable CovariateFit covariate,
        List<OfSeason> seasons) {

    public GrowthSeriesEstimate {
        seasons = requireNonNullElse(seasons, List.of());
    }

    /** The mean of a season's entries, with all their doubts. */
    public record OfSeason(String season, int entries, double dailyGrowthMm, List<String> doubts) {}
    /** One survey and stratum. */
    public record Entry(
            String survey,
            String stratum,
            double dailyGrowthMm,
            @Nullable Limits limits,
            boolean poorFit,
            Map<String, Environment.Value> environment,
            List<String> doubts,
            @Nullable String season) {}

    /** A survey and stratum that does not enter. */
    public record LeftOut(String survey, @Nullable String stratum, String reason) {}

    /**
     * The variation among seasons.
     *
     * @param entries the number of seasons
     * @param cv null unless the mean is above zero
     * @param netSd the SD of true growth, net of sampling error; null unless every entry has limits
     */
    public record Group(
            @Nullable String stratum,
            int entries,
            double mean,
            double sd,
            @Nullable Double cv,
            List<AtLength> byLength,
            List<Correlation> correlations,
            @Nullable Double netSd) {}

    /** Daily growth at one length, over the seasons. */
    public record AtLength(double lengthMm, double mean, double sd) {}

    /**
     * Pearson's r of growth with a variable, and the least-squares line.
     *
     * @param holmP {@code p} adjusted for all the variables tried in this group
     */
    public record Correlation(
            String variable, int entries, double r, double p, double holmP, double intercept, double slope) {}

    /**
     * Daily growth as {@code intercept + slope·covariate}, from one kernel fit to the lengths of all the surveys.
     *
     * @param slopeLimits like the band's, from resampling seasons
     */
    public record CovariateFit(
            String variable,
            int entries,
            double intercept,
            double slope,
            @Nullable Limits slopeLimits,
            double logLikelihood,
            List<OnLine> line) {}

    /** A point of that line, with its band. */
    public record OnLine(
            double covariate,
            double dailyGrowthMm,
            @Nullable Limits limits) {}
}
