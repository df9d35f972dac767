package io.krillstream.biomass.model;

import io.krillstream.statistics.Bootstrap;
import io.krillstream.statistics.Replicates;
import io.krillstream.survey.AcousticInterval;
import io.krillstream.survey.Ancillary;
import io.krillstream.survey.Haul;
import io.krillstream.survey.Stratum;
import io.krillstream.survey.Survey;
import io.krillstream.survey.TrawlType;
import io.krillstream.survey.estimator.Estimator;
import io.krillstream.survey.estimator.Outcome;
import io.krillstream.survey.estimator.Warnings;
import io.krillstream.survey.result.Unit;
import io.krillstream.survey.result.Warning;
import io.krillstream.survey.settings.BiomassSettings;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Biomass by length, from transects of backscatter and the lengths and masses of netted krill (Smith et al. 2023). */
public final class BiomassEstimator implements Estimator<BiomassSettings, BiomassEstimate> {
    @Override
    public String kind() {
        return "biomass";
    }

    @Override
    public BiomassSettings defaults() {
        return BiomassSettings.DEFAULTS;
    }

    @Override
    public Set<Unit> units(Survey survey) {
        return Stream.concat(
                        survey.hauls().stream()
                                .filter(haul -> haul.trawlType() != TrawlType.DIET)
                                .map(haul -> new Unit(survey.name(), haul.stratum(), haul.leg())),
                        survey.intervals().stream()
                                .map(interval -> new Unit(survey.name(), interval.stratum(), interval.leg())))
                .distinct()
                .flatMap(unit -> Stream.of(unit, new Unit(survey.name(), null, unit.leg())))
                .collect(Collectors.toSet());
    }

    @Override
    public Survey inputs(Survey survey, Unit unit, BiomassSettings settings) {
        List<String> strata = strata(survey, unit);
        return new Survey(
                survey.name(),
                strata.stream()
                        .flatMap(stratum -> HaulChoice.of(survey, stratum, unit.leg(), settings).hauls().stream())
                        .distinct()
                        .toList(),
                survey.intervals().stream()
                        .filter(interval ->
                                strata.contains(interval.stratum()) && Objects.equals(interval.leg(), unit.leg()))
                        .toList(),
                survey.strata().stream()
                        .filter(stratum -> strata.contains(stratum.stratum()))
                        .toList(),
                Ancillary.of(survey.ancillary().targetStrength()));
    }

    @Override
    public Outcome<BiomassEstimate> estimate(Survey inputs, Unit unit, BiomassSettings settings, Bootstrap bootstrap) {
        Scattering scattering = new Scattering(inputs.ancillary().targetStrength(), settings);
        List<Part> parts = strata(inputs, unit).stream()
                .map(stratum -> new Part(inputs, stratum, unit.leg(), settings, scattering))
                .toList();
        Scope scope = unit.stratum() == null
                ? Scope.ofSurvey(parts, hauls -> new NetSample(hauls, settings, scattering, null))
                : Scope.ofStratum(parts.get(0));
        if (scope.lack().isPresent()) {
            return new Outcome.NotEstimable<>(scope.lack().get());
        }
        Replicates<Draw> draws = Draw.run(scope.counted(), scope.nets(), settings, bootstrap);
        BiomassEstimate estimate = new BiomassSummary(scope, draws, settings, bootstrap.threads())
                .estimate(
                        scattering.source(),
                        tonnesPerFactor ->
                                new TrawlTypes(scope.nets(), settings, scattering).compare(bootstrap, tonnesPerFactor));

        List<Warning> warnings = new ArrayList<>(scope.warnings());
        Warnings.failedReplicates(draws).ifPresent(warnings::add);
        warnings.addAll(BiomassHeadlines.doubts(estimate, scope));
        return new Outcome.Estimated<>(estimate, BiomassHeadlines.of(estimate, settings), warnings);
    }

    /** A whole survey has the strata that have an area, or data of this leg. */
    private static List<String> strata(Survey survey, Unit unit) {
        return unit.stratum() != null
                ? List.of(unit.stratum())
                : Stream.of(
                                survey.strata().stream().map(Stratum::stratum),
                                survey.hauls().stream()
                                        .filter(haul -> haul.trawlType() != TrawlType.DIET
                                                && (unit.leg() == null
                                                        || unit.leg().equals(haul.leg())))
                                        .map(Haul::stratum),
                                survey.intervals().stream()
                                        .filter(interval -> Objects.equals(interval.leg(), unit.leg()))
                                        .map(AcousticInterval::stratum))
                        .flatMap(names -> names)
                        .distinct()
                        .sorted()
                        .toList();
    }
}
