package io.krillstream.recruitment.model.internal.density;

/**
 * What the hauls caught in one length class.
 *
 * @param caught the hauls with a density above zero
 * @param meanLog with {@code squares}, the mean and the sum of squares of the logarithms of those densities
 */
public record ClassCatch(int hauls, int caught, double meanLog, double squares) {
    private static final double MIN_SQUARES = 1e-9;

    /** Summarises log densities (minus infinity for none), each taken a whole number of times. */
    static ClassCatch of(double[] logs, double[] times) {
        double hauls = 0;
        double caught = 0;
        double mean = 0;
        double squares = 0;
        for (int haul = 0; haul < logs.length; haul++) {
            hauls += times[haul];
            if (times[haul] > 0 && logs[haul] > Double.NEGATIVE_INFINITY) {
                caught += times[haul];
                double deviation = logs[haul] - mean;
                mean += deviation * times[haul] / caught;
                squares += times[haul] * deviation * (logs[haul] - mean);
            }
        }
        return new ClassCatch((int) hauls, (int) caught, mean, squares);
    }

    /** Whether the catches are too few, or too alike, to give a variance. */
    public boolean isSparse() {
        return caught < 2 || squares <= MIN_SQUARES;
    }

    /** The hauls that caught none, for each that caught some. */
    public double emptyPerCatch() {
        return (double) (hauls - caught) / caught;
    }

    /** Aitchison's unbiased estimate of the mean density. */
    public double mean() {
        return caught == 0 ? 0 : meanCatch() * caught / hauls;
    }

    /** The standard error of that mean (Pennington 1983). */
    public double standardError() {
        if (caught < 2) {
            return mean();
        }
        double logG = FinneyFunction.at((caught - 1) / 2.0, (caught - 2) * squares / (2.0 * caught)).log();
        double shareOfPairsCaught = caught * (caught - 1.0) / (hauls * (hauls - 1.0));
        double unbiasedSquareOfMean = shareOfPairsCaught * Math.exp(2 * meanLog + logG);
        return Math.sqrt(Math.max(0, mean() * mean() - unbiasedSquareOfMean));
    }

    /** The same estimate among the hauls that caught some. */
    public double meanCatch() {
        if (isSparse()) {
            return Math.exp(meanLog);
        }
        double logG = FinneyFunction.at((caught - 1) / 2.0, (caught - 1) * squares / (4.0 * caught)).log();
        return Math.exp(meanLog + logG);
    }
}
