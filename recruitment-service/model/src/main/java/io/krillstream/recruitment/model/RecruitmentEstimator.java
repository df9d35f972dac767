package io.krillstream.recruitment.model;

import io.krillstream.recruitment.model.internal.advice.RecruitmentAdvisor;
import io.krillstream.recruitment.model.internal.ages.SurveyDay;
import io.krillstream.recruitment.model.internal.analysis.RecruitmentAnalysis;
import io.krillstream.recruitment.model.internal.limits.StratumFitCache;
import io.krillstream.recruitment.model.internal.summary.RecruitmentTables;
import io.krillstream.statistics.Bootstrap;
import io.krillstream.survey.Haul;
import io.krillstream.survey.Survey;
import io.krillstream.survey.TrawlType;
import io.krillstream.survey.advice.Advisor;
import io.krillstream.survey.estimator.Estimator;
import io.krillstream.survey.estimator.Outcome;
import io.krillstream.survey.estimator.Synthesis;
import io.krillstream.survey.kind.TableLayout;
import io.krillstream.survey.result.Unit;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Proportional recruitment, from a mixture of age groups fitted to density at length (de la Mare 1994). */
public final class RecruitmentEstimator implements Estimator<RecruitmentSettings, RecruitmentEstimate> {
    private final StratumFitCache shared = new StratumFitCache();

    @Override
    public String kind() {
        return "recruitment";
    }

    @Override
    public RecruitmentSettings defaults() {
        return RecruitmentSettings.DEFAULTS;
    }

    @Override
    public List<TableLayout> exportTables() {
        return RecruitmentTables.exported();
    }

    @Override
    public Set<Unit> units(Survey survey) {
        return survey.netHauls().stream()
                .flatMap(haul -> Stream.of(
                        new Unit(haul.survey(), haul.stratum(), haul.leg()), new Unit(haul.survey(), null, haul.leg())))
                .collect(Collectors.toSet());
    }

    @Override
    public Survey inputs(Survey survey, Unit unit, RecruitmentSettings settings) {
        List<Haul> ofLeg = survey.hauls().stream()
                .filter(haul -> haul.trawlType() == TrawlType.ROUTINE && Objects.equals(haul.leg(), unit.leg()))
                .toList();
        if (unit.stratum() == null) {
            return new Survey(survey.name(), ofLeg, List.of(), survey.strata());
        }
        List<Haul> own = within(unit, ofLeg);
        return Survey.of(
                survey.name(),
                Stream.concat(own.stream(), SurveyDay.dateFromElsewhere(own, ofLeg).stream())
                        .toList());
    }

    @Override
    public Outcome<RecruitmentEstimate> estimate(
            Survey inputs, Unit unit, RecruitmentSettings settings, Bootstrap bootstrap) {
        return new RecruitmentAnalysis(settings, bootstrap, shared, unit.stratum() != null)
                .ofHauls(within(unit, inputs.hauls()), inputs.hauls(), inputs.strata());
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
        return Optional.of(new RecruitmentAdvisor());
    }

    @Override
    public List<Synthesis<?, ?, ?>> syntheses() {
        return List.of(new RecruitmentSeries());
    }

    private static List<Haul> within(Unit unit, List<Haul> hauls) {
        return hauls.stream()
                .filter(haul -> unit.stratum() == null || haul.stratum().equals(unit.stratum()))
                .toList();
    }
}
