package io.krillstream.recruitment.model;

import io.krillstream.statistics.Bootstrap;
import io.krillstream.survey.Haul;
import io.krillstream.survey.Survey;
import io.krillstream.survey.TrawlType;
import io.krillstream.survey.estimator.Estimator;
import io.krillstream.survey.estimator.Outcome;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.result.Headline;
import io.krillstream.survey.result.Unit;
import io.krillstream.survey.result.Warning;
import io.krillstream.survey.settings.RecruitmentSettings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Proportional recruitment, from a mixture of age groups fitted to density at length (de la Mare 1994). */
public final class RecruitmentEstimator implements Estimator<RecruitmentSettings, RecruitmentEstimate> {
    @Override
    public String kind() {
        return "recruitment";
    }

    @Override
    public RecruitmentSettings defaults() {
        return RecruitmentSettings.DEFAULTS;
    }

    @Override
    public Set<Unit> units(Survey survey) {
        return survey.hauls().stream()
                .filter(haul -> haul.trawlType() != TrawlType.DIET)
                .map(RecruitmentEstimator::unitOf)
                .collect(Collectors.toSet());
    }

    @Override
    public Survey inputs(Survey survey, Unit unit) {
        return survey.onlyHauls(
                haul -> haul.trawlType() == TrawlType.ROUTINE && unitOf(haul).equals(unit));
    }

    @Override
    public Outcome<RecruitmentEstimate> estimate(
            Survey inputs, Unit unit, RecruitmentSettings settings, Bootstrap bootstrap) {
        NetCatches nets = new NetCatches(inputs.hauls(), settings.classes());
        DensityAtLength densities = nets.densities();
        Mixture mixture = new Mixture(settings);
        Optional<String> lack = nets.conflict().or(() -> lack(densities, mixture, settings));
        if (lack.isPresent()) {
            return new Outcome.NotEstimable<>(lack.get());
        }
        MixtureLikelihood likelihood =
                new MixtureLikelihood(mixture, densities.edgesMm(), densities.catches(), settings.sparseClasses());
        MixtureFitter fitter = new MixtureFitter(likelihood);
        RecruitmentProfile profile = RecruitmentProfile.trace(
                fitter, fitter.optima(settings.starts(), bootstrap.stream(-1)), settings.level());

        double[] best = profile.best().point();
        RecruitmentEstimate estimate = new RecruitmentEstimate(
                mixture.proportion(best),
                profile.limits(),
                profile.standardError(),
                likelihood.exact(best),
                Arrays.stream(best, 0, mixture.groups()).boxed().toList(),
                mixture.cv(best),
                Arrays.stream(mixture.densities(best)).boxed().toList(),
                nets.densityUnit(),
                densities.hauls(),
                Arrays.stream(likelihood.expected(best)).sum() / likelihood.observedTotal());
        List<Warning> warnings =
                new ArrayList<>(new RecruitmentDoubts(estimate, profile, mixture, settings).warnings());
        warnings.addAll(nets.warnings());
        Headline headline = new Headline(
                "proportion",
                "R(1)",
                estimate.proportion(),
                "",
                estimate.profileLimits(),
                Words.percent(settings.level()) + " profile likelihood, too narrow if lengths cluster by haul");
        return new Outcome.Estimated<>(estimate, List.of(headline), warnings);
    }

    private static Unit unitOf(Haul haul) {
        return new Unit(haul.survey(), haul.stratum(), haul.leg());
    }

    private static Optional<String> lack(DensityAtLength densities, Mixture mixture, RecruitmentSettings settings) {
        if (densities.haulsWithCatch() < settings.minHauls()) {
            return Optional.of(Words.count(densities.haulsWithCatch(), "routine haul") + " with a catch; "
                    + settings.minHauls() + " are needed");
        }
        long full =
                densities.catches().stream().filter(seen -> !seen.isSparse()).count();
        return full > mixture.freeParameters()
                ? Optional.empty()
                : Optional.of(Words.count(full, "length class", "length classes")
                        + " with differing catches from two hauls or more; " + (mixture.freeParameters() + 1)
                        + " are needed");
    }
}
