package io.krillstream.statistics;

import org.hipparchus.util.KthSelector;

/** Quantiles of a sample. */
final class Quantiles {
    private Quantiles() {}

    /** Interpolates between order statistics, as R does by default (type 7). Reorders the sample. */
    static double of(double[] sample, double probability) {
        double position = probability * (sample.length - 1);
        int below = Math.min((int) position, sample.length - 2);
        double low = new KthSelector().select(sample, null, below);
        // Selection leaves the larger values above it, so the next in order is the least of those.
        double high = Double.POSITIVE_INFINITY;
        for (int i = below + 1; i < sample.length; i++) {
            high = Math.min(high, sample[i]);
        }
        return low + (position - below) * (high - low);
    }
}
