package io.krillstream.biomass.model.internal.limits;

import io.krillstream.biomass.model.BiomassEstimate;
import io.krillstream.biomass.model.BiomassSettings;
import io.krillstream.biomass.model.ErrorSource;
import io.krillstream.biomass.model.internal.nets.NetSample;
import io.krillstream.biomass.model.internal.strata.BiomassQuantity;
import io.krillstream.biomass.model.internal.strata.StrataInTotal;
import io.krillstream.biomass.model.internal.strata.StratumData;
import io.krillstream.biomass.model.internal.transects.JollyHampton;
import io.krillstream.statistics.Limits;
import io.krillstream.statistics.Replicates;
import io.krillstream.statistics.internal.SmallSample;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/**
 * The limits of any sum over strata, from each source of error and from all. Hauls alone give percentile limits,
 * widened for their number. Wherever transects enter, the limits are {@link SkewedLimits}.
 */
public final class Uncertainty {
    // A CV this small is rounding error.
    private static final double MIN_CV = 1e-12;

    /** What the transects alone say about a total. */
    private record FromTransects(TransectError.Moments moments, double cv, Limits limits) {}

    private final List<StratumData.WithDensity> strata;
    private final List<BootstrapReplicate> replicates;
    private final double level;
    private final SkewedLimits skewedLimits;
    private final TransectError transectError;
    private final boolean haulsGiveLimits;
    private final int haulDegreesOfFreedom;
    private final SmallSample haulWidening;
    private final boolean targetStrengthVaries;
    private final List<StratumReplicates> byStratum;

    public Uncertainty(StrataInTotal total, Replicates<BootstrapReplicate> replicates, BiomassSettings settings) {
        this.strata = total.counted();
        List<NetSample> nets = strata.stream()
                .map(StratumData::nets)
                .filter(NetSample::hasFactors)
                .toList();
        int fewestHauls =
                nets.stream().mapToInt(sample -> sample.haulsWithKrill()).min().orElse(0);
        this.haulWidening = total.nets().smallSample();
        this.replicates = replicates.values();
        this.level = settings.level();
        this.targetStrengthVaries = settings.statesErrorInTargetStrength()
                && replicates.values().size() >= 2
                && strata.stream().anyMatch(StratumData.Converted.class::isInstance);
        this.byStratum = IntStream.range(0, strata.size())
                .mapToObj(i -> new StratumReplicates(strata.get(i), i, replicates.values()))
                .toList();
        this.skewedLimits = new SkewedLimits(level);
        this.transectError = new TransectError(
                strata.stream().map(StratumData.WithDensity::transects).toList());
        this.haulsGiveLimits = replicates.values().size() >= 2 && nets.stream().allMatch(NetSample::isEnoughForLimits);
        this.haulDegreesOfFreedom = Math.max(1, fewestHauls - 1);
    }

    /** The whole biomass, which owes nothing to the hauls where every density was given. */
    public ErrorBudget ofBiomass() {
        return budget(BiomassQuantity.BIOMASS, strata.stream().anyMatch(StratumData.Converted.class::isInstance));
    }

    /** A quantity that rests on the hauls' lengths. */
    public ErrorBudget of(BiomassQuantity quantity) {
        return budget(quantity, true);
    }

    /** What transects, nets, the mass law and target strength each add to the error of the whole biomass. */
    public List<ErrorSource> bySource() {
        double[] perUnit = perUnit(BiomassQuantity.BIOMASS);
        double total = total(perUnit);
        if (total == 0) {
            return List.of();
        }
        ReplicateTotals totals = new ReplicateTotals(byStratum, BiomassQuantity.BIOMASS, perUnit);
        Map<ErrorSource.Source, Double> variances = new EnumMap<>(ErrorSource.Source.class);
        Optional.ofNullable(fromTransects(total, perUnit))
                .ifPresent(transects -> variances.put(
                        ErrorSource.Source.TRANSECTS,
                        transects.moments().variance().variance()));
        if (haulsGiveLimits) {
            variances.putAll(HaulVariance.divided(StatUtils.variance(totals.fromHauls), strata, replicates));
        }
        if (targetStrengthVaries) {
            variances.put(ErrorSource.Source.TARGET_STRENGTH, totals.targetStrengthVariance());
        }
        double sum =
                variances.values().stream().mapToDouble(Double::doubleValue).sum();
        return Arrays.stream(ErrorSource.Source.values())
                .map(source -> Optional.ofNullable(variances.get(source))
                        .map(variance ->
                                new ErrorSource(source, Math.sqrt(variance) / total, sum > 0 ? variance / sum : 0))
                        .orElse(new ErrorSource(source, null, 0)))
                .toList();
    }

    /** Each stratum's part in the error of the whole biomass. Strata that share hauls are taken as if they did not. */
    public List<BiomassEstimate.StratumError> byStratum() {
        double total = strata.stream()
                .mapToDouble(stratum -> stratum.areaWeight() * stratum.densityGm2())
                .sum();
        return IntStream.range(0, strata.size())
                .mapToObj(i -> errorOf(i, total))
                .toList();
    }

    private BiomassEstimate.StratumError errorOf(int index, double total) {
        StratumData.WithDensity stratum = strata.get(index);
        JollyHampton transects = stratum.transects();
        double sharePerUnit = total > 0
                ? stratum.perUnit(BiomassQuantity.BIOMASS, stratum.nets().factors()) / total
                : 0;
        double[] shares = replicates.stream()
                .mapToDouble(replicate -> stratum.perUnit(
                                BiomassQuantity.BIOMASS,
                                replicate.factors().strata().get(index))
                        * transects.mean()
                        / total)
                .toArray();
        boolean haulsTell = total > 0 && shares.length > 1 && stratum.nets().isEnoughForLimits();
        Double fromHauls = haulsTell ? Double.valueOf(StatUtils.variance(shares)) : null;
        return new BiomassEstimate.StratumError(
                stratum.name(),
                transects.count(),
                transects.count() > 1 && total > 0 ? sharePerUnit * sharePerUnit * transects.variance() : null,
                stratum.samples().ownHauls(),
                stratum instanceof StratumData.Converted ? fromHauls : Double.valueOf(0));
    }

    private Limits haulLimits(double total, ReplicateTotals totals) {
        return haulWidening.aroundPositive(total, Limits.percentile(totals.fromHauls, level));
    }

    private double[] perUnit(BiomassQuantity quantity) {
        return strata.stream()
                .mapToDouble(stratum -> stratum.perUnit(quantity, stratum.nets().factors()))
                .toArray();
    }

    private double total(double[] perUnit) {
        double total = 0;
        for (int i = 0; i < perUnit.length; i++) {
            total += perUnit[i] * strata.get(i).transects().mean();
        }
        return total;
    }

    private ErrorBudget budget(BiomassQuantity quantity, boolean restsOnHauls) {
        double[] perUnit = perUnit(quantity);
        double total = total(perUnit);
        if (total == 0) {
            return withoutTransects(0, null);
        }
        FromTransects transects = fromTransects(total, perUnit);
        if (restsOnHauls && haulsGiveLimits) {
            ReplicateTotals totals = new ReplicateTotals(byStratum, quantity, perUnit);
            return transects == null
                    ? withoutTransects(total, haulLimits(total, totals))
                    : fromEverySource(total, transects, totals);
        }
        if (transects == null) {
            return withoutTransects(total, null);
        }
        Limits limits = transects.limits();
        double cv = transects.cv();
        if (!restsOnHauls) {
            BiomassEstimate.Figure figure = new BiomassEstimate.Figure(total, null, limits, limits, null);
            return new ErrorBudget(figure, cv, cv, new BiomassEstimate.Shares(0, 1, 0));
        }
        // The error from hauls cannot be told, so there are no full limits.
        Limits withoutHauls = targetStrengthVaries
                ? withTargetStrength(
                        total,
                        transects,
                        transects.moments().variance(),
                        new ReplicateTotals(byStratum, quantity, perUnit))
                : null;
        return new ErrorBudget(new BiomassEstimate.Figure(total, null, limits, null, withoutHauls), cv, null, null);
    }

    /** Null if the transects give no variance. */
    private @Nullable FromTransects fromTransects(double total, double[] perUnit) {
        TransectError.Moments moments = transectError.ofSum(perUnit);
        double standardError = Math.sqrt(moments.variance().variance());
        if (!(standardError > MIN_CV * total)) {
            return null;
        }
        double cv = standardError / total;
        Limits limits = skewedLimits.around(
                total, cv, cv, moments.thirdCumulant(), moments.variance().degreesOfFreedom());
        return new FromTransects(moments, cv, limits);
    }

    private ErrorBudget fromEverySource(double total, FromTransects transects, ReplicateTotals totals) {
        VarianceSum ofTransects = transects.moments().variance();
        // Before the percentiles, which reorder the totals and so would change the rounding of their variance.
        double haulVariance = StatUtils.variance(totals.fromHauls);
        double targetStrengthVariance = totals.targetStrengthVariance();
        VarianceSum sum = ofTransects.plus(haulVariance, haulDegreesOfFreedom).plusKnown(targetStrengthVariance);
        // The sources are independent, so chance in the replicates must not make their total less than their sum.
        double totalCv = Math.sqrt(Math.max(sum.variance(), StatUtils.variance(totals.fromEverySource))) / total;
        Limits haulLimits = haulLimits(total, totals);
        Limits limits = (targetStrengthVaries
                        ? withTargetStrength(
                                total, transects, ofTransects.plus(haulVariance, haulDegreesOfFreedom), totals)
                        : limits(total, totalCv, transects, sum))
                .spanning(haulLimits);
        return new ErrorBudget(
                new BiomassEstimate.Figure(total, haulLimits, transects.limits(), limits, null),
                transects.cv(),
                totalCv,
                new BiomassEstimate.Shares(
                        haulVariance / sum.variance(),
                        ofTransects.variance() / sum.variance(),
                        targetStrengthVariance / sum.variance()));
    }

    /** The error of sampling and that of target strength multiply. */
    private Limits withTargetStrength(
            double total, FromTransects transects, VarianceSum sampling, ReplicateTotals totals) {
        ReplicateTotals.Sides sides = totals.targetStrengthVariances(total, level);
        DoubleFunction<Limits> given = variance -> limits(
                total,
                Math.sqrt(sampling.variance() + variance + variance * sampling.variance() / (total * total)) / total,
                transects,
                sampling.plusKnown(variance));
        return new Limits(
                given.apply(sides.lower()).lower(), given.apply(sides.upper()).upper());
    }

    private Limits limits(double total, double cv, FromTransects transects, VarianceSum sum) {
        return skewedLimits
                .around(
                        total,
                        cv,
                        transects.cv() * transects.moments().variance().variance() / sum.variance(),
                        transects.moments().thirdCumulant(),
                        sum.degreesOfFreedom())
                .spanning(transects.limits());
    }

    /** The error from transects cannot be told, so there is no CV and there are no full limits. */
    private static ErrorBudget withoutTransects(double total, @Nullable Limits haulLimits) {
        return new ErrorBudget(new BiomassEstimate.Figure(total, haulLimits, null, null, null), null, null, null);
    }
}
