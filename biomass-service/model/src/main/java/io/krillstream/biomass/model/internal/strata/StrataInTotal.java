package io.krillstream.biomass.model.internal.strata;

import io.krillstream.biomass.model.internal.nets.ClassRange;
import io.krillstream.biomass.model.internal.nets.ConversionFactors;
import io.krillstream.biomass.model.internal.nets.NetSample;
import io.krillstream.biomass.model.internal.transects.Crossings;
import io.krillstream.biomass.model.internal.transects.IntervalValue;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * The strata that a result adds up, and their sums and means over the area.
 *
 * @param counted none if the result is from hauls alone. If there are several, each has an area
 * @param nets all the hauls behind the result, together
 */
public record StrataInTotal(List<StratumData.WithDensity> counted, NetSample nets, Crossings crossings) {
    // A stratum that has barely begun does not spoil a total of which it is less than this, in area and in biomass.
    private static final double NEGLIGIBLE_SHARE = 0.05;

    /** Whether the density can be raised to an area. If not, no tonnes or numbers of krill are given. */
    public boolean hasTonnes() {
        return areaKm2().isPresent() && !hasBarelyBegun();
    }

    public boolean hasBarelyBegun() {
        return isMuchInLowStrata(stratum -> 1) || isMuchInLowStrata(StratumData.WithDensity::densityGm2);
    }

    private boolean isMuchInLowStrata(ToDoubleFunction<StratumData.WithDensity> value) {
        return sumOverArea(stratum -> stratum.effort().isLow() ? value.applyAsDouble(stratum) : 0)
                > NEGLIGIBLE_SHARE * sumOverArea(value);
    }

    /** Whether the total can be divided among length classes. */
    public boolean hasLengths() {
        return nets.hasFactors()
                && counted.stream().allMatch(stratum -> stratum.nets().hasFactors());
    }

    /** Whether there are lengths, from enough hauls for limits both in all and in each stratum. */
    public boolean hasHaulLimits() {
        return hasLengths()
                && nets.isEnoughForLimits()
                && counted.stream().allMatch(stratum -> stratum.nets().isEnoughForLimits());
    }

    /** Whether there is a density, and all of it comes from NASC. */
    public boolean isConverted() {
        return !counted.isEmpty() && counted.stream().allMatch(StratumData.Converted.class::isInstance);
    }

    public int transects() {
        return counted.stream().mapToInt(stratum -> stratum.transects().count()).sum();
    }

    public Optional<Double> areaKm2() {
        return counted.isEmpty() || counted.get(0).samples().areaKm2().isEmpty()
                ? Optional.empty()
                : Optional.of(sumOverArea(stratum -> 1));
    }

    /** The mean over the area, if every stratum has NASC. */
    public Optional<Double> meanNasc() {
        if (counted.isEmpty()
                || !counted.stream()
                        .allMatch(stratum -> stratum.samples().track().has(IntervalValue.NASC))) {
            return Optional.empty();
        }
        double sum = sumOverArea(stratum ->
                stratum.samples().track().transects(IntervalValue.NASC).mean());
        return Optional.of(sum / sumOverArea(stratum -> 1));
    }

    /** The sum of a value of each stratum times its area. */
    public double sumOverArea(ToDoubleFunction<StratumData.WithDensity> value) {
        return counted.stream()
                .mapToDouble(stratum -> stratum.areaWeight() * value.applyAsDouble(stratum))
                .sum();
    }

    /** Some factors of the hauls, both together and for each counted stratum. */
    public FactorsByStratum factors(Function<NetSample, ConversionFactors> of) {
        return new FactorsByStratum(
                of.apply(nets), counted.stream().map(StratumData::nets).map(of).toList());
    }

    /**
     * The conversion factor of some classes. Over several strata of NASC it is the one that turns mean NASC into
     * density: their factors, weighted by area times NASC. Otherwise it is that of all the hauls together.
     */
    public double conversionFactor(FactorsByStratum factors, ClassRange classes) {
        double pooled = factors.pooled().grams(classes);
        if (counted.size() < 2) {
            return pooled;
        }
        double totalWeight = 0;
        double weightedSum = 0;
        for (int i = 0; i < counted.size(); i++) {
            if (!(counted.get(i) instanceof StratumData.Converted stratum)) {
                return pooled;
            }
            double weight = stratum.areaWeight() * stratum.transects().mean();
            totalWeight += weight;
            weightedSum += weight * factors.strata().get(i).grams(classes);
        }
        return totalWeight > 0 ? weightedSum / totalWeight : pooled;
    }
}
