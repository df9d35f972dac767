package io.krillstream.biomass.model.internal.targetstrength;

import io.krillstream.biomass.model.BiomassSettings;
import io.krillstream.biomass.model.BiomassSettingsBuilder;
import io.krillstream.biomass.model.BiomassWarning;
import io.krillstream.biomass.model.TargetStrengthSettings;
import io.krillstream.survey.AcousticInterval;
import io.krillstream.survey.LengthClasses;
import io.krillstream.survey.Survey;
import io.krillstream.survey.TargetStrengthTable;
import io.krillstream.survey.internal.Frequencies;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.internal.packed.PackedIntervals;
import io.krillstream.survey.result.Warning;
import io.krillstream.survey.settings.Range;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.util.MathArrays;

/** The cross-section of a krill of each class, at the frequency of a survey's NASC. */
public final class CrossSections {
    /** The frequencies of a transect's NASC. An empty element stands for intervals that state none. */
    private record StatedFrequencies(Set<Optional<Double>> khz) {
        static StatedFrequencies of(List<AcousticInterval> transect) {
            return new StatedFrequencies(transect.stream()
                    .filter(interval -> interval.nasc() != null)
                    .map(interval -> Optional.ofNullable(interval.frequencyKhz()))
                    .collect(Collectors.toSet()));
        }
    }

    /** The number of draws of the model's parameters. */
    public static final int DRAWS = ParameterDraws.COUNT;

    private static final double USUAL_END_OF_TABLES_MM = 65;

    private final BiomassSettings settings;
    private final List<TargetStrengthTable> tables;
    private final List<Double> ofIntervalsKhz;
    private final TargetStrengthCurve curve;
    private final double[] crossSectionsM2;

    private final Optional<Lengths> lengths;

    /** An interval that states no frequency has that of the settings. */
    public CrossSections(Survey survey, BiomassSettings settings) {
        LengthClasses classes = settings.classes();
        TargetStrengthSettings krill = settings.targetStrength();
        this.settings = settings;
        this.tables = survey.ancillary().targetStrength();
        this.ofIntervalsKhz = frequenciesKhz(survey, settings);
        this.curve = TargetStrengthCurve.of(ofIntervalsKhz.get(0), tables, krill);
        this.lengths = Optional.of(classes)
                .filter(all -> all.firstMm() <= Lengths.MAX_MM)
                .map(all -> Lengths.between(all.firstMm(), Math.min(all.lastMm(), Lengths.MAX_MM), all.widthMm()));
        this.crossSectionsM2 = Arrays.copyOf(
                lengths.map(curve::decibels).stream()
                        .flatMapToDouble(Arrays::stream)
                        .map(decibels -> Double.isNaN(decibels) ? 0 : 4 * Math.PI * Math.pow(10, decibels / 10))
                        .toArray(),
                classes.size());
    }

    /** Ends the default length classes where the survey's table ends, since published tables stop at 65 mm. */
    public static BiomassSettings withClassesOfTable(Survey survey, BiomassSettings settings) {
        LengthClasses usual = BiomassSettings.DEFAULTS.classes();
        double endMm = TargetStrengthCurve.of(
                        frequenciesKhz(survey, settings).get(0),
                        survey.ancillary().targetStrength(),
                        settings.targetStrength())
                .knownMm()
                .map(known -> Math.floor(known.max()))
                .orElse(usual.lastMm());
        return settings.classes().equals(usual)
                        && endMm >= USUAL_END_OF_TABLES_MM
                        && endMm < usual.lastMm()
                        && settings.groups().stream().allMatch(group -> group.minMm() <= endMm)
                ? BiomassSettingsBuilder.builder(settings)
                        .classes(new LengthClasses(usual.firstMm(), endMm, usual.widthMm()))
                        .build()
                : settings;
    }

    /** The spherical scattering cross-section, or 0 where target strength is not known. */
    public double ofClassM2(int lengthClass) {
        return crossSectionsM2[lengthClass];
    }

    /** The relative change in the conversion factor under each draw of the model's parameters. Empty if they are known. */
    public double[] drawnChanges(double[] counts) {
        TargetStrengthSettings krill = settings.targetStrength();
        if (lengths.isEmpty()
                || krill.errors().equals(TargetStrengthSettings.Errors.NONE)
                || !Sdwba.FREQUENCIES_KHZ.contains(curve.frequencyKhz())) {
            return new double[0];
        }
        double[] echoes = MathArrays.ebeMultiply(counts, crossSectionsM2);
        double total = StatUtils.sum(echoes);
        return Arrays.stream(SdwbaCache.ratios(curve.frequencyKhz(), krill, lengths.get()))
                .mapToDouble(ratios -> total / Sdwba.mean(ratios, echoes) - 1)
                .toArray();
    }

    public TargetStrengthCurve curve() {
        return curve;
    }

    /** Where target strength comes from, in words. */
    public String source() {
        return (tables.isEmpty() ? "SDWBA model, " : "the survey's own table, ") + Words.plain(curve.frequencyKhz())
                + " kHz";
    }

    public List<Warning> warnings() {
        if (tables.isEmpty()) {
            return curve
                    .knownMm()
                    .flatMap(any -> new Sdwba(curve.frequencyKhz(), settings.targetStrength()).warning())
                    .stream()
                    .toList();
        }
        return settings.targetStrength().hasCcamlrParameters()
                ? List.of()
                : List.of(
                        BiomassWarning.MODEL_UNUSED.warning(
                                "target strength is from the survey's own table, so the parameters in biomass.targetStrength do not change it"));
    }

    /** Why krill in these numbers cannot be given a target strength, if they cannot. */
    public Optional<String> whyUnknown(double[] counts) {
        String wanted = Words.plain(curve.frequencyKhz()) + " kHz";
        if (!ofIntervalsKhz.stream().allMatch(khz -> Frequencies.areAlike(khz, curve.frequencyKhz()))) {
            return Optional.of("the intervals are of " + Frequencies.inWords(ofIntervalsKhz)
                    + ", where one that states no frequency counts as " + Words.plain(settings.frequencyKhz())
                    + ". Send one frequency for each leg");
        }
        if (tables.isEmpty() && curve.knownMm().isEmpty()) {
            return Optional.of("target strength is modelled from " + Words.plain(Sdwba.FREQUENCIES_KHZ.min()) + " to "
                    + Words.plain(Sdwba.FREQUENCIES_KHZ.max()) + " kHz, and not at " + wanted + ". Check the unit");
        }
        if (curve.knownMm().isEmpty()) {
            return Optional.of("the target-strength table has no curve for " + wanted
                    + ". Send one that has. If the intervals state no frequency, set biomass.frequencyKhz to theirs, one of "
                    + Words.some(tables.get(0).values().stream()
                            .map(value -> Words.plain(value.frequencyKhz()))
                            .distinct()
                            .toList()));
        }
        Range knownMm = curve.knownMm().get();
        return IntStream.range(0, counts.length)
                .filter(j -> counts[j] > 0 && crossSectionsM2[j] == 0)
                .mapToObj(j -> "there are krill of "
                        + Words.plain(settings.classes().midpointMm(j)) + " mm, but target strength is known from "
                        + Words.plain(knownMm.min()) + " to " + Words.plain(knownMm.max()) + " mm only")
                .findFirst();
    }

    /** The frequencies of the survey's NASC, the lowest first. Never empty. */
    private static List<Double> frequenciesKhz(Survey survey, BiomassSettings settings) {
        List<Double> stated = PackedIntervals.of(survey.intervals()).transects().stream()
                .flatMap(transect -> transect.kept(StatedFrequencies.class, StatedFrequencies::of).khz().stream())
                .map(khz -> khz.orElse(settings.frequencyKhz()))
                .distinct()
                .sorted()
                .toList();
        return stated.isEmpty() ? List.of(settings.frequencyKhz()) : stated;
    }
}
