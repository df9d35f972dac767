package io.krillstream.recruitment.model;

import io.krillstream.statistics.Limits;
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
 * @param rivals other optima that fit almost as well, the best first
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
        double profileCutOff) {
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
