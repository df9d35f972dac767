package io.krillstream.statistics.internal;

import java.util.stream.IntStream;

/** A positive definite picture of an objective's curvature, and the step that it recommends within a box. */
final class QuadraticModel {
    private static final double LEAST_CURVATURE = 1e-9;

    private final double[][] curvature;
    private final double[][] factor;
    private final int size;

    /** Takes over a symmetric matrix. */
    QuadraticModel(double[][] curvature) {
        this.curvature = curvature;
        this.size = curvature.length;
        this.factor = new double[size][size];
        makePositiveDefinite();
    }

    /** Walks towards the model's minimum, holding each parameter that meets its limit on the way. */
    double[] step(double[] gradient, double[] least, double[] most) {
        double[] step = new double[size];
        int[] free = new int[size];
        int count = 0;
        for (int i = 0; i < size; i++) {
            if (least[i] < most[i]) {
                free[count++] = i;
            }
        }
        while (count > 0 && factorise(free, count)) {
            double[] direction = new double[count];
            for (int a = 0; a < count; a++) {
                direction[a] = -gradient[free[a]] - dot(curvature[free[a]], step);
            }
            solve(direction);
            double reach = 1;
            int blocked = -1;
            for (int a = 0; a < count; a++) {
                double room = (direction[a] > 0 ? most[free[a]] : least[free[a]]) - step[free[a]];
                if (direction[a] != 0 && room / direction[a] < reach) {
                    reach = room / direction[a];
                    blocked = a;
                }
            }
            for (int a = 0; a < count; a++) {
                step[free[a]] += reach * direction[a];
            }
            if (blocked < 0) {
                break;
            }
            free[blocked] = free[--count];
        }
        return step;
    }

    /** The BFGS update, with Powell's damping to keep the model positive definite. */
    void update(double[] moved, double[] turned) {
        double[] expected = new double[size];
        for (int i = 0; i < size; i++) {
            expected[i] = dot(curvature[i], moved);
        }
        double modelled = dot(moved, expected);
        double seen = dot(moved, turned);
        if (!(modelled > 0) || !Double.isFinite(seen)) {
            return;
        }
        double trust = seen >= 0.2 * modelled ? 1 : 0.8 * modelled / (modelled - seen);
        double[] damped = new double[size];
        for (int i = 0; i < size; i++) {
            damped[i] = trust * turned[i] + (1 - trust) * expected[i];
        }
        double along = dot(moved, damped);
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                curvature[i][j] += damped[i] * damped[j] / along - expected[i] * expected[j] / modelled;
            }
        }
    }

    /** Raises each diagonal term in proportion to its row, so that well and poorly determined parameters keep scale. */
    private void makePositiveDefinite() {
        int[] all = IntStream.range(0, size).toArray();
        double[] diagonal = new double[size];
        double[] rowSize = new double[size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                if (!Double.isFinite(curvature[i][j])) {
                    curvature[i][j] = i == j ? 1 : 0;
                }
                rowSize[i] += Math.abs(curvature[i][j]);
            }
            diagonal[i] = Math.abs(curvature[i][i]) + LEAST_CURVATURE;
            curvature[i][i] = diagonal[i];
        }
        // Once the shift passes 1 the matrix is diagonally dominant, so this ends.
        for (double shift = 1e-7; !factorise(all, size) && shift < 100; shift *= 5) {
            for (int i = 0; i < size; i++) {
                curvature[i][i] = diagonal[i] + shift * rowSize[i];
            }
        }
    }

    /** Cholesky's factor of the rows and columns named in {@code free}; false if they are not positive definite. */
    private boolean factorise(int[] free, int count) {
        for (int a = 0; a < count; a++) {
            for (int b = 0; b <= a; b++) {
                double sum = curvature[free[a]][free[b]];
                for (int k = 0; k < b; k++) {
                    sum -= factor[a][k] * factor[b][k];
                }
                if (a == b && !(sum > 0)) {
                    return false;
                }
                factor[a][b] = a == b ? Math.sqrt(sum) : sum / factor[b][b];
            }
        }
        return true;
    }

    private void solve(double[] vector) {
        for (int a = 0; a < vector.length; a++) {
            for (int k = 0; k < a; k++) {
                vector[a] -= factor[a][k] * vector[k];
            }
            vector[a] /= factor[a][a];
        }
        for (int a = vector.length - 1; a >= 0; a--) {
            for (int k = a + 1; k < vector.length; k++) {
                vector[a] -= factor[k][a] * vector[k];
            }
            vector[a] /= factor[a][a];
        }
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }
}
