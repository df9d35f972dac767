package io.krillstream.biomass.model.internal.strata;

import io.krillstream.biomass.model.BiomassSettings;
import io.krillstream.biomass.model.internal.nets.HaulChoice;
import io.krillstream.survey.Ancillary;
import io.krillstream.survey.Haul;
import io.krillstream.survey.Stratum;
import io.krillstream.survey.Survey;
import io.krillstream.survey.internal.packed.PackedIntervals;
import io.krillstream.survey.internal.packed.PackedTransect;
import io.krillstream.survey.result.Unit;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Which units of a survey get a biomass, and which records each one rests on. Diet samples count for nothing. */
public final class UnitRecords {
    private UnitRecords() {}

    /** Each stratum and leg that has hauls or acoustics, and the whole survey on each of those legs. */
    public static Set<Unit> units(Survey survey) {
        return Stream.concat(
                        survey.netHauls().stream().map(haul -> new Unit(survey.name(), haul.stratum(), haul.leg())),
                        transects(survey)
                                .flatMap(transect -> transect.strata().stream()
                                        .map(stratum -> new Unit(survey.name(), stratum, transect.leg()))))
                .distinct()
                .flatMap(unit -> Stream.of(unit, new Unit(survey.name(), null, unit.leg())))
                .collect(Collectors.toSet());
    }

    /**
     * The hauls, intervals and areas of a unit's strata, with any borrowed hauls, the areas of strata that share them,
     * and any table of target strength.
     */
    public static Survey inputs(Survey survey, Unit unit, BiomassSettings settings) {
        List<String> strata = strata(survey, unit);
        return new Survey(
                survey.name(),
                strata.stream()
                        .flatMap(stratum -> HaulChoice.of(survey, stratum, unit.leg(), settings).hauls().stream())
                        .distinct()
                        .toList(),
                PackedIntervals.of(survey.intervals()).within(unit.leg(), Set.copyOf(strata)),
                survey.strata().stream()
                        .filter(stratum -> strata.contains(stratum.stratum())
                                || settings.sharedLengths().stream()
                                        .anyMatch(shared -> shared.strata().contains(stratum.stratum())
                                                && shared.strata().contains(strata.get(0))))
                        .toList(),
                Ancillary.of(survey.ancillary().targetStrength()));
    }

    /** A whole survey has the strata that have an area, or data of this leg. */
    static List<String> strata(Survey survey, Unit unit) {
        if (unit.stratum() != null) {
            return List.of(unit.stratum());
        }
        Stream<String> withArea = survey.strata().stream().map(Stratum::stratum);
        Stream<String> withHauls = survey.netHauls().stream()
                .filter(haul -> unit.leg() == null || unit.leg().equals(haul.leg()))
                .map(Haul::stratum);
        Stream<String> withAcoustics = transects(survey)
                .filter(transect -> Objects.equals(transect.leg(), unit.leg()))
                .flatMap(transect -> transect.strata().stream());
        return Stream.of(withArea, withHauls, withAcoustics)
                .flatMap(names -> names)
                .distinct()
                .sorted()
                .toList();
    }

    private static Stream<PackedTransect> transects(Survey survey) {
        return PackedIntervals.of(survey.intervals()).transects().stream();
    }
}
