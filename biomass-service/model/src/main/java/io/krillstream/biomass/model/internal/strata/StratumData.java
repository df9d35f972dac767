package io.krillstream.biomass.model.internal.strata;

import io.krillstream.biomass.model.internal.nets.ConversionFactors;
import io.krillstream.biomass.model.internal.nets.NetSample;
import io.krillstream.biomass.model.internal.transects.IntervalValue;
import io.krillstream.biomass.model.internal.transects.JollyHampton;
import io.krillstream.biomass.model.internal.transects.Track;
import java.util.Optional;

/** What the hauls and transects of one stratum and leg give between them. */
public sealed interface StratumData {
    /** Why a stratum with no acoustic values is not in a total, whatever its hauls. */
    String NO_ACOUSTICS = "it has no acoustics";

    /** How the reason begins where a stratum has NASC, but too few krill to convert it. */
    String NO_FACTORS = "NASC cannot be turned into density: ";

    /** Why a stratum whose intervals have values may have no mean. */
    String NOTHING_COUNTS =
            "none of its intervals counts: all are by night, of no length, or off the track, as coarse positions can make them seem";

    StratumSamples samples();

    default String name() {
        return samples().stratum();
    }

    default NetSample nets() {
        return samples().nets();
    }

    /** Why the stratum has no density to add to a total, if it has none. */
    default Optional<String> whyNoDensity() {
        if (samples().track().isEmpty()) {
            return Optional.of(NO_ACOUSTICS);
        }
        return this instanceof Missing missing ? Optional.of(missing.reason()) : Optional.empty();
    }

    /** NASC is preferred to a given density, wherever the hauls can convert it. */
    static StratumData of(StratumSamples samples) {
        Track track = samples.track();
        NetSample nets = samples.nets();
        if (track.isEmpty()) {
            return nets.whyNoFactors()
                    .<StratumData>map(reason -> new Missing(samples, reason))
                    .orElseGet(() -> new HaulsOnly(samples));
        }
        Optional<String> impossible = track.whyImpossible();
        if (impossible.isPresent()) {
            return new Missing(samples, impossible.get());
        }
        if (track.has(IntervalValue.NASC) && nets.hasFactors()) {
            JollyHampton nasc = track.transects(IntervalValue.NASC);
            return nasc.count() > 0 ? new Converted(samples, nasc) : new Missing(samples, NOTHING_COUNTS);
        }
        if (track.has(IntervalValue.DENSITY_GM2)) {
            JollyHampton densities = track.transects(IntervalValue.DENSITY_GM2);
            return densities.count() > 0 ? new GivenDensity(samples, densities) : new Missing(samples, NOTHING_COUNTS);
        }
        return new Missing(
                samples,
                track.has(IntervalValue.NASC)
                        ? NO_FACTORS + nets.whyNoFactors().orElseThrow()
                        : "some intervals have only NASC and others only a density. Give one of the two for all");
    }

    /** A stratum that has a density, and so can be counted in a total. */
    sealed interface WithDensity extends StratumData {
        /** What the transects are means of. */
        IntervalValue intervalValue();

        /** One transect or more. */
        JollyHampton transects();

        /** The density, in g/m², for each unit of the transects' mean. */
        double gramsPerUnit(ConversionFactors factors);

        default AcousticEffort effort() {
            return new AcousticEffort(this, samples().coverage());
        }

        default double densityGm2() {
            return transects().mean() * gramsPerUnit(nets().factors());
        }

        /** The area in km². A stratum with none is only ever counted alone, and 1 leaves its density as it is. */
        default double areaWeight() {
            return samples().areaKm2().orElse(1.0);
        }

        /** The stratum's part of a quantity, under these factors. One g/m² is one tonne for each km². */
        default double amount(BiomassQuantity quantity, ConversionFactors factors) {
            return areaWeight() * transects().mean() * gramsPerUnit(factors) * quantity.perTonne(factors);
        }
    }

    /** Transects of NASC, and hauls that convert it to density. */
    record Converted(StratumSamples samples, JollyHampton transects) implements WithDensity {
        @Override
        public IntervalValue intervalValue() {
            return IntervalValue.NASC;
        }

        @Override
        public double gramsPerUnit(ConversionFactors factors) {
            return factors.totalGrams();
        }
    }

    /** Transects of density. Hauls, if there are any, only divide it among lengths. */
    record GivenDensity(StratumSamples samples, JollyHampton transects) implements WithDensity {
        @Override
        public IntervalValue intervalValue() {
            return IntervalValue.DENSITY_GM2;
        }

        @Override
        public double gramsPerUnit(ConversionFactors factors) {
            return 1;
        }
    }

    /** Hauls and no acoustics, which give conversion factors alone. */
    record HaulsOnly(StratumSamples samples) implements StratumData {}

    /**
     * Too little for any estimate.
     *
     * @param reason what the stratum's own result says
     */
    record Missing(StratumSamples samples, String reason) implements StratumData {}
}
