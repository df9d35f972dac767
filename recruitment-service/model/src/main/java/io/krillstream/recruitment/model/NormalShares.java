package io.krillstream.recruitment.model;

import org.apache.commons.numbers.gamma.Erfc;

/** The share of a normal distribution in each length class, with its slopes in the mean and the SD. */
final class NormalShares {
    private static final double ROOT_HALF = Math.sqrt(0.5);
    private static final double PEAK = 1 / Math.sqrt(2 * Math.PI);

    final double[] share;
    final double[] byMean;
    final double[] bySd;
    private final double[] edgesMm;

    NormalShares(double[] edgesMm) {
        this.edgesMm = edgesMm;
        this.share = new double[edgesMm.length - 1];
        this.byMean = new double[share.length];
        this.bySd = new double[share.length];
    }

    void place(double meanMm, double sdMm) {
        double lastZ = 0;
        double lastTail = 0;
        double lastHeight = 0;
        for (int edge = 0; edge < edgesMm.length; edge++) {
            double z = (edgesMm[edge] - meanMm) / sdMm;
            // Differences of the nearer tail keep their precision far from the mean.
            double tail = Erfc.value(Math.abs(z) * ROOT_HALF) / 2;
            double height = PEAK * Math.exp(-z * z / 2) / sdMm;
            if (edge > 0) {
                share[edge - 1] = lastZ < 0 && z > 0 ? 1 - lastTail - tail : Math.abs(tail - lastTail);
                byMean[edge - 1] = lastHeight - height;
                bySd[edge - 1] = lastZ * lastHeight - z * height;
            }
            lastZ = z;
            lastTail = tail;
            lastHeight = height;
        }
    }
}
