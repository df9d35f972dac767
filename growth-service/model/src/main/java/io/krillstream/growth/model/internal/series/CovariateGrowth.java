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
import io.krillstream.statistics.Bootstrap;
import io.krillstream.statistics.Replicates;
import io.krillstream.statistics.internal.Minimum;
import io.krillstream.survey.LengthClasses;
import io.krillstream.survey.estimator.Warnings;
import io.krillstream.survey.result.SharedWarning;
import io.krillstream.survey.result.Warning;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;

/** One kernel fit to many surveys, in which α is a line in a covariate. Surveys, not hauls, are the sampling units. */
final class CovariateGrowth {
    private static final int MIN_SURVEYS = 5;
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
        this.covariates = members.stream().mapToDouble(this::covariate).toArray();
        this.covariateMean = StatUtils.mean(covariates);
        this.covariateSd = Math.sqrt(StatUtils.variance(covariates));
        this.meanDays =
                members.stream().mapToDouble(SurveyGrowth::days).average().orElse(0);
    }

    Optional<GrowthSeriesEstimate.CovariateFit> fit(Bootstrap bootstrap, Consumer<Warning> warn) {
        List<List<GrowthInterval>> surveys = List.copyOf(members.stream()
                .collect(Collectors.groupingBy(
                        SurveyGrowth::survey, TreeMap::new, Collectors.mapping(this::interval, Collectors.toList())))
                .values());
        if (surveys.size() < MIN_SURVEYS || !(covariateSd > 0)) {
            warn.accept(GrowthWarning.NO_COVARIATE_FIT.warning(
                    "a fit on " + settings.covariate() + " needs differing values of it from " + MIN_SURVEYS
                            + " surveys, and " + surveys.size() + " have one"));
            return Optional.empty();
        }
        double minBandwidthMm = members.stream()
                .mapToDouble(member -> member.growth().minBandwidthMm())
                .max()
                .orElseThrow();
        KernelFitter fitter = KernelFitter.withCovariate(GrowthSettings.DEFAULTS.beta(), minBandwidthMm);
        Minimum best =
                fitter.optima(surveys.stream().flatMap(List::stream).toList()).get(0);
        if (!best.converged()) {
            warn.accept(SharedWarning.NOT_CONVERGED.warning(
                    "the search for the best fit on " + settings.covariate() + " did not settle"));
        }
        Replicates<Minimum> replicates = bootstrap.run(settings.replicates(), random -> {
            List<GrowthInterval> drawn = random.ints(surveys.size(), 0, surveys.size())
                    .mapToObj(surveys::get)
                    .flatMap(List::stream)
                    .toList();
            return drawn.stream().map(GrowthInterval::covariate).distinct().count() < 2
                    ? Optional.empty()
                    : fitter.refit(best, drawn);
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

    private double covariate(SurveyGrowth member) {
        return requireNonNull(member.environment().get(settings.covariate())).mean();
    }

    private GrowthInterval interval(SurveyGrowth member) {
        return new GrowthInterval(
                new SamplePair(
                        sample(member.growth().firstLeg()),
                        sample(member.growth().secondLeg())),
                member.days() / meanDays,
                (covariate(member) - covariateMean) / covariateSd);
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
