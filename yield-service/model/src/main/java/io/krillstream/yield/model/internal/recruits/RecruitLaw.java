package io.krillstream.yield.model.internal.recruits;

import java.util.stream.IntStream;
import org.hipparchus.special.Erf;

/**
 * One run's natural mortality, and the CV of its yearly recruits. Those have the mean 1, and an inverse beta
 * distribution.
 */
public record RecruitLaw(double mortality, double cv) {

    private static final int STRATA = 1024;
    private static final double[] NONE = new double[0];
    private static final double[] MIDDLES = IntStream.range(0, STRATA)
            .mapToDouble(i -> Math.sqrt(2) * Erf.erfInv((2 * i + 1.0) / STRATA - 1))
            .toArray();

    /** The numbers of recruits at some normal scores, where there are so many age classes. */
    public double[] at(double[] scores, int classes) {
        double[] curve = new double[QuantileTable.SCORES];
        QuantileTable.interpolate(logM(mortality, classes), Math.log(cv), curve, NONE, NONE);
        double[] recruits = new double[scores.length];
        for (int i = 0; i < scores.length; i++) {
            double place = QuantileTable.placeOf(scores[i]);
            double sum = 0;
            for (int node = 0; node < 4; node++) {
                sum += QuantileTable.weight(node, place - (int) place) * curve[(int) place + node - 1];
            }
            recruits[i] = Math.exp(sum);
        }
        return recruits;
    }

    /** The middles of 1,024 equally likely parts of the distribution, to draw from where only a median is wanted. */
    public double[] strata(int classes) {
        return at(MIDDLES, classes);
    }

    /** m is the ratio of the first class to all the older ones, in a stock with steady recruits. */
    static double logM(double mortality, int classes) {
        double survival = Math.exp(-mortality);
        double older = 0;
        for (int k = 1; k < classes; k++) {
            older = survival * (1 + older);
        }
        return -Math.log(older);
    }
}
