package io.krillstream.growth.model.internal.series;

import static java.util.Objects.requireNonNull;

import io.krillstream.growth.model.GrowthEstimate;
import io.krillstream.growth.model.GrowthSeriesEstimate;
import io.krillstream.growth.model.GrowthSeriesSettings;
import io.krillstream.growth.model.GrowthSettings;
import io.krillstream.growth.model.GrowthWarning;
import io.krillstream.growth.model.internal.kernel.GrowthInterval;
import io.krillstream.growth.model.internal.kernel.KernelFitter;
import io.krillstream.growth.model.internal.kernel.KernelParameters;
import io.krillstream.growth.model.internal.kernel.LengthSample;
import io.krillstream.growth.model.internal.kernel.SamplePair;
import io.krillstream.growth.model.internal.kernel.Survival;
import io.krillstream.statistics.Bootstrap;
import io.krillstream.statistics.Replicates;
import io.krillstream.statistics.internal.Minimum;
import io.krillstream.survey.LengthClasses;
import io.krillstream.survey.estimator.Warnings;
import io.krillstream.survey.result.Warning;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;

/** One kernel fit to many surveys, in which α is a line in a covariate. Seasons, not hauls, are the sampling units. */
final class CovariateGrowth {
    private static final int MIN_SEASONS = 5;
    private static final int LINE_STEPS = 10;

    private final GrowthSeriesSettings settings;
    private final List<SurveyGrowth> members;
    private final double[] covariates;
    private final double covariateMean;
    private final double covariateSd;
    private final double meanDays;

    CovariateGrowth(List<SurveyGrowth> all, GrowthSeriesSettings settings) {
        this.settings = settings;
        this.members = all.stream()
                .filter(member -> member.environment().containsKey(settings.covariate()))
                .toList();
        this.covariates = members.stream()
                .mapToDouble(member -> member.valueOf(settings.covariate()))
                .toArray();
        this.covariateMean = StatUtils.mean(covariates);
        this.covariateSd = Math.sqrt(StatUtils.variance(covariates));
        this.meanDays =
                members.stream().mapToDouble(SurveyGrowth::days).average().orElse(0);
    }

    Optional<GrowthSeriesEstimate.CovariateFit> fit(Bootstrap bootstrap, Consumer<Warning> warn) {
        List<List<GrowthInterval>> seasons = SeasonGrowth.of(members).stream()
                .map(season -> season.members().stream().map(this::interval).toList())
                .toList();
        if (seasons.size() < MIN_SEASONS || !(covariateSd > 0)) {
            warn.accept(GrowthWarning.NO_COVARIATE_FIT.warning(
                    "a fit on " + settings.covariate() + " needs differing values of it from " + MIN_SEASONS
                            + " seasons, and " + seasons.size() + " have one"));
            return Optional.empty();
        }
        double minBandwidthMm = members.stream()
                .mapToDouble(member -> member.growth().minBandwidthMm())
                .max()
                .orElseThrow();
        KernelFitter fitter = new KernelFitter(
                seasons.stream().flatMap(List::stream).toList(),
                GrowthSettings.DEFAULTS.beta(),
                minBandwidthMm,
                KernelFitter.Extra.COVARIATE);
        Minimum best = fitter.best();
        if (!best.converged()) {
            warn.accept(GrowthWarning.NO_COVARIATE_FIT.warning(
                    "the search for the best fit on " + settings.covariate() + " did not settle"));
            return Optional.empty();
        }
        Replicates<Minimum> replicates = bootstrap.run(settings.replicates(), random -> {
            List<GrowthInterval> drawn = random.ints(seasons.size(), 0, seasons.size())
                    .mapToObj(seasons::get)
                    .flatMap(List::stream)
                    .toList();
            return drawn.stream().map(GrowthInterval::covariate).distinct().count() < 2
                    ? Optional.empty()
                    : fitter.refit(drawn);
        });
        Warnings.failedReplicates(replicates).ifPresent(warn);
        List<GrowthSeriesEstimate.OnLine> line = IntStream.rangeClosed(0, LINE_STEPS)
                .mapToDouble(i -> StatUtils.min(covariates)
                        + (StatUtils.max(covariates) - StatUtils.min(covariates)) * i / LINE_STEPS)
                .mapToObj(x -> new GrowthSeriesEstimate.OnLine(
                        x, dailyGrowthMm(best, x), replicates.limits(end -> dailyGrowthMm(end, x), settings.level())))
                .toList();
        return Optional.of(new GrowthSeriesEstimate.CovariateFit(
                settings.covariate(),
                members.size(),
                dailyGrowthMm(best, 0),
                slope(best),
                replicates.limits(this::slope, settings.level()),
                -best.value(),
                line));
    }

    private double dailyGrowthMm(Minimum fit, double covariate) {
        return KernelParameters.incrementMm(fit.point(), settings.lengthMm()) / meanDays
                + slope(fit) * (covariate - covariateMean);
    }

    private double slope(Minimum fit) {
        return KernelParameters.covariateSlope(fit.point()) / (covariateSd * meanDays);
    }

    /** Small krill leave or arrive as they do in the survey's own fit. */
    private GrowthInterval interval(SurveyGrowth member) {
        GrowthEstimate growth = member.growth();
        SamplePair samples = new SamplePair(sample(growth.firstLeg()), sample(growth.secondLeg()));
        Survival survival = Survival.closed(member.days());
        if (member.survivalLengthMm() != null) {
            Survival thinning = Survival.of(samples, member.days(), member.survivalLengthMm(), growth.minBandwidthMm());
            survival = thinning.withGamma(requireNonNull(growth.withSurvival()).gamma() - thinning.wholeGamma());
        }
        double standardised = (member.valueOf(settings.covariate()) - covariateMean) / covariateSd;
        return new GrowthInterval(samples, member.days() / meanDays, standardised, survival);
    }

    private static LengthSample sample(GrowthEstimate.LegSample leg) {
        List<GrowthEstimate.Density> classes = leg.densities();
        double firstMm = classes.get(0).lengthMm();
        double lastMm = classes.get(classes.size() - 1).lengthMm();
        return LengthSample.of(
                classes.stream().mapToDouble(GrowthEstimate.Density::krill).toArray(),
                new LengthClasses(firstMm, lastMm, (lastMm - firstMm) / (classes.size() - 1)));
    }
}
