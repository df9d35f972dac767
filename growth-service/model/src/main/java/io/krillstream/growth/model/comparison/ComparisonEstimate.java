package io.krillstream.growth.model.comparison;

import io.krillstream.statistics.Limits;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Source and target samples, with the source as it would look after the target's growth and mortality.
 *
 * @param summary across the pairs; null with only one
 */
public record ComparisonEstimate(
        List<Compared> pairs,
        List<LeftOut> leftOut,
        @Nullable Summary summary) {
    /**
     * One pair. Model 1 changes growth only; Model 2 also takes the mortality that fits best.
     *
     * @param mortality M2, per year; null if Model 2 is no closer to the target than the source is
     * @param squaresRaw like the next two, a sum of squared differences from the target's proportions
     * @param sweep empty unless a sample is of a diet
     */
    public record Compared(
            String source,
            String target,
            long sourceKrill,
            long targetKrill,
            boolean predatorSelection,
            @Nullable Double mortality,
            @Nullable Limits mortalityLimits,
            double squaresRaw,
            double squaresModel1,
            double squaresModel2,
            Modes modesMm,
            List<AtLength> byLength,
            List<Misfit> misfit,
            List<UnderSelection> sweep) {}

    /** The best M2 under another curve of the predator's choice, and its sum of squares. */
    public record UnderSelection(double midpointMm, double slope, double mortality, double squares) {}

    /** The peaks of each distribution. */
    public record Modes(List<Double> source, List<Double> target, List<Double> model1, List<Double> model2) {}

    /** The proportions in one length class. */
    public record AtLength(double lengthMm, double source, double target, double model1, double model2) {}

    /** The sum of squares at one mortality. */
    public record Misfit(double mortality, double squares) {}

    /** A pair that cannot be compared. */
    public record LeftOut(String source, String target, String reason) {}

    /**
     * The mean of M2, and a paired t test of whether Model 2 is closer to the target than the raw source is.
     *
     * @param meanMortality with its standard error, of the pairs that have M2; null unless two do
     * @param t with {@code p}, null if every pair gains the same
     */
    public record Summary(
            int pairs,
            @Nullable Double meanMortality,
            @Nullable Double standardError,
            @Nullable Double t,
            @Nullable Double p) {}
}
