package io.krillstream.biomass.model.internal.strata;

import io.krillstream.biomass.model.BiomassSettings;
import io.krillstream.biomass.model.BiomassWarning;
import io.krillstream.biomass.model.internal.transects.IntervalValue;
import io.krillstream.biomass.model.internal.transects.JollyHampton;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.result.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The warnings of one stratum: about its samples, and then about its density. */
final class StratumWarnings {
    // A relative deviation this small is rounding error.
    private static final double MIN_DEVIATION = 1e-12;

    private StratumWarnings() {}

    static List<Warning> of(StratumData stratum, BiomassSettings settings) {
        List<Warning> warnings = new ArrayList<>();
        stratum.samples().choice().warning().ifPresent(warnings::add);
        if (stratum.nets().hasFactors()) {
            warnings.addAll(stratum.nets().warnings());
        }
        warnings.addAll(stratum.samples().track().warnings());
        if (stratum instanceof StratumData.WithDensity withDensity) {
            withDensity.effort().warning().ifPresent(warnings::add);
            warnings.addAll(aboutDensity(withDensity));
            if (settings.weighting() == BiomassSettings.Weighting.EQUAL) {
                shortTransects(withDensity).ifPresent(warnings::add);
            }
        }
        return warnings;
    }

    private static Optional<Warning> shortTransects(StratumData.WithDensity stratum) {
        JollyHampton byLength = stratum.samples().track().asSailed(stratum.intervalValue());
        int stubs = byLength.transects().size() - byLength.count();
        return stubs == 0
                ? Optional.empty()
                : Optional.of(BiomassWarning.SHORT_TRANSECTS_COUNT_ALIKE.warning(
                        "with equal weighting, " + Words.count(stubs, "transect")
                                + " of under a quarter of the usual length " + (stubs == 1 ? "counts" : "count")
                                + " as much as any other"));
    }

    private static List<Warning> aboutDensity(StratumData.WithDensity stratum) {
        List<Warning> warnings = new ArrayList<>();
        JollyHampton transects = stratum.transects();
        if (transects.count() == 1) {
            warnings.add(BiomassWarning.NO_TRANSECT_VARIANCE.warning(
                    "there is one transect" + (transects.transects().size() > 1 ? " that has more than begun" : "")
                            + ", which has no variance, so there is no CV and there are no full limits"));
        } else if (transects.deviations().values().stream()
                .allMatch(deviation -> Math.abs(deviation) < MIN_DEVIATION)) {
            warnings.add(BiomassWarning.NO_TRANSECT_VARIANCE.warning(
                    "the transects do not differ, so they give no variance"));
        }
        if (stratum instanceof StratumData.Converted
                && stratum.samples().track().has(IntervalValue.DENSITY_GM2)) {
            warnings.add(BiomassWarning.DENSITIES_UNUSED.warning(
                    "the intervals have both NASC and a density. NASC is used, with these hauls"));
        }
        if (stratum.samples().areaKm2().isEmpty()) {
            warnings.add(BiomassWarning.NO_AREA.warning(
                    "the stratum has no area, so there is a density but no biomass. Send a strata table"));
        }
        return warnings;
    }
}
