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

    /** Whether the other shows the same gap between two ages, and more clearly. */
    boolean yieldsTo(Trough other) {
        return Math.abs(other.lengthMm - lengthMm) < SAME_GAP_MM && other.depth > depth;
    }

    /** Those up to a length, after every length has been shifted. */
    static Stream<Trough> in(LengthSample leg, double shiftMm, double maxMm, double bandwidthMm) {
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
