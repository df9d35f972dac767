package io.krillstream.biomass.model.internal.limits;

import io.krillstream.biomass.model.BiomassEstimate;
import io.krillstream.biomass.model.BiomassSettings;
import io.krillstream.biomass.model.ErrorSource;
import io.krillstream.biomass.model.internal.nets.ConversionFactors;
import io.krillstream.biomass.model.internal.nets.NetSample;
import io.krillstream.biomass.model.internal.strata.BiomassQuantity;
import io.krillstream.biomass.model.internal.strata.FactorsByStratum;
import io.krillstream.biomass.model.internal.strata.StrataInTotal;
import io.krillstream.biomass.model.internal.strata.StratumData;
import io.krillstream.statistics.Limits;
import io.krillstream.statistics.Replicates;
import io.krillstream.statistics.internal.SmallSample;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.util.MathArrays;

/**
 * The error of any sum over strata, from each source. Hauls give percentile limits, widened for their number, and
 * transects give {@link SkewedLimits}.
 */
public final class Uncertainty {
    // A CV this small is rounding error.
    private static final double MIN_CV = 1e-12;

    private final List<StratumData.WithDensity> strata;
    private final List<FactorsByStratum> replicates;
    private final double level;
    private final SkewedLimits skewedLimits;
    private final TransectError transectError;
    private final TargetStrengthError targetStrengthError;
    private final boolean haulsGiveLimits;
    private final SmallSample haulWidening;

    public Uncertainty(StrataInTotal total, Replicates<FactorsByStratum> replicates, BiomassSettings settings) {
        this.strata = total.counted();
        this.replicates = replicates.values();
        this.level = settings.level();
        this.skewedLimits = new SkewedLimits(level);
        this.transectError = new TransectError(total);
        this.targetStrengthError = new TargetStrengthError(strata, settings);
        this.haulsGiveLimits = replicates.values().size() >= 2
                && strata.stream()
                        .map(StratumData::nets)
                        .filter(NetSample::hasFactors)
                        .allMatch(NetSample::isEnoughForLimits);
        this.haulWidening = total.nets().smallSample();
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
        ErrorBudget budget = ofBiomass();
        if (budget.total() == 0) {
            return List.of();
        }
        Map<ErrorSource.Source, Double> squaredCvs = new EnumMap<>(ErrorSource.Source.class);
        budget.transects().ifPresent(error -> squaredCvs.put(ErrorSource.Source.TRANSECTS, error.squaredCv()));
        budget.hauls()
                .ifPresent(error -> squaredCvs.putAll(HaulVariance.divided(error.squaredCv(), strata, replicates)));
        budget.targetStrength()
                .ifPresent(error -> squaredCvs.put(ErrorSource.Source.TARGET_STRENGTH, error.squaredCv()));
        double sum =
                squaredCvs.values().stream().mapToDouble(Double::doubleValue).sum();
        return Arrays.stream(ErrorSource.Source.values())
                .map(source -> Optional.ofNullable(squaredCvs.get(source))
                        .map(squared -> new ErrorSource(source, Math.sqrt(squared), sum > 0 ? squared / sum : 0))
                        .orElse(new ErrorSource(source, null, 0)))
                .toList();
    }

    /** Each stratum's part in the error of the whole biomass. Strata that share hauls are taken as if they did not. */
    public List<BiomassEstimate.StratumError> byStratum() {
        double[] parts = parts(BiomassQuantity.BIOMASS);
        return IntStream.range(0, parts.length).mapToObj(i -> errorOf(i, parts)).toList();
    }

    private BiomassEstimate.StratumError errorOf(int index, double[] parts) {
        StratumData.WithDensity stratum = strata.get(index);
        double total = StatUtils.sum(parts);
        int transects = stratum.transects().count();
        double[] drawn = new double[replicates.size()];
        addReplicates(drawn, index, BiomassQuantity.BIOMASS, total);
        boolean haulsTell = total > 0 && drawn.length > 1 && stratum.nets().isEnoughForLimits();
        Double fromHauls = haulsTell ? Double.valueOf(StatUtils.variance(drawn)) : null;
        return new BiomassEstimate.StratumError(
                stratum.name(),
                transects,
                transects > 1 && total > 0
                        ? Math.max(0, transectError.squaredCvFrom(index, MathArrays.normalizeArray(parts, 1)))
                        : null,
                stratum.samples().ownHauls(),
                stratum instanceof StratumData.Converted ? fromHauls : Double.valueOf(0));
    }

    /** Each stratum's part of a quantity. */
    private double[] parts(BiomassQuantity quantity) {
        return strata.stream()
                .mapToDouble(stratum -> stratum.amount(quantity, stratum.nets().factors()))
                .toArray();
    }

    private ErrorBudget budget(BiomassQuantity quantity, boolean restsOnHauls) {
        double[] parts = parts(quantity);
        double total = StatUtils.sum(parts);
        if (total == 0) {
            return ErrorBudget.ZERO;
        }
        double[] shares = MathArrays.normalizeArray(parts, 1);
        Optional<RelativeError> transects = Optional.of(transectError.cv(shares))
                .filter(cv -> cv > MIN_CV)
                .map(cv -> new RelativeError(cv, skewedLimits.ratios(cv, transectError.degreesOfFreedom(shares))));
        Optional<RelativeError> hauls =
                restsOnHauls && haulsGiveLimits ? Optional.of(fromHauls(quantity, total)) : Optional.empty();
        Optional<RelativeError> sampling = restsOnHauls ? transects.flatMap(known -> hauls.map(known::and)) : transects;
        return new ErrorBudget(total, transects, hauls, sampling, targetStrengthError.of(shares));
    }

    private RelativeError fromHauls(BiomassQuantity quantity, double total) {
        double[] drawn = new double[replicates.size()];
        for (int i = 0; i < strata.size(); i++) {
            addReplicates(drawn, i, quantity, total);
        }
        double cv = Math.sqrt(StatUtils.variance(drawn));
        return new RelativeError(cv, haulWidening.aroundPositive(1, Limits.percentile(drawn, level)));
    }

    /** Adds a stratum's part of a quantity in each replicate, as a share of the observed total. */
    private void addReplicates(double[] drawn, int index, BiomassQuantity quantity, double total) {
        StratumData.WithDensity stratum = strata.get(index);
        double scale = stratum.areaWeight() * stratum.transects().mean() / total;
        for (int r = 0; r < drawn.length; r++) {
            ConversionFactors factors = replicates.get(r).strata().get(index);
            drawn[r] += scale * stratum.gramsPerUnit(factors) * quantity.perTonne(factors);
        }
    }
}
