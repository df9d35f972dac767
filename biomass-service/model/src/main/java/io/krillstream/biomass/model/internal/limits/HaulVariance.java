package io.krillstream.biomass.model.internal.limits;

import io.krillstream.biomass.model.ErrorSource;
import io.krillstream.biomass.model.internal.nets.ConversionFactors;
import io.krillstream.biomass.model.internal.strata.FactorsByStratum;
import io.krillstream.biomass.model.internal.strata.StratumData;
import java.util.List;
import java.util.Map;
import org.hipparchus.stat.StatUtils;

/** Divides the variance that hauls give to a biomass between their lengths and their mass law. */
final class HaulVariance {

    private HaulVariance() {}

    /** Splits it by the variance of each source with the other fixed. A source that is not resampled is absent. */
    static Map<ErrorSource.Source, Double> divided(
            double variance, List<StratumData.WithDensity> strata, List<FactorsByStratum> replicates) {
        double[] byLengths = new double[replicates.size()];
        double[] byLaw = new double[replicates.size()];

        boolean fitted = false;
        for (int i = 0; i < strata.size(); i++) {
            if (strata.get(i) instanceof StratumData.Converted stratum) {

                fitted |= stratum.nets().massLaw().isFitted();
                ConversionFactors observed = stratum.nets().factors();
                double[] massesG = stratum.nets().massesG();
                double observedGrams = observed.gramsIfWeighing(massesG);
                double tonnes = stratum.areaWeight() * stratum.densityGm2();
                for (int r = 0; r < replicates.size(); r++) {
                    ConversionFactors drawn = replicates.get(r).strata().get(i);
                    double ofLengths = drawn.gramsIfWeighing(massesG) / observedGrams;
                    byLengths[r] += tonnes * ofLengths;
                    byLaw[r] += tonnes * drawn.totalGrams() / observed.totalGrams() / ofLengths;
                }
            }
        }
        if (!fitted) {
            return Map.of(ErrorSource.Source.NETS, variance);
        }
        double ofLaw = StatUtils.variance(byLaw);
        double lawShare = ofLaw > 0 ? ofLaw / (ofLaw + StatUtils.variance(byLengths)) : 0;
        return Map.of(
                ErrorSource.Source.NETS, variance * (1 - lawShare), ErrorSource.Source.MASS_LAW, variance * lawShare);
    }
}
