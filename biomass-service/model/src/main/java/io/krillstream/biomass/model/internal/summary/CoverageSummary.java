package io.krillstream.biomass.model.internal.summary;

import io.krillstream.biomass.model.BiomassEstimate;
import io.krillstream.biomass.model.BiomassSettings;
import io.krillstream.biomass.model.internal.strata.AcousticEffort;
import io.krillstream.biomass.model.internal.strata.StrataInTotal;
import io.krillstream.biomass.model.internal.strata.StrataSelection;
import io.krillstream.biomass.model.internal.strata.StratumData;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** How much of the acoustic survey behind a total is done. */
final class CoverageSummary {
    // A stratum that has barely begun does not spoil a total of which it is less than this, in area and in biomass.
    private static final double NEGLIGIBLE_SHARE = 0.05;

    private CoverageSummary() {}

    static BiomassEstimate.@Nullable Coverage of(
            StrataInTotal total, List<StrataSelection.LeftOut> leftOut, BiomassSettings settings) {
        if (total.counted().isEmpty()) {
            return null;
        }
        Function<StratumData.WithDensity, AcousticEffort> effort =
                stratum -> new AcousticEffort(stratum, settings.coverage());
        ToDoubleFunction<StratumData.WithDensity> ifLow =
                stratum -> effort.apply(stratum).isLow() ? 1 : 0;
        double area = total.sumOverArea(stratum -> 1);
        double missingKm2 =
                leftOut.stream().mapToDouble(each -> each.areaKm2().orElse(0.0)).sum();
        double done =
                total.sumOverArea(stratum -> effort.apply(stratum).shareDone().orElse(Double.NaN))
                        / (area + missingKm2);
        boolean low = total.sumOverArea(ifLow) > NEGLIGIBLE_SHARE * area
                || total.sumOverArea(stratum -> ifLow.applyAsDouble(stratum) * stratum.densityGm2())
                        > NEGLIGIBLE_SHARE * total.sumOverArea(StratumData.WithDensity::densityGm2);
        return new BiomassEstimate.Coverage(
                Double.isNaN(done) ? null : done,
                low,
                total.counted().stream()
                        .map(effort)
                        .map(AcousticEffort::coverage)
                        .toList());
    }
}
