package io.krillstream.biomass.model.internal.masslaw;

import io.krillstream.biomass.model.BiomassSettings;
import io.krillstream.biomass.model.BiomassWarning;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.result.Warning;
import io.krillstream.survey.settings.MassLaw;
import java.util.ArrayList;
import java.util.List;

/** Says when the given mass law stood in for a fit, and when a law is unlike that of krill. */
public final class MassLawWarnings {
    private static final MassLaw USUAL = BiomassSettings.DEFAULTS.givenMassLaw();
    private static final double TYPICAL_MM = 40;

    private MassLawWarnings() {}

    public static List<Warning> of(SampleMassLaw massLaw, WeighedKrill weighed, BiomassSettings settings) {
        List<Warning> warnings = new ArrayList<>();
        MassLaw law = massLaw.law();
        if (!weighed.impossible().isEmpty()) {
            warnings.add(
                    BiomassWarning.MASSES_LEFT_OUT.warning(
                            "the krill of " + Words.some(weighed.impossible())
                                    + " weigh under half or over twice what is usual, so their masses are not used. Masses must be wet, and in grams"));
        }
        if (massLaw.method() != settings.massLaw()) {
            warnings.add(givenLawStoodIn(law, weighed, settings));
        }
        double massRatio = law.massG(TYPICAL_MM) / USUAL.massG(TYPICAL_MM);
        if (!SampleMassLaw.POSSIBLE_B.contains(law.b()) || !WeighedKrill.POSSIBLE_MASS_RATIO.contains(massRatio)) {
            warnings.add(BiomassWarning.IMPLAUSIBLE_MASS_LAW.warning("a 40 mm krill has " + Words.rounded(massRatio, 2)
                    + " times its usual mass, and b is " + Words.rounded(law.b(), 3) + ". Check biomass.givenMassLaw"));
        }
        return warnings;
    }

    private static Warning givenLawStoodIn(MassLaw law, WeighedKrill weighed, BiomassSettings settings) {
        String why = weighed.isEnoughToFit(settings)
                ? "the weighed krill give no mass law that krill could have"
                : "a mass law needs " + settings.minWeighedKrill() + " weighed krill from "
                        + Words.count(settings.minWeighedHauls(), "haul");
        String source = law.equals(USUAL) ? " (Hewitt et al. 2004)" : "";
        return BiomassWarning.DEFAULT_MASS_LAW.warning(
                why + ", so a = " + Words.plain(law.a()) + ", b = " + Words.plain(law.b()) + source + " is used");
    }
}
