package io.krillstream.biomass.model.internal.limits;

import io.krillstream.biomass.model.internal.nets.ConversionFactors;
import io.krillstream.biomass.model.internal.strata.Quantity;
import io.krillstream.biomass.model.internal.strata.StratumData;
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

    /**
     * @param observedPerUnit each stratum's quantity for a unit of its transects' mean, from the hauls as caught
     * @param byParameters for each stratum, what each draw of the target-strength model's parameters multiplies it by
     */
    ReplicateTotals(
            List<StratumData.WithDensity> strata,
            List<BootstrapReplicate> replicates,
            Quantity quantity,
            double[] observedPerUnit,
            List<double[]> byParameters) {
        this.fromHauls = new double[replicates.size()];
        this.shiftsFromTargetStrength = new double[replicates.size()];
        this.fromEverySource = new double[replicates.size()];
        for (int i = 0; i < strata.size(); i++) {
            StratumData.WithDensity stratum = strata.get(i);
            double observedMean = stratum.transects().mean();
            boolean usesTargetStrength = stratum instanceof StratumData.Converted;
            double[] drawn = byParameters.get(i);
            double areaWeight = stratum.areaWeight();
            for (int r = 0; r < replicates.size(); r++) {
                BootstrapReplicate replicate = replicates.get(r);
                ConversionFactors factors = replicate.factors().strata().get(i);
                double perUnit = areaWeight * stratum.gramsPerUnit(factors) * quantity.perTonne(factors);
                double multiplier =
                        usesTargetStrength ? replicate.targetStrengthMultiplier() * drawn[r % drawn.length] : 1;
                fromHauls[r] += perUnit * observedMean;
                shiftsFromTargetStrength[r] += observedPerUnit[i] * observedMean * (multiplier - 1);
                fromEverySource[r] += perUnit * replicate.transectMeans().get(i) * multiplier;
            }
        }
    }

    /**
     * The variances of two lognormals, of which one has the lower percentile that target strength gives, and one the upper.
     * An error in orientation can raise a biomass far more than it can lower it.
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

    /** About the estimate, not about their own mean: where target strength is at a peak, every error moves it one way. */
    double targetStrengthVariance() {
        return StatUtils.sumSq(shiftsFromTargetStrength) / shiftsFromTargetStrength.length;
    }
}
