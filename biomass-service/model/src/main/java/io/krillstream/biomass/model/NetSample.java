package io.krillstream.biomass.model;

import io.krillstream.statistics.Bootstrap;
import io.krillstream.statistics.Replicates;
import io.krillstream.survey.Haul;
import io.krillstream.survey.LengthFrequencies;
import io.krillstream.survey.estimator.Warnings;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.result.Warning;
import io.krillstream.survey.settings.BiomassSettings;
import io.krillstream.survey.settings.MassLaw;
import io.krillstream.survey.settings.Range;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A unit's hauls, as the source of its mass law and conversion factors. */
final class NetSample {
    private static final Range PLAUSIBLE_B = new Range(2.5, 4);

    private final BiomassSettings settings;
    private final LengthFrequencies lengths;
    private final WeighedKrill weighed;
    private final double[] crossSectionsM2;
    private final @Nullable PowerVarianceFit fit;

    NetSample(List<Haul> hauls, BiomassSettings settings) {
        this.settings = settings;
        this.lengths = new LengthFrequencies(hauls, settings.classes());
        this.weighed = new WeighedKrill(hauls);
        this.crossSectionsM2 = IntStream.range(0, settings.classes().size())
                .mapToDouble(settings.classes()::midpointMm)
                .map(lengthMm ->
                        TargetStrength.LENGTHS_MM.contains(lengthMm) ? TargetStrength.crossSectionM2(lengthMm) : 0)
                .toArray();
        double[] once = DoubleStream.generate(() -> 1).limit(hauls.size()).toArray();
        this.fit = enoughWeighed() ? PowerVarianceFit.of(weighed.pooled(once)).orElse(null) : null;
    }

    LengthFrequencies lengths() {
        return lengths;
    }

    int weighedKrill() {
        return weighed.krill();
    }

    /** The fitted mass law, or null where the default stands in. */
    @Nullable
    PowerVarianceFit fit() {
        return fit;
    }

    /** Why these hauls give no conversion factors, if they do not. */
    Optional<String> lack() {
        if (lengths.krill() < settings.minKrill()) {
            return Optional.of("conversion factors need " + settings.minKrill() + " measured krill, and there are "
                    + lengths.krill());
        }
        double[] pooled = lengths.pooled();
        return IntStream.range(0, pooled.length)
                .filter(j -> pooled[j] > 0 && crossSectionsM2[j] == 0)
                .mapToObj(j -> "there are krill of "
                        + Words.plain(settings.classes().midpointMm(j)) + " mm, but target strength is known from "
                        + Words.plain(TargetStrength.LENGTHS_MM.min()) + " to "
                        + Words.plain(TargetStrength.LENGTHS_MM.max()) + " mm only")
                .findFirst();
    }

    ConversionFactors factors() {
        return factors(lengths.pooled(), fit == null ? settings.defaultMassLaw() : fit.law());
    }

    /** Resamples hauls, and works out the length frequency and the mass law afresh each time. */
    Replicates<ConversionFactors> replicates(Bootstrap bootstrap) {
        return bootstrap.run(enoughForLimits() ? settings.replicates() : 0, random -> {
            double[] weights = Bootstrap.draw(lengths.hauls(), random);
            double[] frequencies = lengths.pooled(weights);
            Optional<MassLaw> law = fit == null
                    ? Optional.of(settings.defaultMassLaw())
                    : fit.refit(weighed.pooled(weights)).map(PowerVarianceFit::law);
            return law.filter(any -> Arrays.stream(frequencies).sum() > 0).map(found -> factors(frequencies, found));
        });
    }

    List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>();
        if (fit == null) {
            String why = enoughWeighed()
                    ? "no mass law could be fitted to the weighed krill"
                    : "a mass law needs " + settings.minWeighedKrill() + " weighed krill from "
                            + Words.count(settings.minWeighedHauls(), "haul");
            MassLaw law = settings.defaultMassLaw();
            warnings.add(new Warning(
                    "default_mass_law",
                    why + ", so a = " + Words.plain(law.a()) + ", b = " + Words.plain(law.b())
                            + (law.equals(BiomassSettings.DEFAULTS.defaultMassLaw()) ? " (Hewitt et al. 2004)" : "")
                            + " is used"));
        } else if (!PLAUSIBLE_B.contains(fit.law().b())) {
            warnings.add(new Warning(
                    "implausible_mass_law",
                    "mass rises as length to the power "
                            + Words.rounded(fit.law().b(), 3) + ", where about 3 is usual. Check the masses"));
        }
        if (!enoughForLimits() && settings.replicates() > 0) {
            warnings.add(new Warning(
                    "no_haul_limits",
                    "limits need " + settings.minHaulsForLimits() + " hauls with krill, and there are "
                            + lengths.haulsWithKrill()));
        }
        Warnings.outsideClasses(lengths.outside(), settings.classes()).ifPresent(warnings::add);
        return warnings;
    }

    private ConversionFactors factors(double[] frequencies, MassLaw law) {
        return new ConversionFactors(frequencies, law, settings.classes(), crossSectionsM2);
    }

    private boolean enoughWeighed() {
        return weighed.krill() >= settings.minWeighedKrill() && weighed.hauls() >= settings.minWeighedHauls();
    }

    private boolean enoughForLimits() {
        return lengths.haulsWithKrill() >= settings.minHaulsForLimits();
    }
}
