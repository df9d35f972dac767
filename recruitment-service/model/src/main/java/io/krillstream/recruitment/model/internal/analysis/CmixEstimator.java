package io.krillstream.recruitment.model.internal.analysis;

import io.krillstream.recruitment.model.RecruitmentEstimate;
import io.krillstream.recruitment.model.RecruitmentEstimator;
import io.krillstream.recruitment.model.RecruitmentSettings;
import io.krillstream.recruitment.model.RecruitmentWarning;
import io.krillstream.recruitment.model.internal.density.HaulDensities;
import io.krillstream.recruitment.model.internal.limits.StratumFitCache;
import io.krillstream.statistics.Bootstrap;
import io.krillstream.survey.Survey;
import io.krillstream.survey.estimator.Estimator;
import io.krillstream.survey.estimator.Outcome;
import io.krillstream.survey.result.Unit;
import io.krillstream.survey.result.Warning;
import java.util.List;
import java.util.Set;

/**
 * The recruitment estimator for a CMIX file. It takes the file's own classes and densities, and fits a single
 * component too. The survey's records serve only for the digest of the inputs.
 *
 * @param densitiesByHaul for each haul, a density for each class between the edges
 * @param minimise false where the file turns the search off, and the settings so fix every mean and SD
 */
public record CmixEstimator(List<Double> edgesMm, List<List<Double>> densitiesByHaul, boolean minimise)
        implements Estimator<RecruitmentSettings, RecruitmentEstimate> {
    public static final String KIND = new RecruitmentEstimator().kind();

    private static final Warning NOT_MINIMISED = RecruitmentWarning.NOT_MINIMISED.warning(
            "MINIMISATION is NO, so means and SDs stay at their starting values, and only the densities are fitted");

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    public RecruitmentSettings defaults() {
        return RecruitmentSettings.DEFAULTS;
    }

    @Override
    public Set<Unit> units(Survey survey) {
        return Set.of(new Unit(survey.name(), null, null));
    }

    @Override
    public Survey inputs(Survey survey, Unit unit, RecruitmentSettings settings) {
        return survey;
    }

    @Override
    public Outcome<RecruitmentEstimate> estimate(
            Survey inputs, Unit unit, RecruitmentSettings settings, Bootstrap bootstrap) {
        List<double[]> hauls =
                densitiesByHaul.stream().map(CmixEstimator::array).toList();
        HaulDensities densities = new HaulDensities(array(edgesMm), hauls, new int[] {hauls.size()}, "as given");
        Outcome<RecruitmentEstimate> outcome = new RecruitmentAnalysis(settings, bootstrap, new StratumFitCache(), true)
                .ofDensities(densities.trimmed(settings));
        return minimise ? outcome : outcome.withWarnings(List.of(NOT_MINIMISED));
    }

    private static double[] array(List<Double> values) {
        return values.stream().mapToDouble(Double::doubleValue).toArray();
    }
}
