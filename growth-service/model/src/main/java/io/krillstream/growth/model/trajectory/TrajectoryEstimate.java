package io.krillstream.growth.model.trajectory;

import io.krillstream.statistics.Limits;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A krill's length, moult by moult. Day 1 is 1 May, and ages are in years from 1 December.
 *
 * @param mixedModel the fit to moult experiments; null where the default surface is used
 * @param scenarios the lengths after the same moults in all twelve scenarios
 * @param lengthAtAge on the first day of each month
 */
public record TrajectoryEstimate(
        String scenario,
        double startLengthMm,
        TrajectorySettings.Averaging averaging,
        @Nullable MixedModel mixedModel,
        List<Step> moults,
        Map<String, List<Double>> scenarios,
        @Nullable Curves curves,
        List<AtAge> lengthAtAge,
        List<Igr> surface) {
    /** A moult, and the length after it. */
    public record Step(int day, double ageYears, double lengthMm, double igr, double temperatureC) {}

    /** What the surface was fitted to. The SDs are of ln(IGR + offset). */
    public record MixedModel(int moults, int experiments, double experimentSd, double residualSd) {}

    /**
     * Curves fitted to the lengths after each moult; null where one cannot be. Their standard errors tell how well
     * the curve follows the trajectory, and not how well the trajectory is known.
     *
     * @param plateausMm the winter lengths that the punctuated F curve joins
     * @param grym in the form, and under the names, of CCAMLR's assessment model
     */
    public record Curves(
            @Nullable Curve seasonal,
            @Nullable Curve punctuatedF,
            List<Double> plateausMm,
            @Nullable Curve rosenberg,
            @Nullable Curve grym) {}

    /** A fitted curve. */
    public record Curve(Map<String, Parameter> parameters, double residualSdMm) {}

    /** A parameter, with its 95% limits. */
    public record Parameter(double value, double standardError, Limits limits) {}

    /**
     * Length in mm by the trajectory and by each curve.
     *
     * @param month from January as 1
     * @param rosenberg like {@code vonBertalanffy}, with Rosenberg's own L∞ = 60 and κ = 0.45, for comparison
     */
    public record AtAge(
            int day,
            double ageYears,
            int month,
            double lengthMm,
            @Nullable Double seasonal,
            @Nullable Double punctuatedF,
            @Nullable Double grym,
            double rosenberg,
            double vonBertalanffy) {}

    /**
     * Growth on the 15th of a month.
     *
     * @param month from January as 1
     */
    public record Igr(
            int month,
            double lengthMm,
            double igr,
            @Nullable Double standardError,
            double dailyGrowthMm) {}
}
