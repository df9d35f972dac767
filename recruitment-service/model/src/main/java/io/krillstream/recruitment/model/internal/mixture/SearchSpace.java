package io.krillstream.recruitment.model.internal.mixture;

import io.krillstream.recruitment.model.SpreadModel;
import io.krillstream.statistics.internal.BoundedMinimiser;
import io.krillstream.survey.settings.Range;
import java.util.random.RandomGenerator;

/**
 * Where the search for a mixture may go, by what steps, and from where.
 *
 * @param observedTotal the observed density, summed over the length classes
 */
public record SearchSpace(Mixture mixture, double observedTotal) {
    public static final double MAX_LOGIT = 15;
    private static final double MAX_LOG_WEIGHT = 12;
    private static final double MAX_LOG_TOTAL_SHIFT = 6;
    // A group whose weight is beyond this has next to no gradient, and a search could not bring it back.
    private static final double LIVE_LOGIT = 5;

    // The longest step of a mean, or of a term of the SDs, is its upper bound over this.
    private static final int STEPS_TO_LONGEST_MEAN = 20;
    private static final int STEPS_TO_WIDEST_SD = 8;
    private static final double LOG_TOTAL_STEP = 0.5;
    private static final double DEFAULT_STEP = 1.5;
    private static final double TOLERANCE = 1e-6;

    // The first two are fractions of the way from the lower bound to the upper.
    private static final Range START_CV_FRACTIONS = new Range(0.15, 0.7);
    private static final Range START_SD_FRACTIONS = new Range(0.05, 0.7);
    private static final Range START_LOGITS = new Range(-4, 1.5);
    private static final Range START_LOG_WEIGHTS = new Range(-2.5, 1.5);

    BoundedMinimiser minimiser() {
        double[] lower = new double[mixture.size()];
        double[] upper = new double[mixture.size()];
        double[] maxSteps = new double[mixture.size()];
        for (int index = 0; index < mixture.size(); index++) {
            Range bounds = bounds(index);
            lower[index] = bounds.min();
            upper[index] = bounds.max();
            maxSteps[index] = maxStep(index);
        }
        return new BoundedMinimiser(lower, upper, maxSteps, TOLERANCE);
    }

    double[] randomStart(RandomGenerator random) {
        Range sdFractions = mixture.model() == SpreadModel.CV ? START_CV_FRACTIONS : START_SD_FRACTIONS;
        double[] point = new double[mixture.size()];
        for (int index = 0; index < mixture.logTotalIndex(); index++) {
            Range bounds = mixture.bounds(index);
            double fraction = isMean(index) ? random.nextDouble() : uniform(sdFractions, random);
            point[index] = bounds.min() + fraction * (bounds.max() - bounds.min());
        }
        point[mixture.logTotalIndex()] = Math.log(observedTotal);
        point[mixture.logitIndex()] = uniform(START_LOGITS, random);
        for (int index = mixture.logitIndex() + 1; index < point.length; index++) {
            point[index] = uniform(START_LOG_WEIGHTS, random);
        }
        return point;
    }

    /** A start near the optimum of other data, from which a group that has vanished can return. */
    double[] startNear(double[] optimum) {
        double[] point = optimum.clone();
        point[mixture.logTotalIndex()] = Math.log(observedTotal);
        for (int index = mixture.logitIndex(); index < point.length; index++) {
            point[index] = Math.max(-LIVE_LOGIT, Math.min(LIVE_LOGIT, point[index]));
        }
        return point;
    }

    private Range bounds(int index) {
        if (index < mixture.logTotalIndex()) {
            return mixture.bounds(index);
        }
        if (index == mixture.logTotalIndex()) {
            double logTotal = Math.log(observedTotal);
            return new Range(logTotal - MAX_LOG_TOTAL_SHIFT, logTotal + MAX_LOG_TOTAL_SHIFT);
        }
        if (index == mixture.logitIndex()) {
            return mixture.groups() == 1 ? new Range(0, 0) : new Range(-MAX_LOGIT, MAX_LOGIT);
        }
        return new Range(-MAX_LOG_WEIGHT, MAX_LOG_WEIGHT);
    }

    private double maxStep(int index) {
        if (index == mixture.logTotalIndex()) {
            return LOG_TOTAL_STEP;
        }
        // The step is also the parameter's scale, so one that is fixed at zero needs a step too.
        if (index > mixture.logTotalIndex() || mixture.bounds(index).max() == 0) {
            return DEFAULT_STEP;
        }
        return mixture.bounds(index).max() / (isMean(index) ? STEPS_TO_LONGEST_MEAN : STEPS_TO_WIDEST_SD);
    }

    private boolean isMean(int index) {
        return index < mixture.groups();
    }

    private static double uniform(Range range, RandomGenerator random) {
        return random.nextDouble(range.min(), range.max());
    }
}
