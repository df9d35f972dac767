package io.krillstream.biomass.model.internal.summary;

import io.krillstream.biomass.model.BiomassEstimate;
import io.krillstream.biomass.model.BiomassSettings;
import io.krillstream.biomass.model.internal.limits.Uncertainty;
import io.krillstream.biomass.model.internal.nets.ClassRange;
import io.krillstream.biomass.model.internal.nets.NetSample;
import io.krillstream.biomass.model.internal.strata.BiomassQuantity;
import io.krillstream.biomass.model.internal.strata.FactorsByStratum;
import io.krillstream.biomass.model.internal.strata.StrataInTotal;
import io.krillstream.statistics.Limits;
import io.krillstream.statistics.Replicates;
import io.krillstream.statistics.internal.Parallel;
import io.krillstream.statistics.internal.SmallSample;
import io.krillstream.survey.LengthClasses;
import java.util.List;
import org.hipparchus.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/**
 * Conversion factor, biomass and abundance over ranges of length, for a total that has lengths.
 *
 * @param haulReplicates none if the hauls are too few for limits
 */
record LengthBreakdown(
        StrataInTotal total,
        boolean hasTonnes,
        Uncertainty uncertainty,
        Replicates<FactorsByStratum> haulReplicates,
        SmallSample widening,
        BiomassSettings settings) {
    /** The classes, regrouped to the width of the report. */
    List<BiomassEstimate.AtLength> byLength(int threads) {
        LengthClasses classes = settings.classes();
        int classesPerRow = (int) Math.max(1, Math.rint(settings.reportWidthMm() / classes.widthMm()));
        int rows = (classes.size() + classesPerRow - 1) / classesPerRow;
        double[] measured = total.nets().lengths().pooled();
        return Parallel.map(rows, threads, row -> {
            int from = row * classesPerRow;
            return atLength(new ClassRange(from, Math.min(classes.size(), from + classesPerRow)), measured);
        });
    }

    List<BiomassEstimate.Group> groups() {
        return settings.groups().stream().map(this::group).toList();
    }

    double conversionFactor(ClassRange range) {
        return total.conversionFactor(total.factors(NetSample::factors), range);
    }

    /** Null for classes in which no krill was measured. */
    @Nullable
    Limits conversionFactorLimits(ClassRange range) {
        double factor = conversionFactor(range);
        Limits limits = factor > 0
                ? haulReplicates.limits(replicate -> total.conversionFactor(replicate, range), settings.level())
                : null;
        return limits == null ? null : widening.aroundPositive(factor, limits);
    }

    BiomassEstimate.@Nullable Figure abundance(ClassRange range) {
        return overArea(BiomassQuantity.krillIn(range));
    }

    private BiomassEstimate.@Nullable Figure tonnes(ClassRange range) {
        return overArea(BiomassQuantity.tonnesIn(range));
    }

    private BiomassEstimate.@Nullable Figure overArea(BiomassQuantity quantity) {
        return hasTonnes ? uncertainty.of(quantity).figure(1) : null;
    }

    private BiomassEstimate.AtLength atLength(ClassRange range, double[] measured) {
        double lowerMm = settings.classes().lowerEdgeMm(range.from());
        double upperMm = settings.classes().lowerEdgeMm(range.to());
        return new BiomassEstimate.AtLength(
                (lowerMm + upperMm) / 2,
                lowerMm,
                upperMm,
                Math.round(StatUtils.sum(measured, range.from(), range.to() - range.from())),
                conversionFactor(range),
                conversionFactorLimits(range),
                tonnes(range),
                abundance(range),
                tonnes(range.andShorter()));
    }

    private BiomassEstimate.Group group(BiomassSettings.LengthGroup group) {
        LengthClasses classes = settings.classes();
        ClassRange range = ClassRange.of(group, classes);
        return new BiomassEstimate.Group(
                group.name(),
                classes.lowerEdgeMm(range.from()),
                classes.lowerEdgeMm(range.to()),
                conversionFactor(range),
                conversionFactorLimits(range),
                tonnes(range),
                abundance(range));
    }
}
