package io.krillstream.biomass.model.internal.limits;

import io.krillstream.biomass.model.internal.strata.BiomassQuantity;
import io.krillstream.statistics.Limits;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.special.Erf;
import org.hipparchus.stat.StatUtils;

/** A quantity's total over the strata in each bootstrap replicate, with different sources of error at work. */
final class ReplicateTotals {
    /** A variance for the lower limit, and one for the upper. */
    record Sides(double lower, double upper) {}

    /** The totals when only the hauls vary. */
    final double[] fromHauls;
    /** How far the error in target strength, alone, moves the total. */
    private final double[] shiftsFromTargetStrength;
    /** The totals when hauls, transects and target strength all vary. */
    final double[] fromEverySource;

    /** @param observedPerUnit each stratum's quantity for a unit of its transects' mean, from the hauls as caught */
    ReplicateTotals(List<StratumReplicates> strata, BiomassQuantity quantity, double[] observedPerUnit) {
        this.fromHauls = new double[strata.get(0).factors.length];
        this.shiftsFromTargetStrength = new double[fromHauls.length];
        this.fromEverySource = new double[fromHauls.length];
        for (int i = 0; i < strata.size(); i++) {
            StratumReplicates stratum = strata.get(i);
            double observed = observedPerUnit[i] * stratum.observedMean;
            for (int r = 0; r < fromHauls.length; r++) {
                double perUnit = stratum.tonnesPerUnit[r] * quantity.perTonne(stratum.factors[r]);
                fromHauls[r] += perUnit * stratum.observedMean;
                shiftsFromTargetStrength[r] += observed * (stratum.multipliers[r] - 1);
                fromEverySource[r] += perUnit * stratum.transectMeans[r] * stratum.multipliers[r];
            }
        }
    }

    /**
     * The variances of two lognormals that match the lower and the upper percentile from target strength. One variance
     * will not do, because an error in orientation can raise a biomass far more than lower it.
     */
    Sides targetStrengthVariances(double total, double level) {
        Limits percentiles = Limits.percentile(
                Arrays.stream(shiftsFromTargetStrength)
                        .map(shift -> total + shift)
                        .toArray(),
                level);
        DoubleUnaryOperator variance =
                logRatio -> total * total * Math.expm1(Math.pow(Math.max(0, logRatio) / Erf.erfInv(level), 2) / 2);
        return new Sides(
                variance.applyAsDouble(Math.log(total / percentiles.lower())),
                variance.applyAsDouble(Math.log(percentiles.upper() / total)));
    }

    /** Taken about the estimate, because at a peak of target strength all errors shift the total the same way. */
    double targetStrengthVariance() {
        return StatUtils.sumSq(shiftsFromTargetStrength) / shiftsFromTargetStrength.length;
    }
}
