package io.krillstream.biomass.model.internal.summary;

import io.krillstream.biomass.model.BiomassSettings;
import io.krillstream.biomass.model.BiomassWarning;
import io.krillstream.biomass.model.PoolingComparison;
import io.krillstream.biomass.model.internal.nets.ClassRange;
import io.krillstream.biomass.model.internal.nets.RaisingFactors;
import io.krillstream.biomass.model.internal.strata.BiomassQuantity;
import io.krillstream.biomass.model.internal.strata.FactorsByStratum;
import io.krillstream.biomass.model.internal.strata.StrataInTotal;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.result.Warning;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.linear.ArrayRealVector;

/** What a total with lengths would be under each way of pooling its hauls. */
record PoolingSummary(StrataInTotal total, BiomassSettings settings) {
    private static final double MAX_FACTOR_DIFFERENCE = 0.05;
    private static final double MAX_DISTANCE = 0.1;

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
        return IntStream.range(0, total.counted().size())
                .mapToDouble(i ->
                        total.counted().get(i).amount(tonnes, factors.strata().get(i)))
                .sum();
    }

    /** The doubt of a result from the krill as they were measured, if raising them would change it. */
    static Optional<Warning> doubt(PoolingComparison pooling) {
        double change = pooling.raised().conversionFactor() / pooling.measured().conversionFactor() - 1;
        return BiomassWarning.POOLING_MATTERS.warningIf(
                Math.abs(change) > MAX_FACTOR_DIFFERENCE || pooling.distance() > MAX_DISTANCE,
                () ->
                        "large catches have other lengths than small ones. Raising each haul to its catch changes the conversion factor by "
                                + Words.rounded(100 * change, 2) + "%, and the share of biomass up to "
                                + Words.plain(pooling.distanceUpToMm()) + " mm by "
                                + Words.rounded(100 * pooling.distance(), 2)
                                + " points. See poolingComparison, and set biomass.pooling to catch");
    }
}
