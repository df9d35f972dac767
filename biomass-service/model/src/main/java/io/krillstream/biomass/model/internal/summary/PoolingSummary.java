package io.krillstream.biomass.model.internal.summary;

import io.krillstream.biomass.model.BiomassSettings;
import io.krillstream.biomass.model.PoolingComparison;
import io.krillstream.biomass.model.internal.nets.ClassRange;
import io.krillstream.biomass.model.internal.nets.RaisingFactors;
import io.krillstream.biomass.model.internal.strata.BiomassQuantity;
import io.krillstream.biomass.model.internal.strata.FactorsByStratum;
import io.krillstream.biomass.model.internal.strata.StrataInTotal;
import io.krillstream.biomass.model.internal.strata.StratumData;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.linear.ArrayRealVector;

/** What a total with lengths would be under each way of pooling its hauls. */
record PoolingSummary(StrataInTotal total, BiomassSettings settings) {
    /** Empty if raising changes no haul's weight. */
    Optional<PoolingComparison> comparison() {
        BiomassSettings.Pooling raising = settings.pooling() == BiomassSettings.Pooling.MEASURED
                ? BiomassSettings.Pooling.CATCH
                : settings.pooling();
        if (Arrays.stream(RaisingFactors.factors(total.nets().hauls(), raising)).allMatch(factor -> factor == 1)) {
            return Optional.empty();
        }
        FactorsByStratum measured = total.factors(nets -> nets.factorsWhenPooled(BiomassSettings.Pooling.MEASURED));
        FactorsByStratum raised = total.factors(nets -> nets.factorsWhenPooled(raising));
        double[] gaps = IntStream.rangeClosed(0, settings.classes().size())
                .mapToObj(to -> new ClassRange(0, to))
                .mapToDouble(range -> Math.abs(shareOfBiomass(measured, range) - shareOfBiomass(raised, range)))
                .toArray();
        int widest = new ArrayRealVector(gaps, false).getMaxIndex();
        return Optional.of(new PoolingComparison(
                pooled(measured),
                pooled(raised),
                gaps[widest],
                settings.classes().lowerEdgeMm(widest)));
    }

    private PoolingComparison.Pooled pooled(FactorsByStratum factors) {
        ClassRange all = ClassRange.all(settings.classes());
        boolean hasBiomass = total.hasTonnes();
        Map<String, Double> groupTonnes = new LinkedHashMap<>();
        for (BiomassSettings.LengthGroup group :
                hasBiomass ? settings.groups() : List.<BiomassSettings.LengthGroup>of()) {
            groupTonnes.put(group.name(), tonnes(factors, ClassRange.of(group, settings.classes())));
        }
        return new PoolingComparison.Pooled(
                total.conversionFactor(factors, all),
                hasBiomass ? tonnes(factors, all) : null,
                IntStream.range(0, all.to())
                        .mapToObj(j -> factors.pooled().krill(new ClassRange(j, j + 1))
                                / factors.pooled().krill(all))
                        .toList(),
                groupTonnes);
    }

    private double shareOfBiomass(FactorsByStratum factors, ClassRange range) {
        return total.conversionFactor(factors, range)
                / total.conversionFactor(factors, ClassRange.all(settings.classes()));
    }

    private double tonnes(FactorsByStratum factors, ClassRange range) {
        BiomassQuantity tonnes = BiomassQuantity.tonnesIn(range);
        List<StratumData.WithDensity> strata = total.counted();
        return IntStream.range(0, strata.size())
                .mapToDouble(i -> strata.get(i).amount(tonnes, factors.strata().get(i)))
                .sum();
    }
}
