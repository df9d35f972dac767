package io.krillstream.biomass.model.internal.masslaw;

import io.krillstream.biomass.model.BiomassSettings;
import io.krillstream.survey.Haul;
import io.krillstream.survey.settings.MassLaw;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** The mass law of some hauls, and the way to find it again when they are resampled. */
public sealed interface SampleMassLaw {
    MassLaw law();

    /** The method that gave the law, which is not that of the settings if its fit failed. */
    BiomassSettings.MassLawFit method();

    /** The law with each haul counted as many times as its weight says. Empty if the fit fails. */
    Optional<MassLaw> refit(double[] haulWeights);

    default boolean isFitted() {
        return method() != BiomassSettings.MassLawFit.GIVEN;
    }

    /** The power of the mean mass that its SD goes as, if the method has one. */
    default Optional<Double> variancePower() {
        return Optional.empty();
    }

    /** Fits by the method of the settings. With too few weighed krill, or no fit, the given law stands in. */
    static SampleMassLaw of(List<Haul> hauls, WeighedKrill weighed, BiomassSettings settings) {
        SampleMassLaw given = new Given(settings.givenMassLaw());
        if (!weighed.isEnoughToFit(settings)) {
            return given;
        }
        double[] eachOnce = DoubleStream.generate(() -> 1).limit(hauls.size()).toArray();
        return switch (settings.massLaw()) {
            case GLS ->
                PowerVarianceFit.of(weighed.pooled(eachOnce))
                        .<SampleMassLaw>map(fit -> new PowerVariance(new HaulSeries(weighed, fit), fit))
                        .orElse(given);
            case HAUL_EFFECT -> {
                HaulEffectFit fitter = new HaulEffectFit(hauls);
                yield fitter.fit(eachOnce)
                        .<SampleMassLaw>map(law -> new HaulEffect(fitter, law))
                        .orElse(given);
            }
            case GIVEN -> given;
        };
    }

    /** A law that owes nothing to the hauls. */
    record Given(MassLaw law) implements SampleMassLaw {
        @Override
        public BiomassSettings.MassLawFit method() {
            return BiomassSettings.MassLawFit.GIVEN;
        }

        @Override
        public Optional<MassLaw> refit(double[] haulWeights) {
            return Optional.of(law);
        }
    }

    /** Fitted by generalised least squares, with the SD a power of the mean. */
    record PowerVariance(HaulSeries series, PowerVarianceFit fit) implements SampleMassLaw {
        @Override
        public MassLaw law() {
            return fit.law();
        }

        @Override
        public BiomassSettings.MassLawFit method() {
            return BiomassSettings.MassLawFit.GLS;
        }

        @Override
        public Optional<MassLaw> refit(double[] haulWeights) {
            return series.of(haulWeights).flatMap(fit::refit).map(PowerVarianceFit::law);
        }

        @Override
        public Optional<Double> variancePower() {
            return Optional.of(fit.variancePower());
        }
    }

    /** Fitted as a line in the logarithms, with a random intercept for each haul. */
    record HaulEffect(HaulEffectFit fitter, MassLaw law) implements SampleMassLaw {
        @Override
        public BiomassSettings.MassLawFit method() {
            return BiomassSettings.MassLawFit.HAUL_EFFECT;
        }

        @Override
        public Optional<MassLaw> refit(double[] haulWeights) {
            return fitter.fit(haulWeights);
        }
    }
}
