package io.krillstream.yield.model;

import io.krillstream.survey.internal.BuiltByName;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A scenario under CCAMLR's two rules. It is not CCAMLR's advice, nor a catch limit.
 *
 * @param gamma the lesser of the next two; null if either is, or if neither rule ever binds
 * @param gamma1 the most that depletes at most a tenth of the runs; null if more are depleted with no fishing
 * @param gamma2 the most that leaves three quarters of the median spawning biomass; null if less is left with no
 *     fishing
 * @param gamma1Error with {@code gamma2Error}, the Monte Carlo standard error. It says nothing of error in the inputs
 * @param bindingRule 1 or 2
 * @param noGamma why there is none
 * @param mortality natural mortality, M, over the runs
 * @param recruitmentCv the CV of the number of recruits, over the runs
 * @param acceptedShare of the attempts to fit M and the CV
 * @param curve both rules against γ
 * @param fan spawning biomass by year, over each run's own median before fishing. It is at {@code gamma}, or at 0 if
 *     there is none
 * @param surveys each season's R, where the inputs have them
 * @param netOfError the scenario with the variance of R less its sampling error, where the seasons have errors
 */
@BuiltByName
public record YieldEstimate(
        @Nullable Double gamma,
        @Nullable Double gamma1,
        @Nullable Double gamma2,
        @Nullable Double gamma1Error,
        @Nullable Double gamma2Error,
        @Nullable Integer bindingRule,
        @Nullable String noGamma,
        double depletionUnfished,
        double escapementUnfished,
        double medianSsb0,
        Distribution mortality,
        Distribution recruitmentCv,
        double acceptedShare,
        List<Rules> curve,
        List<Year> fan,
        List<Input> inputs,
        List<SurveyR> surveys,
        @Nullable Catch tonnes,
        @Nullable Resampled resampled,
        List<Variant> leftOut,
        List<Variant> sensitivity,
        @Nullable Variant netOfError) {

    /** Some values' mean, and their 5%, 25%, 50%, 75% and 95% points. */
    public record Distribution(double mean, double p5, double p25, double median, double p75, double p95) {}

    /** The share of runs that are depleted, and the escapement, at one harvest rate. */
    public record Rules(double gamma, double depletion, double escapement) {}

    /** One year of the projection. Year 0 is not fished. */
    public record Year(int year, Distribution spawningBiomass) {}

    /** One input, whether it was measured or assumed, and where it comes from. */
    public record Input(String name, String value, boolean measured, String source) {}

    /** One season's proportional recruitment. */
    public record SurveyR(
            String survey, double proportion, @Nullable Double standardError) {}

    /** γ times a biomass that the user has named. */
    public record Catch(String of, double biomassTonnes, double areaKm2, double catchTonnes) {}

    /**
     * The range of γ when the seasons are drawn with replacement. A resample with no γ or no fit counts as 0.
     *
     * @param gamma null only in some stored results
     * @param withoutFit those that no M and CV fit
     */
    public record Resampled(
            int resamples,
            int withoutGamma,
            int withoutFit,
            @Nullable Distribution gamma) {}

    /** The scenario with one thing changed. {@code reason} says why it has no γ. */
    public record Variant(
            String change,
            @Nullable Double gamma,
            @Nullable Double gamma1,
            @Nullable Double gamma2,
            @Nullable String reason) {}
}
