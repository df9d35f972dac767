package io.krillstream.growth.model;

import io.krillstream.growth.model.comparison.RegionalComparison;
import io.krillstream.growth.model.internal.advice.GrowthAdvisor;
import io.krillstream.growth.model.internal.analysis.GrowthAnalysis;
import io.krillstream.growth.model.internal.tables.GrowthTables;
import io.krillstream.growth.model.trajectory.MoultTrajectory;
import io.krillstream.statistics.Bootstrap;
import io.krillstream.survey.Survey;
import io.krillstream.survey.TrawlType;
import io.krillstream.survey.advice.Advisor;
import io.krillstream.survey.estimator.Estimator;
import io.krillstream.survey.estimator.Outcome;
import io.krillstream.survey.estimator.Synthesis;
import io.krillstream.survey.kind.TableLayout;
import io.krillstream.survey.result.Unit;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Growth between legs (Shelton et al. 2013), with limits from resampling hauls within each leg. */
public final class GrowthEstimator implements Estimator<GrowthSettings, GrowthEstimate> {
    @Override
    public String kind() {
        return "growth";
    }

    @Override
    public GrowthSettings defaults() {
        return GrowthSettings.DEFAULTS;
    }

    @Override
    public List<TableLayout> exportTables() {
        return GrowthTables.exported();
    }

    @Override
    public Set<Unit> units(Survey survey) {
        return survey.netHauls().stream()
                .map(haul -> new Unit(survey.name(), haul.stratum(), null))
                .collect(Collectors.toSet());
    }

    @Override
    public Survey inputs(Survey survey, Unit unit, GrowthSettings settings) {
        return survey.onlyHauls(
                haul -> haul.trawlType() != TrawlType.DIET && haul.stratum().equals(unit.stratum()));
    }

    @Override
    public Outcome<GrowthEstimate> estimate(Survey inputs, Unit unit, GrowthSettings settings, Bootstrap bootstrap) {
        return new GrowthAnalysis(settings, bootstrap).estimate(inputs.hauls(), unit);
    }

    @Override
    public boolean estimatesSurveysSideBySide() {
        return true;
    }

    @Override
    public boolean usesAcoustics() {
        return false;
    }

    @Override
    public Optional<Advisor> advisor() {
        return Optional.of(new GrowthAdvisor());
    }

    @Override
    public List<Synthesis<?, ?, ?>> syntheses() {
        return List.of(new GrowthSeries(), new MoultTrajectory(), new RegionalComparison());
    }
}
