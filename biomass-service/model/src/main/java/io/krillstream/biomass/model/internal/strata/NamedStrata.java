package io.krillstream.biomass.model.internal.strata;

import io.krillstream.biomass.model.BiomassSettings;
import io.krillstream.biomass.model.BiomassWarning;
import io.krillstream.survey.Survey;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.result.Unit;
import io.krillstream.survey.result.Warning;
import java.util.ArrayList;
import java.util.List;

/** Compares the strata that the settings name with those that a whole survey has. */
public final class NamedStrata {

    private NamedStrata() {}

    public static List<Warning> warnings(Survey survey, Unit unit, BiomassSettings settings) {
        if (unit.stratum() != null) {
            return List.of();
        }
        List<String> known = UnitRecords.strata(survey, unit);
        List<String> unknown = settings.sharedLengths().stream()
                .flatMap(shared -> shared.strata().stream())
                .filter(name -> !known.contains(name))
                .toList();
        List<Warning> warnings = new ArrayList<>();
        if (!unknown.isEmpty()) {
            warnings.add(BiomassWarning.SHARED_LENGTHS
                    .warning("sharedLengths names " + Words.some(unknown)
                            + ", of which there is no area, haul or interval here")
                    .doubtIf(true));
        }
        if (!settings.totals().isEmpty()) {
            List<String> outside = known.stream()
                    .filter(name -> !settings.totals().get(0).strata().contains(name))
                    .filter(name -> !StrataSelection.onlyLendsLengths(name, survey, settings))
                    .toList();
            warnings.add(BiomassWarning.NAMED_TOTAL.warning("the survey's figures are those of the total "
                    + settings.totals().get(0).name()
                    + (outside.isEmpty() ? "" : ", which leaves out " + Words.some(outside))));
        }
        return warnings;
    }
}
