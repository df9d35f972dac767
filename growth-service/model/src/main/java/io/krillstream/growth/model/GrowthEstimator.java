package io.krillstream.growth.model;

import io.krillstream.growth.model.comparison.RegionalComparison;
import io.krillstream.growth.model.trajectory.MoultTrajectory;
import io.krillstream.statistics.Bootstrap;
import io.krillstream.statistics.Limits;
import io.krillstream.statistics.Replicates;
import io.krillstream.statistics.Spread;
import io.krillstream.statistics.internal.Minimum;
import io.krillstream.survey.Haul;
import io.krillstream.survey.Sex;
import io.krillstream.survey.Survey;
import io.krillstream.survey.TrawlType;
import io.krillstream.survey.estimator.Estimator;
import io.krillstream.survey.estimator.Outcome;
import io.krillstream.survey.estimator.Synthesis;
import io.krillstream.survey.estimator.Warnings;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.result.Headline;
import io.krillstream.survey.result.Unit;
import io.krillstream.survey.result.Warning;
import io.krillstream.survey.settings.GrowthSettings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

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
        LegChoice choice =
                new LegChoice(inputs.hauls(), settings, settings.days().get(unit.stratum()));
        if (choice.lack().isPresent()) {
            return new Outcome.NotEstimable<>(choice.lack().get());
        }
        LegSequence legs = choice.sequence();
        List<GrowthEstimate.OfSex> bySex = settings.bySex()
                ? Arrays.stream(Sex.values())
                        .flatMap(sex -> ofSex(sex, inputs.hauls(), legs, settings, bootstrap).stream())
                        .toList()
                : List.of();
        return fit(legs, settings, bootstrap, bySex)
                .withWarnings(choice.warnings())
                .withWarnings(settings.days().keySet().stream()
                        .filter(name -> name.equalsIgnoreCase(unit.stratum())
                                && !settings.days().containsKey(unit.stratum()))
                        .map(name -> new Warning(
                                "days_unused",
                                "growth.days names " + name + ", but this stratum is spelt " + unit.stratum()))
                        .toList());
    }

    @Override
    public List<Synthesis<?, ?, ?>> syntheses() {
        return List.of(new GrowthSeries(), new MoultTrajectory(), new RegionalComparison());
    }

    private static Outcome.Estimated<GrowthEstimate> fit(
            LegSequence legs, GrowthSettings settings, Bootstrap bootstrap, List<GrowthEstimate.OfSex> bySex) {
        double floorMm = settings.minBandwidthInClasses() * legs.resolutionMm();
        KernelFitter fitter = new KernelFitter(settings.beta(), floorMm, false);
        List<Interval> intervals = legs.intervals();
        List<Minimum> optima = fitter.optima(intervals);
        Replicates<KernelFit> replicates = bootstrap.run(settings.replicates(), random -> {
            List<Interval> drawn = legs.resample(random);
            return fitter.refit(optima.get(0), drawn).map(end -> KernelFit.of(end, drawn.get(0)));
        });

        List<KernelFit> fits = intervals.stream()
                .map(interval -> KernelFit.of(optima.get(0), interval))
                .toList();
        List<KernelFit> alone = fits.size() == 1
                ? fits
                : intervals.stream()
                        .map(interval -> new Interval(interval.samples(), 1, 0))
                        .map(own -> KernelFit.of(fitter.optima(List.of(own)).get(0), own))
                        .toList();
        GrowthEstimate estimate = new GrowthSummary(legs, fits.get(0), replicates, settings, bootstrap.threads())
                .estimate(fits, alone, floorMm, bySex);
        List<Warning> warnings = new GrowthDoubts(estimate, legs, settings)
                .warnings(
                        optima.stream()
                                .map(end -> KernelFit.of(end, intervals.get(0)))
                                .toList(),
                        fitter);
        Warnings.failedReplicates(replicates).ifPresent(warnings::add);
        return new Outcome.Estimated<>(estimate, headlines(estimate, settings), warnings);
    }

    /** The same legs, with the krill of one sex. Empty if none has that sex. */
    private static Optional<GrowthEstimate.OfSex> ofSex(
            Sex sex, List<Haul> hauls, LegSequence legs, GrowthSettings settings, Bootstrap bootstrap) {
        List<Leg> sexed =
                legs.legs().stream().map(leg -> leg.of(sex, hauls, settings)).toList();
        if (sexed.stream().allMatch(leg -> leg.lengths().krill() == 0)) {
            return Optional.empty();
        }
        Optional<String> lack =
                sexed.stream().flatMap(leg -> leg.lack(settings).stream()).findFirst();
        if (lack.isPresent()) {
            return Optional.of(new GrowthEstimate.OfSex(sex, lack.get(), null, null, null, List.of()));
        }
        Outcome.Estimated<GrowthEstimate> own =
                fit(new LegSequence(sexed, legs.givenDays(), legs.classes()), settings, bootstrap, List.of());
        return Optional.of(new GrowthEstimate.OfSex(
                sex,
                null,
                own.estimate().alpha(),
                own.estimate().beta(),
                own.estimate().headline(),
                own.warnings()));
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
