package io.krillstream.biomass.model.internal.masslaw;

import io.krillstream.biomass.model.BiomassSettings;
import io.krillstream.biomass.model.BiomassSettings.MassLawFit;
import io.krillstream.biomass.model.BiomassWarning;
import io.krillstream.statistics.Bootstrap;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.result.Warning;
import io.krillstream.survey.settings.MassLaw;
import io.krillstream.survey.settings.Range;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The mass law of some hauls, and how to fit it again when they are resampled.
 *
 * @param method the one that gave the law, which is not that of the settings if its fit failed
 * @param variancePower the SD of mass goes as its mean to this power; null unless the method estimates it
 * @param refitter gives the law for a weight of each haul, or nothing if the fit fails
 */
public record SampleMassLaw(
        MassLaw law,
        MassLawFit method,
        @Nullable Double variancePower,
        Function<double[], Optional<MassLaw>> refitter) {
    private static final Range POSSIBLE_B = new Range(2.5, 4);
    private static final MassLaw USUAL = MassLaw.CCAMLR_2000;
    private static final double TYPICAL_MM = 40;

    /** A law that does not depend on the hauls. */
    public static SampleMassLaw given(MassLaw law) {
        return new SampleMassLaw(law, MassLawFit.GIVEN, null, haulWeights -> Optional.of(law));
    }

    /** Fits by the method of the settings. With too few weighed krill, or no fit that krill could have, it takes the given law. */
    public static SampleMassLaw of(WeighedKrill weighed, BiomassSettings settings) {
        double[] eachOnce = Bootstrap.eachOnce(weighed.hauls());
        Optional<SampleMassLaw> fitted = switch (weighed.isEnoughToFit(settings)
                ? settings.massLaw()
                : MassLawFit.GIVEN) {
            case GLS ->
                PowerVarianceFit.of(weighed.pooled(eachOnce)).map(fit -> {
                    MassLawSeries series = new MassLawSeries(weighed, fit);
                    return new SampleMassLaw(
                            fit.law(),
                            MassLawFit.GLS,
                            fit.variancePower(),
                            weights -> series.of(weights).flatMap(fit::refit).map(PowerVarianceFit::law));
                });
            case HAUL_EFFECT -> {
                HaulEffectFit fitter = new HaulEffectFit(weighed);
                yield fitter.fit(eachOnce)
                        .map(law -> new SampleMassLaw(law, MassLawFit.HAUL_EFFECT, null, fitter::fit));
            }
            case GIVEN -> Optional.empty();
        };
        return fitted.filter(fit -> POSSIBLE_B.contains(fit.law().b())).orElseGet(() -> given(settings.givenMassLaw()));
    }

    /** The law with each haul counted as many times as its weight says. Empty if the fit fails. */
    public Optional<MassLaw> refit(double[] haulWeights) {
        return refitter.apply(haulWeights);
    }

    /** Says which masses were not used, when the given law stood in for a fit, and when that law is unlike krill's. */
    public List<Warning> warnings(WeighedKrill weighed, BiomassSettings settings) {
        List<Warning> warnings = new ArrayList<>();
        if (!weighed.impossible().isEmpty()) {
            warnings.add(
                    BiomassWarning.MASSES_LEFT_OUT.warning(
                            "the krill of " + Words.some(weighed.impossible())
                                    + " weigh under half or over twice what is usual, so their masses are not used. Masses must be wet, and in grams"));
        }
        if (method != settings.massLaw()) {
            String why = weighed.isEnoughToFit(settings)
                    ? "the weighed krill give no mass law that krill could have"
                    : "a mass law needs " + settings.minWeighedKrill() + " weighed krill from "
                            + Words.count(settings.minWeighedHauls(), "haul");
            warnings.add(BiomassWarning.DEFAULT_MASS_LAW.warning(why + ", so a = " + Words.plain(law.a()) + ", b = "
                    + Words.plain(law.b()) + (law.equals(USUAL) ? " (Hewitt et al. 2004)" : "") + " is used"));
        }
        double massRatio = law.massG(TYPICAL_MM) / USUAL.massG(TYPICAL_MM);
        if (!POSSIBLE_B.contains(law.b()) || !WeighedKrill.POSSIBLE_MASS_RATIO.contains(massRatio)) {
            warnings.add(BiomassWarning.IMPLAUSIBLE_MASS_LAW.warning("a 40 mm krill has " + Words.rounded(massRatio, 2)
                    + " times its usual mass, and b is " + Words.rounded(law.b(), 3) + ". Check biomass.givenMassLaw"));
        }
        return warnings;
    }

    public boolean isFitted() {
        return method != MassLawFit.GIVEN;
    }
}
