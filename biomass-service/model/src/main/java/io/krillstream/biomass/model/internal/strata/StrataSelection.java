package io.krillstream.biomass.model.internal.strata;

import io.krillstream.biomass.model.BiomassEstimate;
import io.krillstream.biomass.model.BiomassEstimate.Missing;
import io.krillstream.biomass.model.BiomassSettings;
import io.krillstream.biomass.model.BiomassWarning;
import io.krillstream.biomass.model.internal.nets.NetSample;
import io.krillstream.biomass.model.internal.targetstrength.CrossSections;
import io.krillstream.biomass.model.internal.transects.Crossings;
import io.krillstream.survey.Haul;
import io.krillstream.survey.Survey;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.internal.packed.PackedIntervals;
import io.krillstream.survey.result.Unit;
import io.krillstream.survey.result.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Which strata of a unit are counted, and what the result must say about that choice.
 *
 * @param leftOut the strata of a whole survey that are not in its total
 * @param whyNotEstimable present if the unit gets no estimate at all
 */
public record StrataSelection(
        StrataInTotal total,
        List<Missing> leftOut,
        double leftOutKm2,
        List<Warning> warnings,
        Optional<String> whyNotEstimable) {
    /** A whole survey is the first of the totals in the settings, if they have any. */
    public static StrataSelection of(Survey survey, Unit unit, BiomassSettings settings, CrossSections crossSections) {
        List<String> names = unit.stratum() == null && !settings.totals().isEmpty()
                ? settings.totals().get(0).strata()
                : UnitRecords.strata(survey, unit).stream()
                        .filter(name -> unit.stratum() != null || !onlyLendsLengths(name, survey, settings))
                        .toList();
        return of(survey, unit, names, settings, crossSections);
    }

    /** The unit, if it were of these strata. */
    public static StrataSelection of(
            Survey survey, Unit unit, List<String> names, BiomassSettings settings, CrossSections crossSections) {
        List<StratumData> strata = names.stream()
                .sorted()
                .map(name -> StratumData.of(StratumSamples.of(survey, name, unit.leg(), settings, crossSections)))
                .toList();
        if (unit.stratum() != null) {
            return ofOneStratum(strata.get(0), settings);
        }
        if (strata.stream().allMatch(stratum -> stratum.samples().track().isEmpty())
                && (settings.totals().isEmpty() || survey.intervals().isEmpty())) {
            // With no acoustics at all, a survey has the conversion factors of its hauls together.
            NetSample nets = pooledNets(strata, settings, crossSections);
            return new StrataSelection(
                    new StrataInTotal(List.of(), nets, Crossings.NONE),
                    List.of(),
                    0,
                    nets.warnings(),
                    nets.whyNoFactors());
        }
        PackedIntervals intervals = PackedIntervals.of(survey.intervals()).within(unit.leg(), Set.copyOf(names));
        return ofWholeSurvey(strata, Crossings.of(intervals), settings, crossSections);
    }

    /** Whether this is only a group of hauls that lends its lengths, with no area and no acoustics. */
    static boolean onlyLendsLengths(String name, Survey survey, BiomassSettings settings) {
        List<Haul> hauls = survey.hauls().stream()
                .filter(haul -> haul.stratum().equals(name))
                .toList();
        return !survey.intervals().isEmpty()
                && settings.sharedLengths().stream()
                        .anyMatch(shared -> !shared.strata().contains(name)
                                && hauls.stream().anyMatch(shared::takes))
                && survey.strata().stream()
                        .noneMatch(stratum -> stratum.stratum().equals(name))
                && PackedIntervals.of(survey.intervals()).transects().stream()
                        .noneMatch(transect -> transect.strata().contains(name));
    }

    private static StrataSelection ofOneStratum(StratumData stratum, BiomassSettings settings) {
        List<StratumData.WithDensity> counted =
                stratum instanceof StratumData.WithDensity withDensity ? List.of(withDensity) : List.of();
        return new StrataSelection(
                new StrataInTotal(counted, stratum.nets(), Crossings.NONE),
                List.of(),
                0,
                StratumWarnings.of(stratum, settings),
                stratum instanceof StratumData.Missing missing ? Optional.of(missing.reason()) : Optional.empty());
    }

    private static StrataSelection ofWholeSurvey(
            List<StratumData> strata, Crossings crossings, BiomassSettings settings, CrossSections crossSections) {
        // Densities add up only through their areas, but a single density needs none.
        boolean needsAreas = strata.stream()
                        .filter(StratumData.WithDensity.class::isInstance)
                        .count()
                > 1;
        List<StratumData.WithDensity> counted = new ArrayList<>();
        List<Missing> leftOut = new ArrayList<>();
        double leftOutKm2 = 0;
        for (StratumData stratum : strata) {
            if (!(stratum instanceof StratumData.WithDensity withDensity)) {
                leftOut.add(new Missing(stratum.name(), stratum.whyNoDensity().orElseThrow()));
                leftOutKm2 += stratum.samples().areaKm2().orElse(0.0);
            } else if (needsAreas && stratum.samples().areaKm2().isEmpty()) {
                leftOut.add(new Missing(stratum.name(), "it has no area"));
            } else {
                counted.add(withDensity);
            }
        }
        Optional<String> whyNoTotal = counted.isEmpty()
                ? Optional.of("no stratum can be counted: " + inWords(leftOut))
                : StrataOverlap.among(counted)
                        .map(
                                pair -> "the strata " + pair
                                        + " overlap, so their sum would count the same water twice. Name strata that do not overlap in biomass.totals");
        if (whyNoTotal.isPresent()) {
            counted.forEach(stratum -> leftOut.add(new Missing(stratum.name(), whyNoTotal.get())));
            counted.clear();
        }
        return new StrataSelection(
                new StrataInTotal(counted, pooledNets(counted, settings, crossSections), crossings),
                leftOut,
                leftOutKm2,
                surveyWarnings(counted, leftOut, settings),
                whyNoTotal);
    }

    /** How much of the acoustic survey is done. Null with no acoustics. */
    public BiomassEstimate.@Nullable Coverage coverage() {
        if (total.counted().isEmpty()) {
            return null;
        }
        double done = total.sumOverArea(stratum -> stratum.effort().shareDone().orElse(Double.NaN))
                / (total.sumOverArea(stratum -> 1) + leftOutKm2);
        return new BiomassEstimate.Coverage(
                Double.isNaN(done) ? null : done,
                total.hasBarelyBegun(),
                total.counted().stream()
                        .map(stratum -> stratum.effort().coverage())
                        .toList());
    }

    private static List<Warning> surveyWarnings(
            List<StratumData.WithDensity> counted, List<Missing> leftOut, BiomassSettings settings) {
        List<Warning> warnings = new ArrayList<>();
        if (!leftOut.isEmpty() && !counted.isEmpty()) {
            warnings.add(BiomassWarning.STRATA_MISSING.warning("the total is of "
                    + Words.count(counted.size(), "stratum", "strata") + " only, without " + inWords(leftOut)));
        }
        for (StratumData stratum : counted) {
            for (Warning warning : StratumWarnings.of(stratum, settings)) {
                warnings.add(warning.prefixed("in " + stratum.name() + ", "));
            }
        }
        return warnings;
    }

    /** Each haul once, however many strata borrow it, in the order that a survey keeps its hauls in. */
    private static NetSample pooledNets(
            List<? extends StratumData> strata, BiomassSettings settings, CrossSections crossSections) {
        List<Haul> hauls = strata.stream()
                .flatMap(stratum -> stratum.nets().hauls().stream())
                .distinct()
                .toList();
        return NetSample.of(Survey.of("all", hauls).hauls(), settings, crossSections);
    }

    private static String inWords(List<Missing> leftOut) {
        return Words.some(leftOut.stream()
                .map(each -> each.stratum() + " (" + each.reason() + ")")
                .toList());
    }
}
