package io.krillstream.growth.model.internal.kernel;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.util.Precision;

/**
 * A clear dip between two modes of a leg's smoothed lengths.
 *
 * @param depth below the lower of the highest modes on its two sides, as a share of the krill per mm
 */
record Trough(double lengthMm, double depth) {
    private static final double STEP_MM = 0.25;
    private static final double MIN_DEPTH = 0.002;
    private static final double MIN_RELATIVE_DEPTH = 0.15;
    private static final double SAME_GAP_MM = 5;
    // Older ages overlap, so a dip further than this above the usual cut counts only if the recruits have one too.
    private static final double RECRUITS_REACH_MM = 4;
    private static final double MAX_REACH_MM = 10;

    /** The deepest trough of each gap between ages, at its length on the first leg. */
    static Stream<Trough> between(SamplePair samples, double growthMm, double usualCutMm, double bandwidthMm) {
        List<Trough> all = Stream.concat(
                        in(samples.first(), 0, usualCutMm + MAX_REACH_MM, bandwidthMm),
                        in(samples.second(), -growthMm, usualCutMm + MAX_REACH_MM, bandwidthMm))
                .toList();
        return all.stream().anyMatch(each -> each.lengthMm <= usualCutMm + RECRUITS_REACH_MM)
                ? all.stream().filter(each -> all.stream().noneMatch(each::yieldsTo))
                : Stream.empty();
    }

    private boolean yieldsTo(Trough other) {
        return Math.abs(other.lengthMm - lengthMm) < SAME_GAP_MM && other.depth > depth;
    }

    /** Those up to a length, after every length has been shifted. */
    private static Stream<Trough> in(LengthSample leg, double shiftMm, double maxMm, double bandwidthMm) {
        double fromMm = leg.lengthMm(0) + shiftMm;
        DoubleUnaryOperator smoothed = leg.density(shiftMm, 1, bandwidthMm * bandwidthMm);
        double[] density = IntStream.range(0, (int) (leg.size() * leg.widthMm() / STEP_MM))
                .mapToDouble(i -> smoothed.applyAsDouble(fromMm + i * STEP_MM))
                .toArray();
        List<Trough> troughs = new ArrayList<>();
        for (int i = 1; i < density.length - 1 && fromMm + i * STEP_MM <= maxMm; i++) {
            double mode = Math.min(StatUtils.max(density, 0, i), StatUtils.max(density, i, density.length - i));
            boolean lowest = density[i] <= density[i - 1] && density[i] < density[i + 1];
            if (lowest && mode - density[i] > Math.max(MIN_DEPTH, MIN_RELATIVE_DEPTH * mode)) {
                troughs.add(new Trough(Precision.round(fromMm + i * STEP_MM, 2), mode - density[i]));
            }
        }
        return troughs.stream();
    }
}
