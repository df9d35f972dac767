package io.krillstream.biomass.model.internal.nets;

import io.krillstream.biomass.model.BiomassSettings;
import io.krillstream.biomass.model.BiomassWarning;
import io.krillstream.biomass.model.SharedLengths;
import io.krillstream.survey.Haul;
import io.krillstream.survey.LengthFrequencies;
import io.krillstream.survey.Stratum;
import io.krillstream.survey.Survey;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.internal.packed.PackedIntervals;
import io.krillstream.survey.result.Warning;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hipparchus.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/**
 * The hauls that give a stratum and leg its lengths: those that the settings name, or its own. If those are too few and
 * it has acoustics, it takes the survey's.
 *
 * @param warning where they come from, unless they are the stratum's own
 */
public record HaulChoice(List<Haul> hauls, Source source, Optional<Warning> warning) {

    /** Whose hauls they are. */
    public enum Source {
        OWN,
        SHARED,
        BORROWED
    }

    public static HaulChoice of(Survey survey, String stratum, @Nullable String leg, BiomassSettings settings) {
        boolean hasAcoustics = PackedIntervals.of(survey.intervals()).transects().stream()
                .anyMatch(transect -> transect.strata().contains(stratum) && Objects.equals(transect.leg(), leg));
        List<Haul> ofSurvey = survey.netHauls();
        // Acoustics with no leg go with the hauls of all legs.
        List<Haul> ofLeg = ofSurvey.stream()
                .filter(haul -> (hasAcoustics && leg == null) || Objects.equals(haul.leg(), leg))
                .toList();
        HaulChoice first = settings.sharedLengths().stream()
                .filter(shared -> hasAcoustics && shared.strata().contains(stratum))
                .findAny()
                .map(shared -> shared(shared, ofLeg, ofSurvey, survey.strata()))
                .orElseGet(() -> new HaulChoice(
                        own(stratum, ofLeg, hasAcoustics ? ofSurvey : List.of()), Source.OWN, Optional.empty()));
        if (!hasAcoustics || areEnough(first.hauls(), settings)) {
            return first;
        }
        List<Haul> borrowed = areEnough(ofLeg, settings) ? ofLeg : ofSurvey;
        if (!areEnough(borrowed, settings)) {
            return first;
        }
        long krill = new LengthFrequencies(first.hauls(), settings.classes()).krill();
        return new HaulChoice(
                borrowed,
                Source.BORROWED,
                Optional.of(BiomassWarning.BORROWED_LENGTHS.warning("there are " + krill + " measured krill "
                        + (first.source() == Source.OWN ? "here" : "in the hauls that sharedLengths names")
                        + ", so the lengths and masses of the whole survey are used"
                        + (borrowed.size() > ofLeg.size() ? ", from all legs" : "")
                        + ". The limits do not allow for a difference between them")));
    }

    /** A leg with no hauls in this stratum uses the pooled proportions that have no leg. */
    private static List<Haul> own(String stratum, List<Haul> ofLeg, List<Haul> ofSurvey) {
        Predicate<Haul> here = haul -> haul.stratum().equals(stratum);
        return (ofLeg.stream().anyMatch(here)
                        ? ofLeg.stream()
                        : ofSurvey.stream()
                                .filter(haul ->
                                        haul.leg() == null && !haul.densities().isEmpty()))
                .filter(here)
                .toList();
    }

    /** A leg with no named hauls uses those without a leg. A stratum with no hauls or area is probably misspelt. */
    private static HaulChoice shared(
            SharedLengths shared, List<Haul> ofLeg, List<Haul> ofSurvey, List<Stratum> withArea) {
        List<Haul> hauls = (ofLeg.stream().anyMatch(shared::takes)
                        ? ofLeg.stream()
                        : ofSurvey.stream().filter(haul -> haul.leg() == null))
                .filter(shared::takes)
                .toList();
        Set<String> names = hauls.stream().map(Haul::haul).collect(Collectors.toSet());
        List<String> strata =
                hauls.stream().map(Haul::stratum).distinct().sorted().toList();
        List<String> absent = Stream.concat(
                        shared.hauls().stream().filter(name -> !names.contains(name)),
                        shared.sourceStrata().stream()
                                .filter(name -> !strata.contains(name))
                                .filter(name -> shared.from().contains(name)
                                        || withArea.stream()
                                                .noneMatch(
                                                        known -> known.stratum().equals(name))))
                .toList();
        return new HaulChoice(
                hauls,
                Source.SHARED,
                Optional.of(BiomassWarning.SHARED_LENGTHS
                        .warning("the lengths are those of " + Words.count(hauls.size(), "sample") + " of "
                                + Words.some(strata)
                                + (absent.isEmpty()
                                        ? ""
                                        : ". sharedLengths also names " + Words.some(absent) + ", which gave none"))
                        .doubtIf(!absent.isEmpty())));
    }

    private static boolean areEnough(List<Haul> hauls, BiomassSettings settings) {
        double krill = 0;
        for (int i = 0; i < hauls.size() && krill < settings.minKrill(); i++) {
            krill += StatUtils.sum(settings.classes().count(hauls.get(i)));
        }
        return Math.round(krill) >= settings.minKrill()
                || SuppliedLengths.of(hauls, settings.classes()).isPresent();
    }
}
