package io.krillstream.survey.settings;

import io.krillstream.survey.LengthClasses;
import io.krillstream.survey.internal.Require;

/**
 * Settings of the acoustic biomass estimate.
 *
 * @param level the coverage of the bootstrap limits
 * @param minKrill measured krill that conversion factors need
 * @param minHaulsForLimits hauls with krill that bootstrap limits need
 * @param minWeighedKrill weighed krill that a fitted mass law needs
 * @param minWeighedHauls hauls that those must come from
 * @param defaultMassLaw the law used when none can be fitted
 */
public record BiomassSettings(
        int replicates,
        double level,
        LengthClasses classes,
        int minKrill,
        int minHaulsForLimits,
        int minWeighedKrill,
        int minWeighedHauls,
        MassLaw defaultMassLaw) {

    /** The settings of Smith et al. (2023), and the mass law of Hewitt et al. (2004). */
    public static final BiomassSettings DEFAULTS =
            new BiomassSettings(2000, 0.95, new LengthClasses(10, 65, 1), 30, 3, 30, 3, new MassLaw(2.236e-6, 3.314));

    public BiomassSettings {
        Require.replicates(replicates);
        Require.level(level);
        Require.atLeast("minKrill", minKrill, 1);
        Require.atLeast("minHaulsForLimits", minHaulsForLimits, 2);
        Require.atLeast("minWeighedKrill", minWeighedKrill, 4);
        Require.atLeast("minWeighedHauls", minWeighedHauls, 1);
        Require.within("defaultMassLaw.b", defaultMassLaw.b(), 1, 5);
    }
}
