package io.krillstream.biomass.model.internal.limits;

import io.krillstream.biomass.model.internal.nets.ConversionFactors;
import io.krillstream.biomass.model.internal.strata.StratumData;
import java.util.List;

/** One stratum's values in every replicate, stored as arrays because hundreds of totals loop over them. */
final class StratumReplicates {
    final double observedMean;
    final ConversionFactors[] factors;
    /** The biomass for a unit of the transects' mean. */
    final double[] tonnesPerUnit;

    final double[] transectMeans;
    /** What the drawn error in target strength, and the drawn parameters of its model, multiply the density by. */
    final double[] multipliers;

    /** @param index the stratum's place in each replicate */
    StratumReplicates(StratumData.WithDensity stratum, int index, List<BootstrapReplicate> replicates) {
        this.observedMean = stratum.transects().mean();
        this.factors = new ConversionFactors[replicates.size()];
        this.tonnesPerUnit = new double[factors.length];
        this.transectMeans = new double[factors.length];
        this.multipliers = new double[factors.length];
        double[] drawn = stratum.nets().targetStrengthMultipliers();
        double areaWeight = stratum.areaWeight();
        for (int r = 0; r < factors.length; r++) {
            BootstrapReplicate replicate = replicates.get(r);
            factors[r] = replicate.factors().strata().get(index);
            tonnesPerUnit[r] = areaWeight * stratum.gramsPerUnit(factors[r]);
            transectMeans[r] = replicate.transectMeans().get(index);
            multipliers[r] = stratum instanceof StratumData.Converted
                    ? replicate.targetStrengthMultiplier() * drawn[r % drawn.length]
                    : 1;
        }
    }
}
