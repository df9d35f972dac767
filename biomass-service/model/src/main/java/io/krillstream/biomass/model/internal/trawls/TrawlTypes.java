package io.krillstream.biomass.model.internal.trawls;

import io.krillstream.biomass.model.BiomassSettings;
import io.krillstream.biomass.model.BiomassWarning;
import io.krillstream.biomass.model.TrawlComparison;
import io.krillstream.biomass.model.internal.nets.ConversionFactors;
import io.krillstream.biomass.model.internal.nets.HaulResampler;
import io.krillstream.biomass.model.internal.nets.NetSample;
import io.krillstream.biomass.model.internal.nets.RaisingFactors;
import io.krillstream.biomass.model.internal.strata.StrataInTotal;
import io.krillstream.statistics.Bootstrap;
import io.krillstream.statistics.Replicates;
import io.krillstream.survey.TrawlType;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.result.Warning;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.stat.StatUtils;

/** Compares the routine hauls of a sample with those that were aimed at swarms. */
public record TrawlTypes(BiomassSettings settings, Bootstrap bootstrap) {
    // A permutation that ties with the observed D counts as reaching it, whatever the rounding.
    private static final double TIE = 1e-12;
    private static final double SIGNIFICANT = 0.05;

    /** Empty unless each type has enough hauls for limits of its own. */
    public Optional<TrawlComparison> compare(StrataInTotal total) {
        return total.hasLengths() ? compare(total.nets(), tonnesPerFactor(total)) : Optional.empty();
    }

    public static Optional<Warning> warning(TrawlComparison trawls) {
        return BiomassWarning.TRAWL_TYPES_DIFFER.warningIf(
                trawls.p() < SIGNIFICANT,
                () -> "routine and target trawls caught different lengths (D = " + Words.rounded(trawls.distance(), 2)
                        + ", p = " + Words.rounded(trawls.p(), 2) + "), and are pooled. See trawlComparison");
    }

    /** The biomass that a conversion factor of one would give, where one factor gives the whole of it. */
    private static Optional<Double> tonnesPerFactor(StrataInTotal total) {
        return total.isConverted() && total.counted().size() == 1 && total.hasTonnes()
                ? Optional.of(total.sumOverArea(stratum -> stratum.transects().mean()))
                : Optional.empty();
    }

    private Optional<TrawlComparison> compare(NetSample both, Optional<Double> tonnesPerFactor) {
        NetSample routine = both.only(TrawlType.ROUTINE);
        NetSample target = both.only(TrawlType.TARGET);
        if (!Stream.of(routine, target).allMatch(sample -> sample.hasFactors() && sample.isEnoughForLimits())) {
            return Optional.empty();
        }
        if (!routine.massLaw().isFitted() || !target.massLaw().isFitted()) {
            // A fitted law on one side and the given one on the other would pass for a difference between trawls.
            routine = routine.withMassLaw(both.massLaw().law());
            target = target.withMassLaw(both.massLaw().law());
        }
        List<double[]> hauls = new ArrayList<>(countsByHaul(routine));
        int routineHauls = hauls.size();
        hauls.addAll(countsByHaul(target));
        double distance = KolmogorovSmirnov.distance(hauls, routineHauls);
        long asLarge = permutedDistances(hauls, routineHauls).values().stream()
                .filter(permuted -> permuted >= distance - TIE)
                .count();
        double p = (asLarge + 1.0) / (settings.permutations() + 1);
        return Optional.of(new TrawlComparison(
                describe(routine, tonnesPerFactor), describe(target, tonnesPerFactor), distance, p));
    }

    private TrawlComparison.OfType describe(NetSample sample, Optional<Double> tonnesPerFactor) {
        ConversionFactors factors = sample.factors();
        HaulResampler resampler = new HaulResampler(sample.hauls(), settings);
        Replicates<Double> replicates = bootstrap.run(
                settings.replicates(),
                random -> sample.refit(resampler.drawWeights(random)).map(ConversionFactors::totalGrams));
        List<double[]> hauls = countsByHaul(sample);
        return new TrawlComparison.OfType(
                sample.hauls().size(),
                sample.lengths().krill(),
                factors.law().a(),
                factors.law().b(),
                factors.totalGrams(),
                Optional.ofNullable(replicates.limits(Double::doubleValue, settings.level()))
                        .map(limits -> sample.smallSample().aroundPositive(factors.totalGrams(), limits))
                        .orElse(null),
                tonnesPerFactor.map(tonnes -> tonnes * factors.totalGrams()).orElse(null),
                permutedDistances(hauls, hauls.size() / 2).spread(Double::doubleValue, settings.level()));
    }

    private Replicates<Double> permutedDistances(List<double[]> hauls, int split) {
        return bootstrap.run(
                settings.permutations(),
                random -> Optional.of(KolmogorovSmirnov.permutedDistance(hauls, split, random)));
    }

    /** Each haul's part of the length frequency. Empty hauls say nothing about lengths. */
    private List<double[]> countsByHaul(NetSample sample) {
        double[] raising = RaisingFactors.factors(sample.hauls(), settings.pooling());
        return IntStream.range(0, raising.length)
                .mapToObj(i -> Arrays.stream(
                                settings.classes().count(sample.hauls().get(i)))
                        .map(count -> count * raising[i])
                        .toArray())
                .filter(counts -> StatUtils.sum(counts) > 0)
                .toList();
    }
}
