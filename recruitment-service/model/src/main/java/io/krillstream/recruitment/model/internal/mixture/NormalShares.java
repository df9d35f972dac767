package io.krillstream.recruitment.model.internal.mixture;

import java.util.Arrays;

/** The share of a normal distribution in each length class, with its slopes in the mean and the SD. */
public final class NormalShares {
    private static final double PEAK = 1 / Math.sqrt(2 * Math.PI);

    record Slopes(double byMean, double bySd, double byFactor) {}

    /** Second derivatives: in the mean twice, in the mean and the SD, and in the SD twice. */
    record Bends(double inMean, double inBoth, double inSd) {}

    final double[] share;

    private final double[] edgesMm;
    private final double[] heights;
    private double meanMm;
    private double perMm;
    private final double widthMm;

    NormalShares(double[] edgesMm) {
        this.edgesMm = edgesMm;
        this.share = new double[edgesMm.length - 1];
        this.heights = new double[edgesMm.length];
        this.widthMm = edgesMm[share.length / 2 + 1] - edgesMm[share.length / 2];
    }

    /** The share in each class of a normal distribution, for use outside a search. */
    public static double[] of(double[] edgesMm, double meanMm, double sdMm) {
        NormalShares shares = new NormalShares(edgesMm);
        shares.place(meanMm, sdMm);
        return shares.share;
    }

    /** Fills in the shares of this distribution, outwards from its mean. */
    void place(double mean, double sdMm) {
        if (mean == meanMm && 1 / sdMm == perMm) {
            return;
        }
        meanMm = mean;
        perMm = 1 / sdMm;
        int found = Arrays.binarySearch(edgesMm, mean);
        int above = found < 0 ? -found - 1 : found;
        double decay = Math.exp(-widthMm * widthMm * perMm * perMm);
        double upperTail = side(above, 1, decay);
        double lowerTail = side(above - 1, -1, decay);
        if (above > 0 && above < edgesMm.length) {
            share[above - 1] = 1 - lowerTail - upperTail;
        }
    }

    /**
     * The slopes of a sum over the classes, in the mean, the SD and the log of a factor on all shares.
     *
     * @param byShare its slope in each share, and a zero after those
     */
    Slopes slopesOf(double[] byShare) {
        double byMean = 0;
        double bySd = 0;
        double byFactor = 0;
        double before = 0;
        for (int edge = 0; edge < edgesMm.length; edge++) {
            double here = byShare[edge];
            double moved = (here - before) * heights[edge];
            byMean += moved;
            bySd += moved * (edgesMm[edge] - meanMm);
            byFactor += edge < share.length ? here * share[edge] : 0;
            before = here;
        }
        return new Slopes(byMean * perMm, bySd * perMm * perMm, byFactor);
    }

    /** The second derivatives of the sum that {@link #slopesOf} is about. */
    Bends bendsOf(double[] byShare) {
        double zeroth = 0;
        double first = 0;
        double second = 0;
        double third = 0;
        double before = 0;
        for (int edge = 0; edge < edgesMm.length; edge++) {
            double z = (edgesMm[edge] - meanMm) * perMm;
            double moved = (byShare[edge] - before) * heights[edge];
            zeroth += moved;
            first += moved * z;
            second += moved * z * z;
            third += moved * z * z * z;
            before = byShare[edge];
        }
        double scale = perMm * perMm;
        return new Bends(first * scale, (second - zeroth) * scale, (third - 2 * first) * scale);
    }

    /** Writes each share and its derivatives in the mean and the SD, times a density and the class's factor. */
    void writeSlopes(double density, double[] factors, double[] byMean, double[] bySd, double[] byFactor) {
        double below = heights[0] * (edgesMm[0] - meanMm) * perMm;
        for (int j = 0; j < share.length; j++) {
            double above = heights[j + 1] * (edgesMm[j + 1] - meanMm) * perMm;
            double factor = density * factors[j];
            byMean[j] = (heights[j] - heights[j + 1]) * perMm * factor;
            bySd[j] = (below - above) * perMm * factor;
            byFactor[j] = share[j] * factor;
            below = above;
        }
    }

    /**
     * Goes from the edge next to the mean to the last on its side, and returns the tail beyond the first. Differences
     * of the nearer tail keep their precision far from the mean. On even edges each height is its neighbour times a
     * ratio, and each ratio is the last times a constant.
     */
    private double side(int first, int direction, double decay) {
        double signedPerMm = direction * perMm;
        double step = widthMm * perMm;
        int inwards = direction > 0 ? 1 : 0;
        int end = direction > 0 ? edgesMm.length : -1;
        double nextEvenMm = Double.NaN;
        double height = 0;
        double ratio = 0;
        double firstTail = 0;
        double lastTail = 0;
        for (int edge = first; edge != end; edge += direction) {
            double z = (edgesMm[edge] - meanMm) * signedPerMm;
            double tail = 0;
            if (z >= MillsRatio.REACH) {
                height = 0;
            } else {
                if (edgesMm[edge] == nextEvenMm) {
                    height *= ratio;
                    ratio *= decay;
                } else {
                    height = height(z);
                    ratio = edge + direction == end ? 0 : Math.exp(-(z + step / 2) * step);
                }
                tail = height * MillsRatio.at(z);
            }
            heights[edge] = height;
            if (edge == first) {
                firstTail = tail;
            } else {
                share[edge - inwards] = lastTail - tail;
            }
            lastTail = tail;
            nextEvenMm = edgesMm[edge] + direction * widthMm;
        }
        return firstTail;
    }

    private static double height(double z) {
        return PEAK * Math.exp(-z * z / 2);
    }
}
