package io.krillstream.biomass.model.internal.masslaw;

import io.krillstream.biomass.model.BiomassSettings;
import io.krillstream.biomass.model.BiomassSettings.MassLawFit;
import io.krillstream.statistics.Bootstrap;
import io.krillstream.survey.settings.MassLaw;
import io.krillstream.survey.settings.Range;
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
    static final Range POSSIBLE_B = new Range(2.5, 4);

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

    public boolean isFitted() {
        return method != MassLawFit.GIVEN;
    }
}
