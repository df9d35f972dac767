package io.krillstream.growth.model.internal.legs;

import static java.util.Objects.requireNonNullElse;

import io.krillstream.growth.model.GrowthSettings;
import io.krillstream.growth.model.internal.kernel.GrowthInterval;
import io.krillstream.growth.model.internal.kernel.KernelFit;
import io.krillstream.growth.model.internal.kernel.KernelFitter;
import io.krillstream.growth.model.internal.kernel.KernelParameters;
import io.krillstream.statistics.Bootstrap;
import io.krillstream.statistics.Replicates;
import io.krillstream.statistics.internal.Minimum;
import java.util.List;

/**
 * The kernel method fitted to a sequence of legs, and to hauls resampled within each leg.
 *
 * @param optima where each start ended, the best first, as they describe the first interval
 * @param intervals the best optimum, as it describes each interval
 * @param intervalsAlone each interval fitted by itself, and not on the curve that all share
 * @param replicates as they describe the first interval
 * @param onBounds the names of the parameters that ended on a bound
 */
public record GrowthFit(
        LegSequence legs,
        double minBandwidthMm,
        List<KernelFit> optima,
        List<KernelFit> intervals,
        List<KernelFit> intervalsAlone,
        Replicates<KernelFit> replicates,
        List<String> onBounds) {
    private static final int REPLICATES_OF_ONE_LEG = 100;

    public static GrowthFit of(LegSequence legs, GrowthSettings settings, Bootstrap bootstrap) {
        double minBandwidthMm = settings.minBandwidthInClasses() * legs.resolutionMm();
        KernelFitter fitter = KernelFitter.withinSurvey(settings.beta(), minBandwidthMm);
        List<GrowthInterval> intervals = legs.intervals();
        List<Minimum> ends = fitter.optima(intervals);
        Minimum best = ends.get(0);
        Replicates<KernelFit> replicates = bootstrap.run(settings.replicates(), random -> {
            List<GrowthInterval> resampled = legs.resample(random);
            return fitter.refit(best, resampled).map(end -> KernelFit.of(end, resampled.get(0)));
        });

        List<KernelFit> optima =
                ends.stream().map(end -> KernelFit.of(end, intervals.get(0))).toList();
        List<KernelFit> joint =
                intervals.stream().map(interval -> KernelFit.of(best, interval)).toList();
        List<KernelFit> alone = intervals.size() == 1
                ? joint
                : intervals.stream()
                        .map(GrowthInterval::alone)
                        .map(interval ->
                                KernelFit.of(fitter.optima(List.of(interval)).get(0), interval))
                        .toList();
        return new GrowthFit(legs, minBandwidthMm, optima, joint, alone, replicates, fitter.onBounds(optima.get(0)));
    }

    /** The best fit, from the first leg to the second. */
    public KernelFit best() {
        return optima.get(0);
    }

    /** For each leg, the variance of the headline increment when its hauls alone are resampled. */
    public double[] variancesByLeg(GrowthSettings settings, Bootstrap bootstrap) {
        KernelFitter fitter = KernelFitter.withinSurvey(settings.beta(), minBandwidthMm);
        double[] start = best().point();
        return legs.legs().stream()
                .map(leg -> bootstrap.run(
                        Math.min(settings.replicates(), REPLICATES_OF_ONE_LEG),
                        random -> fitter.near(start, legs.resample(leg, random))))
                .mapToDouble(ends -> Math.pow(
                        requireNonNullElse(
                                ends.sd(end -> KernelParameters.incrementMm(end.point(), settings.headlineLengthMm())),
                                0.0),
                        2))
                .toArray();
    }
}
