package io.krillstream.recruitment.model.internal.density;

import io.krillstream.statistics.Limits;
import io.krillstream.statistics.internal.SmallSample;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.util.MathArrays;
import org.jspecify.annotations.Nullable;

/** The share of the catch that is short. It needs no ages, and no fit. */
public record PlainShares(HaulDensities densities) {
    // Keeps the logit finite where one haul holds all the short krill, or all the long ones.
    private static final double MIN_SHARE_LEFT = 0.02;
    // With fewer, one giant haul would take the limits to 0 and 1, though the other hauls do tell something.
    private static final double MIN_DEGREES_OF_FREEDOM = 3;

    /** The share below a length. */
    public double below(double lengthMm) {
        return StatUtils.sum(densities.below(lengthMm)) / StatUtils.sum(densities.below(Double.POSITIVE_INFINITY));
    }

    /** By the jackknife of hauls within strata, on the logit scale. Null if the share is 0 or 1, or does not vary. */
    public @Nullable Limits limitsBelow(double lengthMm, double level) {
        double[] below = densities.below(lengthMm);
        double[] above = MathArrays.ebeSubtract(densities.below(Double.POSITIVE_INFINITY), below);
        if (!(StatUtils.sum(below) > 0 && StatUtils.sum(above) > 0)) {
            return null;
        }
        double variance = 0;
        int from = 0;
        for (int hauls : densities.haulsByStratum()) {
            if (hauls > 1) {
                double[] logits = MathArrays.ebeSubtract(
                        logTotalsWithoutEach(below, from, hauls), logTotalsWithoutEach(above, from, hauls));
                variance += (hauls - 1) * StatUtils.populationVariance(logits);
            }
            from += hauls;
        }
        double logit = Math.log(StatUtils.sum(below) / StatUtils.sum(above));
        // A few large catches decide the share, so hauls count by their size.
        double degreesOfFreedom =
                Math.max(MIN_DEGREES_OF_FREEDOM, SmallSample.effectiveNumber(MathArrays.ebeAdd(below, above)) - 1);
        double arm = SmallSample.studentT(degreesOfFreedom, level) * Math.sqrt(variance);
        return arm > 0 ? new Limits(1 / (1 + Math.exp(arm - logit)), 1 / (1 + Math.exp(-arm - logit))) : null;
    }

    /** The rest of a stratum's hauls stand in for the one that is left out. */
    private static double[] logTotalsWithoutEach(double[] byHaul, int from, int hauls) {
        double total = StatUtils.sum(byHaul);
        double ofStratum = StatUtils.sum(byHaul, from, hauls);
        return IntStream.range(from, from + hauls)
                .mapToDouble(haul -> total - ofStratum + (ofStratum - byHaul[haul]) * hauls / (hauls - 1))
                .map(left -> Math.log(Math.max(left, MIN_SHARE_LEFT * total)))
                .toArray();
    }
}
