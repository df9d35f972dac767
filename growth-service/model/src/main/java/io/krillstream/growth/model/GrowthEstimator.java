package io.krillstream.growth.model;

import io.krillstream.statistics.Bootstrap;
import io.krillstream.statistics.Limits;
import io.krillstream.statistics.Replicates;
import io.krillstream.statistics.Spread;
import io.krillstream.survey.Haul;
import io.krillstream.survey.Survey;
import io.krillstream.survey.TrawlType;
import io.krillstream.survey.estimator.Estimator;
import io.krillstream.survey.estimator.Outcome;
import io.krillstream.survey.estimator.Warnings;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.result.Headline;
import io.krillstream.survey.result.Unit;
import io.krillstream.survey.result.Warning;
import io.krillstream.survey.settings.GrowthSettings;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Growth between two legs (Shelton et al. 2013), with limits from resampling hauls within each leg. */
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
    public Set<Unit> units(Survey survey) {
        return survey.hauls().stream()
                .filter(GrowthEstimator::isNetSample)
                .map(haul -> new Unit(survey.name(), haul.stratum(), null))
                .collect(Collectors.toSet());
    }

    @Override
    public Survey inputs(Survey survey, Unit unit, GrowthSettings settings) {
        return survey.onlyHauls(haul -> isNetSample(haul) && haul.stratum().equals(unit.stratum()));
    }

    @Override
    public Outcome<GrowthEstimate> estimate(Survey inputs, Unit unit, GrowthSettings settings, Bootstrap bootstrap) {
        LegChoice choice = new LegChoice(inputs.hauls(), settings);
        Optional<String> lack = choice.lack();
        if (lack.isPresent()) {
            return new Outcome.NotEstimable<>(lack.get());
        }
        LegPair legs = choice.pair(settings.days().get(unit.stratum()));

        KernelFitter fitter = new KernelFitter(settings, legs.spacing());
        List<KernelFit> optima = fitter.optima(legs.samples());
        KernelFit fit = optima.get(0);
        Replicates<KernelFit> replicates =
                bootstrap.run(settings.replicates(), random -> fitter.refit(fit, legs.resample(random)));
        GrowthEstimate estimate = new GrowthSummary(legs, fit, replicates, settings).estimate();

        List<Warning> warnings = new ArrayList<>(choice.warnings());
        warnings.addAll(new GrowthDoubts(estimate, legs, settings).warnings(optima, fitter));
        Warnings.failedReplicates(replicates).ifPresent(warnings::add);
        return new Outcome.Estimated<>(estimate, headlines(estimate, settings), warnings);
    }

    private static boolean isNetSample(Haul haul) {
        return haul.trawlType() != TrawlType.DIET;
    }

    private static List<Headline> headlines(GrowthEstimate estimate, GrowthSettings settings) {
        GrowthEstimate.AtLength growth = estimate.headline();
        String at = " at " + Words.plain(growth.lengthMm()) + " mm";
        String uncertainty = Words.percent(settings.level()) + " haul bootstrap";
        List<Headline> headlines = new ArrayList<>();
        if (growth.dailyGrowthMm() != null) {
            headlines.add(new Headline(
                    "dailyGrowthMm",
                    "daily growth" + at,
                    growth.dailyGrowthMm(),
                    "mm/day",
                    limits(growth.dailyGrowthSpread()),
                    uncertainty));
        }
        headlines.add(new Headline(
                "incrementMm",
                "increment" + at,
                growth.incrementMm(),
                "mm",
                limits(growth.incrementSpread()),
                uncertainty));
        return headlines;
    }

    private static @Nullable Limits limits(@Nullable Spread spread) {
        return spread == null ? null : spread.limits();
    }
}
