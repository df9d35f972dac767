package io.krillstream.biomass.model.internal.strata;

import io.krillstream.biomass.model.BiomassSettings;
import io.krillstream.biomass.model.internal.nets.HaulChoice;
import io.krillstream.biomass.model.internal.nets.NetSample;
import io.krillstream.biomass.model.internal.targetstrength.CrossSections;
import io.krillstream.biomass.model.internal.transects.Track;
import io.krillstream.survey.Stratum;
import io.krillstream.survey.Survey;
import io.krillstream.survey.internal.packed.PackedIntervals;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What was sampled in one stratum on one leg.
 *
 * @param described its area and planned effort, if they are known
 * @param choice where its hauls come from
 */
public record StratumSamples(
        String stratum,
        Optional<Stratum> described,
        NetSample nets,
        HaulChoice choice,
        Track track,
        BiomassSettings.Coverage coverage) {
    static StratumSamples of(
            Survey survey,
            String stratum,
            @Nullable String leg,
            BiomassSettings settings,
            CrossSections crossSections) {
        Optional<Stratum> described = survey.strata().stream()
                .filter(each -> each.stratum().equals(stratum))
                .findAny();
        HaulChoice choice = HaulChoice.of(survey, stratum, leg, settings);
        Track track = new Track(PackedIntervals.of(survey.intervals()).within(leg, Set.of(stratum)), settings);
        return new StratumSamples(
                stratum,
                described,
                NetSample.of(choice.hauls(), settings, crossSections),
                choice,
                track,
                settings.coverage());
    }

    public Optional<Double> areaKm2() {
        return described.map(Stratum::areaKm2);
    }

    /** How many of the hauls used were made in this stratum; 0 if it borrows the survey's. */
    public int ownHauls() {
        return choice.source() == HaulChoice.Source.BORROWED
                ? 0
                : (int) choice.hauls().stream()
                        .filter(haul -> haul.stratum().equals(stratum))
                        .count();
    }
}
