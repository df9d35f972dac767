package io.krillstream.yield.model.internal.recruits;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.hipparchus.special.Beta;
import org.hipparchus.special.Erf;

/**
 * The logarithm of the inverse beta's quantiles, by normal score, on a grid of its two parameters: ln m and ln CV,
 * where {@code X = B/((1 − B)·m)} has the mean 1. A fit needs millions of quantiles, and each costs microseconds, so
 * they are interpolated. A node is worked out when it is first needed, and depends on nothing but its place.
 */
final class QuantileTable {

    static final double MAX_SCORE = 5.75;
    static final double SCORE_STEP = 0.125;
    static final int SCORES = 95;
    static final double MIN_LOG_CV = -5;

    private static final double FIRST_LOG_M = -3.3;
    private static final double LOG_M_STEP = 0.1;
    private static final int LOG_MS = 138;
    private static final double FIRST_LOG_CV = -5.2;
    private static final double LOG_CV_STEP = 0.15;
    private static final int LOG_CVS = 54;
    private static final int MAX_STEPS = 100;
    private static final AtomicReferenceArray<double[]> NODES = new AtomicReferenceArray<>(LOG_MS * LOG_CVS);

    private QuantileTable() {}

    /** Fills in ln X at each score, and its derivatives by ln m and by ln CV unless those arrays are empty. */
    static void interpolate(double logM, double logCv, double[] values, double[] byLogM, double[] byLogCv) {
        double across = (logM - FIRST_LOG_M) / LOG_M_STEP;
        double down = (logCv - FIRST_LOG_CV) / LOG_CV_STEP;
        int row = (int) across;
        int column = (int) down;
        Arrays.fill(values, 0);
        Arrays.fill(byLogM, 0);
        Arrays.fill(byLogCv, 0);
        for (int i = 0; i < 4; i++) {
            for (int j = 0; j < 4; j++) {
                double[] node = node(row + i - 1, column + j - 1);
                add(values, weight(i, across - row) * weight(j, down - column), node);
                add(byLogM, slope(i, across - row) * weight(j, down - column) / LOG_M_STEP, node);
                add(byLogCv, weight(i, across - row) * slope(j, down - column) / LOG_CV_STEP, node);
            }
        }
    }

    /** A score's place among the nodes, which have one to spare at each end. */
    static double placeOf(double score) {
        return 1 + (Math.max(-MAX_SCORE, Math.min(MAX_SCORE - 1e-9, score)) + MAX_SCORE) / SCORE_STEP;
    }

    /** Lagrange's cubic through the nodes -1, 0, 1 and 2, at t. */
    static double weight(int node, double t) {
        return switch (node) {
            case 0 -> -t * (t - 1) * (t - 2) / 6;
            case 1 -> (t + 1) * (t - 1) * (t - 2) / 2;
            case 2 -> -(t + 1) * t * (t - 2) / 2;
            default -> (t + 1) * t * (t - 1) / 6;
        };
    }

    private static double slope(int node, double t) {
        return switch (node) {
            case 0 -> -(3 * t * t - 6 * t + 2) / 6;
            case 1 -> (3 * t * t - 4 * t - 1) / 2;
            case 2 -> -(3 * t * t - 2 * t - 2) / 2;
            default -> (3 * t * t - 1) / 6;
        };
    }

    private static void add(double[] sums, double weight, double[] node) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += weight * node[i];
        }
    }

    private static double[] node(int row, int column) {
        double[] node = NODES.get(row * LOG_CVS + column);
        if (node == null) {
            node = quantiles(FIRST_LOG_M + row * LOG_M_STEP, FIRST_LOG_CV + column * LOG_CV_STEP);
            NODES.set(row * LOG_CVS + column, node);
        }
        return node;
    }

    /** From the median outwards, each quantile of the log odds starting from the two before it. */
    private static double[] quantiles(double logM, double logCv) {
        double m = Math.exp(logM);
        double c = (1 + m) / (m * Math.exp(2 * logCv));
        double alpha = m * (c + 1);
        double beta = c + 2;
        int middle = SCORES / 2;
        double[] logOdds = new double[SCORES];
        logOdds[middle] = lowerQuantile(alpha, beta, 0, Math.log(alpha / beta));
        for (int step = 1; step <= middle; step++) {
            double below = step == 1 ? logOdds[middle] : 2 * logOdds[middle - step + 1] - logOdds[middle - step + 2];
            double above = step == 1 ? logOdds[middle] : 2 * logOdds[middle + step - 1] - logOdds[middle + step - 2];
            logOdds[middle - step] = lowerQuantile(alpha, beta, step * SCORE_STEP, below);
            // The upper tail is the lower one of 1 - B, which keeps its digits.
            logOdds[middle + step] = -lowerQuantile(beta, alpha, step * SCORE_STEP, -above);
        }
        return Arrays.stream(logOdds).map(value -> value - logM).toArray();
    }

    /** Newton's method on the logarithm of the distribution function, which is concave in the log odds. */
    private static double lowerQuantile(double alpha, double beta, double scoreBelow, double start) {
        double logShare = Math.log(Erf.erfc(scoreBelow / Math.sqrt(2)) / 2);
        double logBeta = Beta.logBeta(alpha, beta);
        double y = start;
        for (int step = 0; step < MAX_STEPS; step++) {
            double logBelow = Math.log(Beta.regularizedBeta(1 / (1 + Math.exp(-y)), alpha, beta, 1e-12));
            double logDensity = -alpha * Math.log1p(Math.exp(-y)) - beta * Math.log1p(Math.exp(y)) - logBeta;
            y -= (logBelow - logShare) * Math.exp(logBelow - logDensity);
            if (Math.abs(logBelow - logShare) < 1e-4) {
                return y;
            }
        }
        throw new IllegalStateException("no quantile of the beta distribution with " + alpha + " and " + beta);
    }
}
