package io.krillstream.benchmarks.hipparchus;

import io.krillstream.statistics.internal.Objective;
import java.util.Arrays;
import org.hipparchus.random.RandomDataGenerator;

/**
 * A problem like the recruitment fit: the Poisson deviance, halved, of five normal age groups against a simulated
 * length frequency. Its parameters are the five mean lengths, the logarithms of the five numbers, and a shared CV.
 */
final class SimulatedMixture implements Objective {
    static final double[] LOWER = {16, 30, 41, 49, 53, 0, 0, 0, 0, 0, 0.03};
    static final double[] UPPER = {28, 40, 48, 52, 56, 10, 10, 10, 10, 10, 0.2};
    static final double[] MAX_STEP = {1.5, 2, 2.5, 2.5, 3, 1.5, 1.5, 1.5, 1.5, 1.5, 0.025};

    private static final int GROUPS = 5;
    private static final int CV = 2 * GROUPS;
    private static final double[] TRUTH = {24, 35, 44, 50, 54, 6.7, 6.4, 5.8, 5.1, 4.6, 0.07};
    private static final int FIRST_MM = 10;
    // Keeps the logarithm finite in a class that no group reaches.
    private static final double BACKGROUND = 1e-3;

    private final double[] counts = new double[56];
    private long evaluations;

    SimulatedMixture(RandomDataGenerator random) {
        for (int j = 0; j < counts.length; j++) {
            for (int group = 0; group < GROUPS; group++) {
                counts[j] += random.nextPoisson(BACKGROUND / GROUPS + expected(TRUTH, group, FIRST_MM + j));
            }
        }
    }

    /** Anywhere in the box for the means and the CV, and within a factor of a few for the numbers. */
    static double[] randomStart(RandomDataGenerator random) {
        double[] start = new double[LOWER.length];
        Arrays.setAll(
                start, i -> i < GROUPS || i == CV ? random.nextUniform(LOWER[i], UPPER[i]) : random.nextUniform(5, 7));
        return start;
    }

    long evaluations() {
        return evaluations;
    }

    @Override
    public double evaluate(double[] point, double[] gradient) {
        evaluations++;
        Arrays.fill(gradient, 0);
        double[] byGroup = new double[GROUPS];
        double halfDeviance = 0;
        for (int j = 0; j < counts.length; j++) {
            double lengthMm = FIRST_MM + j;
            double expected = BACKGROUND;
            for (int group = 0; group < GROUPS; group++) {
                byGroup[group] = expected(point, group, lengthMm);
                expected += byGroup[group];
            }
            halfDeviance += expected - counts[j] + (counts[j] > 0 ? counts[j] * Math.log(counts[j] / expected) : 0);
            for (int group = 0; group < GROUPS; group++) {
                double byLogNumber = (1 - counts[j] / expected) * byGroup[group];
                double z = (lengthMm - point[group]) / (point[CV] * point[group]);
                gradient[group] += byLogNumber * (z * z - 1 + z / point[CV]) / point[group];
                gradient[GROUPS + group] += byLogNumber;
                gradient[CV] += byLogNumber * (z * z - 1) / point[CV];
            }
        }
        return halfDeviance;
    }

    private static double expected(double[] point, int group, double lengthMm) {
        double sdMm = point[CV] * point[group];
        double z = (lengthMm - point[group]) / sdMm;
        return Math.exp(point[GROUPS + group] - z * z / 2) / (sdMm * Math.sqrt(2 * Math.PI));
    }
}
