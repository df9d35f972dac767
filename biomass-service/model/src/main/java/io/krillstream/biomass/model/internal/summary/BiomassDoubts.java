package io.krillstream.biomass.model.internal.summary;

import static java.util.Objects.requireNonNull;

import io.krillstream.biomass.model.BiomassEstimate;
import io.krillstream.biomass.model.BiomassSettings;
import io.krillstream.biomass.model.BiomassWarning;
import io.krillstream.biomass.model.PoolingComparison;
import io.krillstream.biomass.model.TrawlComparison;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.result.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** The warnings that only a finished estimate can give. */
public final class BiomassDoubts {
    private static final double MAX_FACTOR_DIFFERENCE = 0.05;
    private static final double MAX_POOLING_DISTANCE = 0.1;

    private static final double SIGNIFICANT = 0.05;

    private BiomassDoubts() {}

    public static List<Warning> of(BiomassEstimate estimate, BiomassSettings settings) {
        List<Warning> warnings = new ArrayList<>();
        Optional.ofNullable(estimate.poolingComparison())
                .filter(pooling -> settings.pooling() == BiomassSettings.Pooling.MEASURED)
                .flatMap(BiomassDoubts::poolingMatters)
                .ifPresent(warnings::add);
        TrawlComparison trawls = estimate.trawlComparison();
        if (trawls != null && trawls.p() < SIGNIFICANT) {
            warnings.add(BiomassWarning.TRAWL_TYPES_DIFFER.warning(
                    "routine and target trawls caught different lengths (D = " + Words.rounded(trawls.distance(), 2)
                            + ", p = " + Words.rounded(trawls.p(), 2) + "), and are pooled. See trawlComparison"));
        }
        return warnings;
    }

    private static Optional<Warning> poolingMatters(PoolingComparison pooling) {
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
        return Optional.of(BiomassWarning.POOLING_MATTERS.warning(
                "large catches have other lengths than small ones. Raising each haul to its catch changes the conversion factor by "
                        + Words.rounded(100 * change, 2) + "%, and the share of biomass up to "
                        + Words.plain(pooling.distanceUpToMm()) + " mm by "
                        + Words.rounded(100 * pooling.distance(), 2) + " points" + groups
                        + ". See poolingComparison, and set biomass.pooling to catch"));
    }
}
