package io.krillstream.biomass.model.internal.masslaw;

import io.krillstream.biomass.model.BiomassSettings;
import io.krillstream.biomass.model.BiomassWarning;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.result.Warning;
import io.krillstream.survey.settings.MassLaw;
import io.krillstream.survey.settings.Range;
import java.util.ArrayList;
import java.util.List;

/** Says when the given mass law stood in for a fit, and when a law is unlike that of krill. */
public final class MassLawWarnings {
    private static final MassLaw USUAL = BiomassSettings.DEFAULTS.givenMassLaw();
    private static final Range PLAUSIBLE_B = new Range(2.5, 4);
    private static final Range PLAUSIBLE_MASS_RATIO = new Range(0.5, 2);
    private static final double TYPICAL_MM = 40;

    private MassLawWarnings() {}

    public static List<Warning> of(SampleMassLaw massLaw, WeighedKrill weighed, BiomassSettings settings) {
        List<Warning> warnings = new ArrayList<>();
        MassLaw law = massLaw.law();
        if (massLaw.method() != settings.massLaw()) {
            warnings.add(givenLawStoodIn(law, weighed, settings));
        } else if (!PLAUSIBLE_B.contains(law.b())) {
            warnings.add(BiomassWarning.IMPLAUSIBLE_MASS_LAW.warning(
                    "mass rises as length to the power " + Words.rounded(law.b(), 3) + ", where about 3 is usual"));
        }
        double massRatio = law.massG(TYPICAL_MM) / USUAL.massG(TYPICAL_MM);
        if (!PLAUSIBLE_MASS_RATIO.contains(massRatio)) {
            warnings.add(BiomassWarning.IMPLAUSIBLE_MASS_LAW.warning("a 40 mm krill has " + Words.rounded(massRatio, 2)
                    + " times its usual mass. Masses must be wet, and in grams"));
        }
        return warnings;
    }

    private static Warning givenLawStoodIn(MassLaw law, WeighedKrill weighed, BiomassSettings settings) {
        String why = weighed.isEnoughToFit(settings)
                ? "no mass law could be fitted to the weighed krill"
                : "a mass law needs " + settings.minWeighedKrill() + " weighed krill from "
                        + Words.count(settings.minWeighedHauls(), "haul");
        String source = law.equals(USUAL) ? " (Hewitt et al. 2004)" : "";
        return BiomassWarning.DEFAULT_MASS_LAW.warning(
                why + ", so a = " + Words.plain(law.a()) + ", b = " + Words.plain(law.b()) + source + " is used");
    }
}
