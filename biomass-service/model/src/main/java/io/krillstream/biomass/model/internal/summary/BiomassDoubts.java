package io.krillstream.biomass.model.internal.summary;

import static java.util.Objects.requireNonNull;

import io.krillstream.biomass.model.BiomassEstimate;
import io.krillstream.biomass.model.BiomassSettings;
import io.krillstream.biomass.model.BiomassWarning;
import io.krillstream.biomass.model.PoolingComparison;
import io.krillstream.biomass.model.TrawlComparison;
import io.krillstream.biomass.model.internal.strata.StrataInTotal;
import io.krillstream.biomass.model.internal.strata.StratumData;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.result.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** The warnings that only a finished estimate can give. */
public final class BiomassDoubts {
    private static final int FEW_TRANSECTS = 10;
    // From this many on, the limits have been checked in simulations.
    private static final int ENOUGH_FOR_LIMITS = 6;
    private static final double MAX_FACTOR_DIFFERENCE = 0.05;
    private static final double MAX_POOLING_DISTANCE = 0.1;
    private static final double LARGE_SHARE = 0.25;
    private static final double SIGNIFICANT = 0.05;

    private BiomassDoubts() {}

    public static List<Warning> of(BiomassEstimate estimate, StrataInTotal total, BiomassSettings settings) {
        List<Warning> warnings = new ArrayList<>(fewTransects(total));
        Optional.ofNullable(estimate.poolingComparison())
                .flatMap(pooling -> poolingMatters(pooling, settings))
                .ifPresent(warnings::add);
        TrawlComparison trawls = estimate.trawlComparison();
        if (trawls != null && trawls.p() < SIGNIFICANT) {
            warnings.add(BiomassWarning.TRAWL_TYPES_DIFFER.warning(
                    "routine and target trawls caught different lengths (D = " + Words.rounded(trawls.distance(), 2)
                            + ", p = " + Words.rounded(trawls.p(), 2) + "), and are pooled. See trawlComparison"));
        }
        whyStatedErrorIsUnused(total, settings)
                .ifPresent(reason -> warnings.add(BiomassWarning.STATED_ERROR_UNUSED.warning(
                        "the limits leave out the stated error in target strength" + reason)));
        return warnings;
    }

    private static Optional<String> whyStatedErrorIsUnused(StrataInTotal total, BiomassSettings settings) {
        if (!settings.statesErrorInTargetStrength() || total.counted().isEmpty()) {
            return Optional.empty();
        }
        List<String> given = total.counted().stream()
                .filter(StratumData.GivenDensity.class::isInstance)
                .map(StratumData::name)
                .toList();
        if (settings.replicates() == 0 && given.size() < total.counted().size()) {
            return Optional.of(", which needs a bootstrap. Raise biomass.replicates");
        }
        return given.isEmpty()
                ? Optional.empty()
                : Optional.of(" in " + Words.some(given) + ", where densities were given and no NASC was converted");
    }

    /** A user who has asked for raised hauls has made the choice, and needs only a note. */
    private static Optional<Warning> poolingMatters(PoolingComparison pooling, BiomassSettings settings) {
        double change = pooling.raised().conversionFactor() / pooling.measured().conversionFactor() - 1;
        if (Math.abs(change) <= MAX_FACTOR_DIFFERENCE && pooling.distance() <= MAX_POOLING_DISTANCE) {
            return Optional.empty();
        }
        String groups = pooling.raised().groupTonnes().entrySet().stream()
                .limit(1)
                .map(group -> ", so that " + group.getKey() + " has " + Words.rounded(group.getValue(), 3)
                        + " t against "
                        + Words.rounded(
                                requireNonNull(pooling.measured().groupTonnes().get(group.getKey())), 3))
                .collect(Collectors.joining());
        return Optional.of(BiomassWarning.POOLING_MATTERS
                .warning(
                        "large catches have other lengths than small ones. Raising each haul to its catch changes the conversion factor by "
                                + Words.rounded(100 * change, 2) + "%, and the share of biomass up to "
                                + Words.plain(pooling.distanceUpToMm()) + " mm by "
                                + Words.rounded(100 * pooling.distance(), 2) + " points" + groups
                                + ". See poolingComparison, and choose with biomass.pooling")
                .doubtIf(settings.pooling() == BiomassSettings.Pooling.MEASURED));
    }

    /** In a total that has transects enough, only a stratum with a large share of the biomass is doubted. */
    static List<Warning> fewTransects(StrataInTotal total) {
        List<Warning> warnings = new ArrayList<>();
        double biomass = total.sumOverArea(StratumData.WithDensity::densityGm2);
        for (StratumData.WithDensity stratum : total.counted()) {
            int transects = stratum.transects().count();
            boolean hasLargeShare = stratum.areaWeight() * stratum.densityGm2() > LARGE_SHARE * biomass;
            if (transects > 1 && transects < FEW_TRANSECTS && (total.transects() < FEW_TRANSECTS || hasLargeShare)) {
                warnings.add(BiomassWarning.FEW_TRANSECTS
                        .warning("with " + transects + " transects in " + stratum.name()
                                + " a large swarm is easily missed, and the upper limit is then too low")
                        .doubtIf(transects < ENOUGH_FOR_LIMITS));
            }
        }
        return warnings;
    }
}
