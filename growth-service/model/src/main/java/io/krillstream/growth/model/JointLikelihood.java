package io.krillstream.growth.model;

import io.krillstream.statistics.internal.Objective;
import java.util.Arrays;
import java.util.List;

/** The sum of several intervals' kernel likelihoods. A fifth parameter, if there is one, is the slope on a covariate. */
record JointLikelihood(List<Interval> intervals) implements Objective {
    static final int SLOPE = 4;
    private static final double NUDGE = 1e-6;

    @Override
    public double evaluate(double[] point, double[] gradient) {
        Arrays.fill(gradient, 0);
        double[] own = new double[SLOPE];
        double beta = point[1];
        double sum = 0;
        for (Interval interval : intervals) {
            sum += new KernelLikelihood(interval.samples()).evaluate(interval.own(point), own);
            double stretch = interval.stretch(beta);
            double stretchSlope = (interval.stretch(beta + NUDGE) - interval.stretch(beta - NUDGE)) / (2 * NUDGE);
            gradient[0] += own[0] * stretch;
            gradient[1] += own[0] * interval.increment(point) * stretchSlope
                    + own[1] * interval.ratio() * Math.pow(beta, interval.ratio() - 1);
            gradient[2] += own[2];
            gradient[3] += own[3] * interval.ratio();
            if (point.length > SLOPE) {
                gradient[SLOPE] += own[0] * stretch * interval.covariate();
            }
        }
        return sum;
    }
}
