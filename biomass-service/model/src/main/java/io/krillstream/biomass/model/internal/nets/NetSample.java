package io.krillstream.biomass.model.internal.nets;

import io.krillstream.biomass.model.BiomassSettings;
import io.krillstream.biomass.model.BiomassWarning;
import io.krillstream.biomass.model.internal.masslaw.SampleMassLaw;
import io.krillstream.biomass.model.internal.masslaw.WeighedKrill;
import io.krillstream.biomass.model.internal.targetstrength.CrossSections;
import io.krillstream.statistics.internal.SmallSample;
import io.krillstream.survey.Haul;
import io.krillstream.survey.LengthFrequencies;
import io.krillstream.survey.TrawlType;
import io.krillstream.survey.estimator.Warnings;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.result.Warning;
import io.krillstream.survey.settings.MassLaw;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.util.MathArrays;
import org.jspecify.annotations.Nullable;

/** Some hauls, as the source of a length frequency, a mass law and the conversion factors that follow from them. */
public final class NetSample {
    private static final double MAX_MIDPOINT_BIAS_MM = 0.2;
    // Calibrated on simulated catches, lognormal with a log SD of 1.2.
    private static final double SPARE_HAULS = 1.5;

    private final List<Haul> hauls;
    private final BiomassSettings settings;
    private final CrossSections crossSections;
    private final WeighedKrill weighed;
    private final SampleMassLaw massLaw;
    private final LengthFrequencies lengths;
    private final Optional<SuppliedLengths> given;
    private final LengthFrequencies frequencies;
    private final double[] raisingFactors;
    private final MaturityStages stages;
    private final double[] logLengths;
    private final ConversionFactors factors;
    private final Optional<String> whyNoFactors;

    private NetSample(
            List<Haul> hauls,
            BiomassSettings settings,
            CrossSections crossSections,
            WeighedKrill weighed,
            SampleMassLaw massLaw) {
        this.hauls = hauls;
        this.settings = settings;
        this.crossSections = crossSections;
        this.weighed = weighed;
        this.massLaw = massLaw;
        this.lengths = new LengthFrequencies(hauls, settings.classes());
        this.given = lengths.krill() < settings.minKrill()
                ? SuppliedLengths.of(hauls, settings.classes())
                : Optional.empty();
        this.frequencies = given.map(SuppliedLengths::byClass).orElse(lengths);
        this.raisingFactors = RaisingFactors.factors(hauls, settings.pooling());
        this.stages = new MaturityStages(
                settings.massLawByMaturity() && massLaw.isFitted() && given.isEmpty() ? hauls : List.of(), settings);
        this.logLengths = IntStream.range(0, settings.classes().size())
                .mapToDouble(j -> Math.log(settings.classes().midpointMm(j)))
                .toArray();
        this.factors = factorsWhenPooled(settings.pooling());
        this.whyNoFactors = lengths.krill() < settings.minKrill() && given.isEmpty()
                ? Optional.of("conversion factors need " + settings.minKrill() + " measured krill, and there are "
                        + lengths.krill())
                : crossSections.whyUnknown(frequencies.pooled());
    }

    public static NetSample of(List<Haul> hauls, BiomassSettings settings, CrossSections crossSections) {
        WeighedKrill weighed = new WeighedKrill(hauls, settings.givenMassLaw());
        return new NetSample(hauls, settings, crossSections, weighed, SampleMassLaw.of(weighed, settings));
    }

    /** The same hauls under this law, whatever the settings say. */
    public NetSample withMassLaw(MassLaw law) {
        return new NetSample(hauls, settings, crossSections, weighed, SampleMassLaw.given(law));
    }

    /** The hauls of one type, with a mass law of their own. */
    public NetSample only(TrawlType type) {
        return of(hauls.stream().filter(haul -> haul.trawlType() == type).toList(), settings, crossSections);
    }

    public List<Haul> hauls() {
        return hauls;
    }

    public LengthFrequencies lengths() {
        return lengths;
    }

    public WeighedKrill weighed() {
        return weighed;
    }

    public SampleMassLaw massLaw() {
        return massLaw;
    }

    public int haulsWithKrill() {
        return frequencies.haulsWithKrill();
    }

    public boolean isEnoughForLimits() {
        return haulsWithKrill() >= settings.minHaulsForLimits();
    }

    /** Whether there are enough measured krill, all of known target strength. */
    public boolean hasFactors() {
        return whyNoFactors.isEmpty();
    }

    /** Why these hauls give no conversion factors, if they do not. */
    public Optional<String> whyNoFactors() {
        return whyNoFactors;
    }

    /** The conversion factors, which are valid only if {@link #hasFactors}. */
    public ConversionFactors factors() {
        return factors;
    }

    /** The factors under this way of pooling the hauls, whatever the settings say. */
    public ConversionFactors factorsWhenPooled(BiomassSettings.Pooling pooling) {
        double[] raising = RaisingFactors.factors(hauls, pooling);
        return factors(frequencies.pooled(raising), massLaw.law(), null, raising);
    }

    /** The relative change in the factors under each draw of the target-strength model's parameters. */
    public double[] changesByTargetStrength() {
        return crossSections.drawnChanges(frequencies.pooled(raisingFactors));
    }

    /** Whether the pooling makes some krill count for more than others. */
    public boolean isRaised() {
        return Arrays.stream(raisingFactors).anyMatch(factor -> factor != 1);
    }

    /** The mass of a krill of each class, by the law of the hauls as they were caught. */
    public double[] massesG() {
        return Arrays.stream(logLengths)
                .map(log -> massLaw.law().massG(Math.exp(log)))
                .toArray();
    }

    /**
     * The widening of bootstrap limits, for the number of equally large hauls that would be as precise. Where a few large
     * catches lead, that number widens too much, so it is raised towards the number as they were measured.
     */
    public SmallSample smallSample() {
        double[] measured = frequencies.krillByHaul();
        double raised = SmallSample.effectiveNumber(MathArrays.ebeMultiply(measured, raisingFactors));
        return SmallSample.of(settings.level(), Math.min(raised + SPARE_HAULS, SmallSample.effectiveNumber(measured)));
    }

    /** Works out the length frequency and the mass law afresh, with each haul counted by its weight. */
    public Optional<ConversionFactors> refit(double[] haulWeights) {
        double[] raisedWeights = new double[haulWeights.length];
        Arrays.setAll(raisedWeights, i -> haulWeights[i] * raisingFactors[i]);
        double[] pooled = frequencies.pooled(raisedWeights);
        return massLaw.refit(haulWeights)
                .filter(law -> StatUtils.sum(pooled) > 0)
                .map(law -> factors(pooled, law, haulWeights, raisedWeights));
    }

    public List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>(massLaw.warnings(weighed, settings));
        given.map(SuppliedLengths::warning).ifPresent(warnings::add);
        if (given.isEmpty() && hauls.stream().anyMatch(haul -> !haul.densities().isEmpty())) {
            warnings.add(BiomassWarning.PROPORTIONS_UNUSED.warning(
                    "lengths that came as densities or proportions are passed over, as there are "
                            + Words.count(lengths.krill(), "measured krill", "measured krill")));
        }
        double biasMm = lengths.midpointBiasMm();
        if (Math.abs(biasMm) > MAX_MIDPOINT_BIAS_MM) {
            warnings.add(BiomassWarning.CLASSES_OFF_GRID.warning(
                    "class midpoints are " + Words.rounded(biasMm, 2) + " mm off the measured lengths, which biases"
                            + " the result. Keep classes of 1 mm, and regroup with reportWidthMm"));
        }
        if (!isEnoughForLimits() && settings.replicates() > 0) {
            warnings.add(BiomassWarning.NO_HAUL_LIMITS
                    .warning("limits need " + settings.minHaulsForLimits() + " hauls with krill, and there are "
                            + haulsWithKrill())
                    .doubtIf(given.isEmpty()));
        }
        Warnings.outsideClasses(lengths.outside(), settings.classes()).ifPresent(warnings::add);
        Warnings.manyOutsideClasses(lengths.outside(), lengths.outside() + lengths.krill())
                .ifPresent(warnings::add);
        Warnings.mixedStandards(hauls).ifPresent(warnings::add);
        if (settings.pooling() == BiomassSettings.Pooling.DENSITY && !RaisingFactors.haveVolumes(hauls)) {
            warnings.add(BiomassWarning.NO_VOLUMES.warning(
                    "some hauls have no volume, so the hauls are pooled by their catch"));
        }
        return warnings;
    }

    private ConversionFactors factors(
            double[] frequencies, MassLaw law, double @Nullable [] haulWeights, double[] raisedWeights) {
        double[] excessGrams = new double[frequencies.length];
        stages.addExcess(excessGrams, law, haulWeights, raisedWeights);
        return new ConversionFactors(frequencies, law, excessGrams, logLengths, crossSections);
    }
}
