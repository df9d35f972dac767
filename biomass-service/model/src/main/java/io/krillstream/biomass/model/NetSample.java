package io.krillstream.biomass.model;

import static java.util.Objects.requireNonNullElse;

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
import org.hipparchus.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/** Some hauls, as the source of a mass law and of conversion factors. */
final class NetSample {
    private static final Range PLAUSIBLE_B = new Range(2.5, 4);
    private static final Range PLAUSIBLE_MASS_RATIO = new Range(0.5, 2);
    private static final double TYPICAL_MM = 40;
    private static final double MOST_BIAS_MM = 0.2;

    private final List<Haul> hauls;
    private final BiomassSettings settings;
    private final Scattering scattering;
    private final LengthFrequencies lengths;
    private final WeighedKrill weighed;
    private final double[] raising;
    private final double[] logLengths;
    private final @Nullable PowerVarianceFit powerFit;
    private final @Nullable HaulEffectFit haulFit;
    private final @Nullable MassLaw fitted;
    private final ConversionFactors factors;

    /** @param imposed a law to use, whatever the settings say */
    NetSample(List<Haul> hauls, BiomassSettings settings, Scattering scattering, @Nullable MassLaw imposed) {
        this.hauls = hauls;
        this.settings = settings;
        this.scattering = scattering;
        this.lengths = new LengthFrequencies(hauls, settings.classes());
        this.weighed = new WeighedKrill(hauls);
        this.raising =
                hauls.stream().mapToDouble(haul -> raising(haul, settings)).toArray();
        this.logLengths = IntStream.range(0, settings.classes().size())
                .mapToDouble(j -> Math.log(settings.classes().midpointMm(j)))
                .toArray();
        double[] once = DoubleStream.generate(() -> 1).limit(hauls.size()).toArray();
        BiomassSettings.MassLawFit method =
                imposed == null && hasEnoughWeighed() ? settings.massLaw() : BiomassSettings.MassLawFit.GIVEN;
        this.powerFit = method == BiomassSettings.MassLawFit.GLS
                ? PowerVarianceFit.of(weighed.pooled(once)).orElse(null)
                : null;
        this.haulFit = method == BiomassSettings.MassLawFit.HAUL_EFFECT ? new HaulEffectFit(hauls) : null;
        this.fitted = powerFit != null
                ? powerFit.law()
                : haulFit != null ? haulFit.fit(once).orElse(null) : null;
        this.factors = new ConversionFactors(
                lengths.pooled(raising),
                fitted != null ? fitted : requireNonNullElse(imposed, settings.givenMassLaw()),
                logLengths,
                scattering);
    }

    /** What each of a haul's measured krill counts for. A catch below the measured count is a slip. */
    static double raising(Haul haul, BiomassSettings settings) {
        return settings.pooling() == BiomassSettings.Pooling.MEASURED
                        || haul.catchCount() == null
                        || haul.measured() == 0
                ? 1
                : Math.max(1, haul.catchCount() / haul.measured());
    }

    List<Haul> hauls() {
        return hauls;
    }

    LengthFrequencies lengths() {
        return lengths;
    }

    int weighedKrill() {
        return weighed.krill();
    }

    boolean isFitted() {
        return fitted != null;
    }

    @Nullable
    Double variancePower() {
        return powerFit == null ? null : powerFit.variancePower();
    }

    boolean isEnoughForLimits() {
        return lengths.haulsWithKrill() >= settings.minHaulsForLimits();
    }

    /** Why these hauls give no conversion factors, if they do not. */
    Optional<String> lack() {
        return lengths.krill() < settings.minKrill()
                ? Optional.of("conversion factors need " + settings.minKrill() + " measured krill, and there are "
                        + lengths.krill())
                : scattering.lack(lengths.pooled());
    }

    /** Only where nothing is lacking. */
    ConversionFactors factors() {
        return factors;
    }

    /** Works out the length frequency and the mass law afresh, with each haul counted by its weight. */
    Optional<ConversionFactors> refit(double[] weights) {
        double[] raised = new double[weights.length];
        Arrays.setAll(raised, i -> weights[i] * raising[i]);
        double[] frequencies = lengths.pooled(raised);
        Optional<MassLaw> law = powerFit != null
                ? powerFit.refit(weighed.pooled(weights)).map(PowerVarianceFit::law)
                : haulFit != null && fitted != null ? haulFit.fit(weights) : Optional.of(factors.law());
        return law.filter(any -> StatUtils.sum(frequencies) > 0)
                .map(found -> new ConversionFactors(frequencies, found, logLengths, scattering));
    }

    List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>();
        MassLaw law = factors.law();
        if (fitted == null && settings.massLaw() != BiomassSettings.MassLawFit.GIVEN) {
            String why = hasEnoughWeighed()
                    ? "no mass law could be fitted to the weighed krill"
                    : "a mass law needs " + settings.minWeighedKrill() + " weighed krill from "
                            + Words.count(settings.minWeighedHauls(), "haul");
            warnings.add(new Warning(
                    "default_mass_law",
                    why + ", so a = " + Words.plain(law.a()) + ", b = " + Words.plain(law.b())
                            + (law.equals(BiomassSettings.DEFAULTS.givenMassLaw()) ? " (Hewitt et al. 2004)" : "")
                            + " is used"));
        } else if (!PLAUSIBLE_B.contains(law.b())) {
            warnings.add(new Warning(
                    "implausible_mass_law",
                    "mass rises as length to the power " + Words.rounded(law.b(), 3) + ", where about 3 is usual"));
        }
        double ratio =
                law.massG(TYPICAL_MM) / BiomassSettings.DEFAULTS.givenMassLaw().massG(TYPICAL_MM);
        if (!PLAUSIBLE_MASS_RATIO.contains(ratio)) {
            warnings.add(new Warning(
                    "implausible_mass_law",
                    "a 40 mm krill has " + Words.rounded(ratio, 2)
                            + " times its usual mass. Masses must be wet, and in grams"));
        }
        if (Math.abs(lengths.midpointBiasMm()) > MOST_BIAS_MM) {
            warnings.add(
                    new Warning(
                            "classes_off_grid",
                            "class midpoints are " + Words.rounded(lengths.midpointBiasMm(), 2)
                                    + " mm off the measured lengths, which biases the result. Keep classes of 1 mm, and regroup with reportWidthMm"));
        }
        if (!isEnoughForLimits() && settings.replicates() > 0) {
            warnings.add(new Warning(
                    "no_haul_limits",
                    "limits need " + settings.minHaulsForLimits() + " hauls with krill, and there are "
                            + lengths.haulsWithKrill()));
        }
        Warnings.outsideClasses(lengths.outside(), settings.classes()).ifPresent(warnings::add);
        return warnings;
    }

    private boolean hasEnoughWeighed() {
        return weighed.krill() >= settings.minWeighedKrill() && weighed.hauls() >= settings.minWeighedHauls();
    }
}
