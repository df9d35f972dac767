package io.krillstream.statistics;

import java.util.Arrays;

/**
 * Quantiles of a sample.
 *
 * <p>Hipparchus's {@code Percentile} of type {@code R_7} has the same definition. But it rounds differently at some
 * sample sizes, and a biomass fit, which has hundreds of limits, takes about a tenth longer with it.
 */
final class Quantiles {
    private static final int FEW = 12;
    private static final int MAX_DEPTH = 64;

    private Quantiles() {}

    /** Interpolates between order statistics, as R does by default (type 7). Reorders the sample. */
    static double[] of(double[] sample, double... probabilities) {
        int[] ranks = new int[2 * probabilities.length];
        double[] quantiles = new double[probabilities.length];
        boolean finite = true;
        for (double value : sample) {
            finite &= Double.isFinite(value);
        }
        for (int i = 0; i < probabilities.length; i++) {
            ranks[2 * i] = Math.min((int) (probabilities[i] * (sample.length - 1)), sample.length - 2);
            ranks[2 * i + 1] = ranks[2 * i] + 1;
        }
        select(sample, 0, sample.length, ranks, finite ? MAX_DEPTH : 0);
        if (Double.isNaN(sample[sample.length - 1])) {
            Arrays.fill(sample, Double.NaN);
        }
        for (int i = 0; i < probabilities.length; i++) {
            int below = ranks[2 * i];
            quantiles[i] = sample[below]
                    + (probabilities[i] * (sample.length - 1) - below) * (sample[below + 1] - sample[below]);
        }
        return quantiles;
    }

    /** Puts the values of those ranks that lie in a part where sorting would. With no depth left, it sorts. */
    private static void select(double[] sample, int from, int to, int[] ranks, int depthLeft) {
        boolean wanted = false;
        for (int rank : ranks) {
            wanted |= rank >= from && rank < to;
        }
        if (wanted && (to - from <= FEW || depthLeft == 0)) {
            Arrays.sort(sample, from, to);
        } else if (wanted) {
            double first = sample[from];
            double last = sample[to - 1];
            double pivot = Math.max(Math.min(first, last), Math.min(Math.max(first, last), sample[(from + to) >>> 1]));
            int split = partition(sample, from, to, pivot);
            if (split == from) {
                // The pivot is the least value, and all its equals are in place once they stand first.
                split = partition(sample, from, to, Math.nextUp(pivot));
            } else {
                select(sample, from, split, ranks, depthLeft - 1);
            }
            select(sample, split, to, ranks, depthLeft - 1);
        }
    }

    /** Moves the values below the pivot to the front, and returns their end. It uses the sign bit to avoid a branch. */
    private static int partition(double[] sample, int from, int to, double pivot) {
        int split = from;
        for (int i = from; i < to; i++) {
            double value = sample[i];
            sample[i] = sample[split];
            sample[split] = value;
            split += (int) (Double.doubleToRawLongBits(value - pivot + 0.0) >>> 63);
        }
        return split;
    }
}
