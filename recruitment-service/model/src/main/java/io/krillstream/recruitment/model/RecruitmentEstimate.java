package io.krillstream.recruitment.model;

import io.krillstream.statistics.Limits;
import io.krillstream.survey.result.Warning;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The share of animals that are in the recruits' age group, and the mixture that it comes from.
 *
 * @param recruitAge 1 for R(1), 2 for R(2)
 * @param limits the limits to quote: they span both the profile's and the bootstrap's
 * @param profileLimits too narrow where lengths cluster within hauls, as they treat length classes as independent
 * @param profileStandardError from the profile's curvature; null where it is level all the way to 0 or 1
 * @param aic for comparing mixtures of the same classes and hauls; lower is better
 * @param means the mean length in mm of each age group, recruits first
 * @param cv each group's standard deviation over its mean, where the spread is modelled so
 * @param hauls the hauls that entered, empty ones included
 * @param expectedOverObserved the fitted total density over the observed one, which should be near 1
 * @param profileCutOff the fall in log-likelihood at which the profile's limits lie
 * @param rivals other optima that fit almost as well, the best first. Like {@code profile}, empty for a sum of strata
 * @param byAge R(1) and R(2), from the same fit
 * @param dividingLengthMm the length between age 1 and age 2, where the season gave it
 * @param youngerComponents with R(2), the age group that is younger than the recruits
 * @param strata those that were sampled
 * @param strataMissing those that have an area, but no routine hauls
 */
public record RecruitmentEstimate(
        double proportion,
        int recruitAge,
        Limits limits,
        Limits profileLimits,
        @Nullable Double profileStandardError,
        @Nullable Limits bootstrapLimits,
        @Nullable Double bootstrapStandardError,
        double logLikelihood,
        int parameters,
        double aic,
        List<Double> means,
        @Nullable Double cv,
        @Nullable LinearSd linearSd,
        String densityUnit,
        int hauls,

        double expectedOverObserved,
        List<Component> components,
        List<LengthClass> classes,
        List<Optimum> rivals,
        List<ProfilePoint> profile,
        double profileCutOff,
        List<OfAge> byAge,
        List<PlainShare> plainShares,
        @Nullable Double dividingLengthMm,
        List<Component> youngerComponents,
        List<InTotal> strata,
        List<String> strataMissing) {

    /**
     * One age group's share of itself and the older ones.
     *
     * @param limits null with no bootstrap, but for the recruits
     * @param warnings the doubts that concern this age alone
     */
    public record OfAge(
            int age,
            double proportion,
            @Nullable Limits limits,
            @Nullable Double bootstrapStandardError,
            List<Warning> warnings) {}

    /** The share of the catch that measures {@code upToMm} or less. It has no limits if it is 0 or 1. */
    public record PlainShare(
            double upToMm, double share, @Nullable Limits limits) {}

    /**
     * A stratum's part in R.
     *
     * @param density of the recruits and older groups
     * @param proportion its own R; null if it has none of those
     * @param variance what its hauls add to the variance of the whole R; null with one haul, or no bootstrap
     * @param thin whether it has too few krill for a fit of its own
     */
    public record InTotal(
            String stratum,
            double areaShare,
            int hauls,
            double density,
            @Nullable Double proportion,
            @Nullable Double variance,
            boolean thin) {}

    /** Standard deviations as a line in the mean. */
    public record LinearSd(double interceptMm, double slope) {}

    /**
     * One age group.
     *
     * @param standardError of its density, from the likelihood's curvature; null for a group that has all but vanished
     */
    public record Component(
            double meanMm,
            double sdMm,
            double density,
            @Nullable Double standardError,
            @Nullable Double bootstrapStandardError) {}

    /**
     * The mean density in one class.
     *
     * @param observed Aitchison's estimate
     * @param limits null for a sparse class, which gives none
     */
    public record LengthClass(
            double lowerMm,
            double upperMm,
            int haulsWithCatch,
            double observed,
            double standardError,
            @Nullable Limits limits,
            double expected,
            List<Double> expectedByComponent) {}

    /** A local maximum of the likelihood. */
    public record Optimum(double proportion, double logLikelihood, List<Double> means) {}

    /** How far the log-likelihood falls when R is held at a value. */
    public record ProfilePoint(double proportion, double drop) {}
}
