package io.krillstream.growth.model;

import static java.util.Objects.requireNonNull;

import io.krillstream.statistics.Bootstrap;
import io.krillstream.statistics.Replicates;
import io.krillstream.statistics.internal.Minimum;
import io.krillstream.survey.LengthClasses;
import io.krillstream.survey.estimator.Warnings;
import io.krillstream.survey.result.Warning;
import io.krillstream.survey.settings.GrowthSeriesSettings;
import io.krillstream.survey.settings.GrowthSettings;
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
    private final List<GrowthSeries.Member> members;
    private final double[] values;
    private final double centre;
    private final double scale;
    private final double days;

    CovariateGrowth(List<GrowthSeries.Member> all, GrowthSeriesSettings settings) {
        this.settings = settings;
        this.members = all.stream()
                .filter(member -> member.environment().containsKey(settings.covariate()))
                .toList();
        this.values = members.stream().mapToDouble(this::value).toArray();
        this.centre = StatUtils.mean(values);
        this.scale = Math.sqrt(StatUtils.variance(values));
        this.days = members.stream()
                .mapToDouble(GrowthSeries.Member::days)
                .average()
                .orElse(0);
    }

    Optional<GrowthSeriesEstimate.CovariateFit> fit(Bootstrap bootstrap, Consumer<Warning> warn) {
        List<List<Interval>> surveys = List.copyOf(members.stream()
                .collect(Collectors.groupingBy(
                        GrowthSeries.Member::survey,
                        TreeMap::new,
                        Collectors.mapping(this::interval, Collectors.toList())))
                .values());
        if (surveys.size() < MIN_SURVEYS || !(scale > 0)) {
            warn.accept(new Warning(
                    "no_covariate_fit",
                    "a fit on " + settings.covariate() + " needs differing values of it from " + MIN_SURVEYS
                            + " surveys, and " + surveys.size() + " have one"));
            return Optional.empty();
        }
        KernelFitter fitter = new KernelFitter(
                GrowthSettings.DEFAULTS.beta(),
                members.stream()
                        .mapToDouble(member -> member.growth().minBandwidthMm())
                        .max()
                        .orElseThrow(),
                true);
        Minimum best =
                fitter.optima(surveys.stream().flatMap(List::stream).toList()).get(0);
        if (!best.converged()) {
            warn.accept(new Warning(
                    "not_converged", "the search for the best fit on " + settings.covariate() + " did not settle"));
        }
        Replicates<Minimum> replicates = bootstrap.run(settings.replicates(), random -> {
            List<Interval> drawn = random.ints(surveys.size(), 0, surveys.size())
                    .mapToObj(surveys::get)
                    .flatMap(List::stream)
                    .toList();
            return drawn.stream().map(Interval::covariate).distinct().count() < 2
                    ? Optional.empty()
                    : fitter.refit(best, drawn);
        });
        Warnings.failedReplicates(replicates).ifPresent(warn);
        List<GrowthSeriesEstimate.OnLine> line = IntStream.rangeClosed(0, LINE_STEPS)
                .mapToDouble(
                        i -> StatUtils.min(values) + (StatUtils.max(values) - StatUtils.min(values)) * i / LINE_STEPS)
                .mapToObj(x -> new GrowthSeriesEstimate.OnLine(
                        x, growth(best, x), replicates.limits(end -> growth(end, x), settings.level())))
                .toList();
        return Optional.of(new GrowthSeriesEstimate.CovariateFit(
                settings.covariate(),
                members.size(),
                growth(best, 0),
                slope(best),
                replicates.limits(this::slope, settings.level()),
                -best.value(),
                line));
    }

    private double growth(Minimum fit, double covariate) {
        double[] point = fit.point();
        return (KernelLikelihood.alpha(point) + (point[1] - 1) * settings.lengthMm()) / days
                + slope(fit) * (covariate - centre);
    }

    private double slope(Minimum fit) {
        return fit.point()[JointLikelihood.SLOPE] / (scale * days);
    }

    private double value(GrowthSeries.Member member) {
        return requireNonNull(member.environment().get(settings.covariate())).mean();
    }

    private Interval interval(GrowthSeries.Member member) {
        return new Interval(
                new Samples(
                        sample(member.growth().firstLeg()),
                        sample(member.growth().secondLeg())),
                member.days() / days,
                (value(member) - centre) / scale);
    }

    private static LengthSample sample(GrowthEstimate.LegSample leg) {
        List<GrowthEstimate.Density> classes = leg.densities();
        double firstMm = classes.get(0).lengthMm();
        double lastMm = classes.get(classes.size() - 1).lengthMm();
        return new LengthSample(
                classes.stream().mapToDouble(GrowthEstimate.Density::krill).toArray(),
                new LengthClasses(firstMm, lastMm, (lastMm - firstMm) / (classes.size() - 1)));
    }
}
