package io.krillstream.growth.model.internal.kernel;

import org.jspecify.annotations.Nullable;

/**
 * The kernel sums of one sample, for one slope and variance, at any number of targets. It gives them to nine digits or
 * more, with few exponentials.
 *
 * <p>With c the residual at the nearest class and s the step between classes, the term k classes away is
 * {@code exp(-c²/2v)·exp(-k²s²/2v)·q^k}, where {@code q = exp(cs/v)}. The middle factor is the same for all targets.
 */
final class KernelBand {
    // The kernel has fallen to 1e-15 of its peak here.
    private static final double REACH_IN_SDS = 8.3;

    // With less than this inside the band, what lies beyond it may matter.
    private static final double MIN_SUM = 1e-6;

    // Keeps a lone krill far from all others from making the likelihood zero.
    private static final double FLOOR = 1e-300;

    private static final double SAME_CHANGE = 1e-9;

    /** For the last target: ln of the sum of {@code share·exp(-r²/2v)}, and the weighted means of r and r². */
    double logMass;

    double meanResidual;
    double meanSquare;

    private final LengthSample sample;
    private final double[] shares;
    private final int size;
    private final double slope;
    private final double origin;
    private final double variance;
    private final double step;
    private final double perStep;
    private final double precision;
    private final double[] heights;

    // Of the last target: its place among the padded shares, the residual there, q, and the sum.
    private int middle;
    private double centre;
    private double q = 1;
    private double sum;

    // Along evenly spaced targets, ln q rises by one amount or falls by another. Each is kept, with its exponential.
    private double logQ;
    private final double[] changes = {0, 0};
    private final double[] factors = {1, 1};

    // The kernel at every class, if the last target needed more than the band.
    private double @Nullable [] wide;

    KernelBand(LengthSample sample, double slope, double variance) {
        this.sample = sample;
        this.shares = sample.padded();
        this.size = sample.size();
        this.slope = slope;
        this.origin = slope * sample.lengthMm(0);
        this.variance = variance;
        this.step = slope * sample.widthMm();
        this.perStep = 1 / step;
        this.precision = 1 / variance;
        this.heights = new double[(int) Math.min(sample.size(), REACH_IN_SDS * Math.sqrt(variance) * perStep + 1.5)];
        double ratio = Math.exp(-step * step * precision / 2);
        double decay = ratio * ratio;
        double height = 1;
        for (int k = 0; k < heights.length; k++) {
            heights[k] = height;
            height *= ratio;
            ratio *= decay;
        }
    }

    /** Computes the sums for {@code r = target - slope·L}. */
    void sumAt(double target) {
        if (!(moveTo(target) && sumBand())) {
            sumWide(target);
        }
    }

    /** The sum of {@code share·exp(-r²/2v)} alone. */
    double massAt(double target) {
        if (moveTo(target)) {
            double inverse = 1 / q;
            double up = 1;
            double down = 1;
            double mass = shares[middle];
            for (int k = 1; k < heights.length; k++) {
                up *= q;
                down *= inverse;
                mass += heights[k] * (shares[middle + k] * up + shares[middle - k] * down);
            }
            if (mass >= MIN_SUM) {
                return centre == 0 ? mass : mass * Math.exp(-centre * centre * precision / 2);
            }
        }
        sumWide(target);
        return sum;
    }

    /**
     * Shares out the krill of the last {@link #sumAt} among the classes that account for them.
     *
     * @param pulls padded as the shares are. Each gains its class's krill, over its share
     */
    void shareOut(double krill, double[] pulls) {
        double[] all = wide;
        if (all != null) {
            // A krill whose density is only FLOOR has no gradient, so it is shared equally among the classes.
            for (int i = 0; i < all.length; i++) {
                pulls[all.length + i] += krill * ((all[i] + FLOOR) / sum);
            }
            return;
        }
        double inverse = 1 / q;
        double up = krill / sum;
        double down = up;
        pulls[middle] += up;
        for (int k = 1; k < heights.length; k++) {
            up *= q;
            down *= inverse;
            pulls[middle + k] += heights[k] * up;
            pulls[middle - k] += heights[k] * down;
        }
    }

    /** False if the band would reach beyond the padding. */
    private boolean moveTo(double target) {
        double fromFirst = target - origin;
        double place = fromFirst * perStep + (size + 0.5);
        wide = null;
        if (!(place >= heights.length && place < 3 * size - heights.length)) {
            return false;
        }
        middle = (int) place;
        centre = fromFirst - (middle - size) * step;
        double change = heights.length == 1 ? 0 : centre * step * precision - logQ;
        int way = change < 0 ? 0 : 1;
        if (!(Math.abs(change - changes[way]) < SAME_CHANGE)) {
            changes[way] = change;
            factors[way] = Math.exp(change);
        }
        q *= factors[way] * (1 + (change - changes[way]));
        logQ += change;
        return true;
    }

    /** False if the band holds too little for its sums to be trusted. */
    private boolean sumBand() {
        double inverse = 1 / q;
        double up = 1;
        double down = 1;
        double away = 0;
        double total = shares[middle];
        double first = 0;
        double second = 0;
        for (int k = 1; k < heights.length; k++) {
            up *= q;
            down *= inverse;
            away += step;
            double above = shares[middle + k] * up;
            double below = shares[middle - k] * down;
            double even = heights[k] * (above + below);
            total += even;
            first += heights[k] * away * (below - above);
            second += even * away * away;
        }
        // Those are the powers of r - c.
        double scale = 1 / total;
        double c = centre;
        sum = total;
        logMass = Math.log(total) - c * c * precision / 2;
        meanResidual = c + first * scale;
        meanSquare = (second + c * (2 * first + c * total)) * scale;
        return total >= MIN_SUM;
    }

    private void sumWide(double target) {
        double[] all = sample.heights(target, slope, variance);
        double[] sums = {FLOOR, 0, 0};
        for (int i = 0; i < all.length; i++) {
            double residual = target - slope * sample.lengthMm(i);
            double term = shares[all.length + i] * all[i];
            for (int power = 0; term != 0 && power < sums.length; power++) {
                sums[power] += term;
                term *= residual;
            }
        }
        wide = all;
        sum = sums[0];
        logMass = Math.log(sum);
        meanResidual = sums[1] / sum;
        meanSquare = sums[2] / sum;
    }
}
