package io.krillstream.biomass.model;

import io.krillstream.statistics.Bootstrap;
import io.krillstream.survey.AcousticInterval;
import io.krillstream.survey.Haul;
import io.krillstream.survey.Survey;
import io.krillstream.survey.TrawlType;
import io.krillstream.survey.estimator.Estimator;
import io.krillstream.survey.estimator.Outcome;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.result.Headline;
import io.krillstream.survey.result.Unit;
import io.krillstream.survey.settings.BiomassSettings;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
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
                        netHauls(survey).map(haul -> new Unit(survey.name(), haul.stratum(), haul.leg())),
                        survey.intervals().stream()
                                .map(interval -> new Unit(survey.name(), interval.stratum(), interval.leg())))
                .collect(Collectors.toSet());
    }

    @Override
    public Survey inputs(Survey survey, Unit unit) {
        List<AcousticInterval> intervals = survey.intervals().stream()
                .filter(interval ->
                        interval.stratum().equals(unit.stratum()) && Objects.equals(interval.leg(), unit.leg()))
                .toList();
        boolean allLegs = unit.leg() == null && !intervals.isEmpty();
        return new Survey(
                survey.name(),
                netHauls(survey)
                        .filter(haul -> haul.stratum().equals(unit.stratum())
                                && (allLegs || Objects.equals(haul.leg(), unit.leg())))
                        .toList(),
                intervals,
                survey.strata().stream()
                        .filter(stratum -> stratum.stratum().equals(unit.stratum()))
                        .toList());
    }

    @Override
    public Outcome<BiomassEstimate> estimate(Survey inputs, Unit unit, BiomassSettings settings, Bootstrap bootstrap) {
        StratumBiomass stratum = new StratumBiomass(inputs, settings, bootstrap);
        Optional<String> lack = stratum.lack();
        if (lack.isPresent()) {
            return new Outcome.NotEstimable<>(lack.get());
        }
        BiomassEstimate estimate = stratum.estimate();
        return new Outcome.Estimated<>(estimate, headlines(estimate, settings), stratum.warnings());
    }

    private static Stream<Haul> netHauls(Survey survey) {
        return survey.hauls().stream().filter(haul -> haul.trawlType() != TrawlType.DIET);
    }

    private static List<Headline> headlines(BiomassEstimate estimate, BiomassSettings settings) {
        String hauls = Words.percent(settings.level()) + " haul bootstrap";
        List<Headline> headlines = new ArrayList<>();
        if (estimate.biomassTonnes() != null) {
            headlines.add(new Headline(
                    "biomassTonnes",
                    "biomass",
                    estimate.biomassTonnes(),
                    "t",
                    estimate.biomassHaulLimits(),
                    hauls + ", without the transect CV"));
        }
        if (estimate.densityGm2() != null) {
            headlines.add(new Headline("densityGm2", "density", estimate.densityGm2(), "g/m2", null, null));
        }
        if (estimate.densityCv() != null) {
            headlines.add(new Headline("densityCv", "transect CV", estimate.densityCv(), "", null, null));
        }
        if (estimate.conversionFactor() != null) {
            headlines.add(new Headline(
                    "conversionFactor",
                    "conversion factor",
                    estimate.conversionFactor(),
                    "g/m2 per NASC",
                    estimate.conversionFactorLimits(),
                    hauls));
        }
        return headlines;
    }
}
