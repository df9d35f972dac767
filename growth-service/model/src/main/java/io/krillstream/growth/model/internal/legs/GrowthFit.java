package io.krillstream.growth.model.internal.legs;

import io.krillstream.growth.model.GrowthSettings;
import io.krillstream.growth.model.internal.kernel.GrowthInterval;
import io.krillstream.growth.model.internal.kernel.KernelFit;
import io.krillstream.growth.model.internal.kernel.KernelFitter;
import io.krillstream.statistics.Bootstrap;
import io.krillstream.statistics.Replicates;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The kernel method fitted to a sequence of legs.
 *
 * @param intervals growth from each leg to the next: on the curve that all share, if one curve holds for them all
 * @param intervalsAlone each interval fitted by itself
 */
public record GrowthFit(
        LegSequence legs, KernelFitter fitter, List<KernelFit> intervals, List<KernelFit> intervalsAlone) {
    /** The length of every figure named increment30. */
    public static final double STANDARD_LENGTH_MM = 30;

    private static final double MAX_DIFFERENCE_FROM_CURVE_MM = 0.5;
    private static final int REPLICATES_OF_ONE_LEG = 100;

    /** Fits the legs with survival, or with nothing extra as a closed population. */
    public static GrowthFit of(LegSequence legs, KernelFitter.Extra extra, GrowthSettings settings) {
        double minBandwidthMm = legs.minBandwidthMm(settings);
        List<GrowthInterval> intervals = legs.intervals(extra, settings);
        List<KernelFitter> fitters = intervals.stream()
                .map(each -> new KernelFitter(List.of(each.alone()), settings.beta(), minBandwidthMm, extra))
                .toList();
        List<KernelFit> alone = fitters.stream().map(each -> each.fits().get(0)).toList();
        KernelFitter joint = alone.size() == 1
                ? fitters.get(0)
                : new KernelFitter(intervals, settings.beta(), minBandwidthMm, extra);
        List<KernelFit> shared = joint.fits();
        boolean oneCurve = IntStream.range(0, alone.size())
                .mapToDouble(i -> shared.get(i).incrementMm(STANDARD_LENGTH_MM)
                        - alone.get(i).incrementMm(STANDARD_LENGTH_MM))
                .allMatch(differenceMm -> Math.abs(differenceMm) <= MAX_DIFFERENCE_FROM_CURVE_MM);
        return new GrowthFit(legs, oneCurve ? joint : fitters.get(0), oneCurve ? shared : alone, alone);
    }

    /** The fit from the first leg to the second. */
    public KernelFit best() {
        return intervals.get(0);
    }

    /** That fit to hauls that are resampled within each leg. */
    public Replicates<KernelFit> replicates(int count, Bootstrap bootstrap) {
        return bootstrap.run(count, random -> fitter.refitTo(legs.pairs(leg -> leg.resample(random))));
    }

    /** For each leg, the variance of the headline increment when its hauls alone are resampled. */
    public double[] variancesByLeg(GrowthSettings settings, Bootstrap bootstrap) {
        return legs.legs().stream()
                .map(only -> bootstrap.run(
                        Math.min(settings.replicates(), REPLICATES_OF_ONE_LEG),
                        random -> fitter.refitTo(legs.pairs(leg -> leg.equals(only)
                                ? leg.resample(random)
                                : leg.lengths().pooled()))))
                .map(ends -> ends.sd(end -> end.incrementMm(settings.headlineLengthMm())))
                .mapToDouble(sd -> sd == null ? 0 : sd * sd)
                .toArray();
    }
}
