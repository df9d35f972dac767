package io.krillstream.yield.model;

import io.krillstream.statistics.Bootstrap;
import io.krillstream.survey.Survey;
import io.krillstream.survey.estimator.Estimator;
import io.krillstream.survey.estimator.Outcome;
import io.krillstream.survey.estimator.Synthesis;
import io.krillstream.survey.kind.KindDescription;
import io.krillstream.survey.result.Unit;
import io.krillstream.yield.model.internal.analysis.YieldModel;
import io.krillstream.yield.model.internal.inputs.FollowedResults;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The yield model as an estimator. It has no result for a survey, and one across them, made from other estimators' results. */
public final class YieldEstimator implements Estimator<YieldSettings, YieldEstimate> {

    @Override
    public String kind() {
        return YieldModel.KIND;
    }

    @Override
    public YieldSettings defaults() {
        return YieldSettings.DEFAULTS;
    }

    @Override
    public Set<Unit> units(Survey survey) {
        return Set.of();
    }

    @Override
    public Survey inputs(Survey survey, Unit unit, YieldSettings settings) {
        return Survey.of(survey.name(), List.of());
    }

    @Override
    public Outcome<YieldEstimate> estimate(Survey inputs, Unit unit, YieldSettings settings, Bootstrap bootstrap) {
        return new Outcome.NotEstimable<>("the harvest rate is of a series of surveys, and not of one");
    }

    @Override
    public boolean usesAcoustics() {
        return false;
    }

    @Override
    public Map<String, Set<String>> follows() {
        return FollowedResults.KINDS;
    }

    @Override
    public List<Synthesis<?, ?, ?>> syntheses() {
        return List.of(new YieldModel(FollowedResults::scenario));
    }

    @Override
    public List<KindDescription<?>> kindDescriptions() {
        return List.of(syntheses().get(0).kindDescription());
    }
}
