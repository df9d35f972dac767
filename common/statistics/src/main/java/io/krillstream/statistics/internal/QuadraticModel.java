package io.krillstream.statistics.internal;

/** A positive definite approximation to an objective's Hessian, and the step that it recommends within a box. */
final class QuadraticModel {
    private static final double LEAST_CURVATURE = 1e-9;

    private final double[][] curvature;
    private final double[][] cholesky;
    private final int size;

    /** Takes over a symmetric matrix. */
    QuadraticModel(double[][] curvature) {
        this.curvature = curvature;
        this.size = curvature.length;
        this.cholesky = new double[size][size];
        makePositiveDefinite();
    }

    /** Walks towards the model's minimum, holding each parameter that meets its limit on the way. */
    double[] step(double[] gradient, double[] leastStep, double[] mostStep) {
        double[] step = new double[size];
        int[] free = new int[size];
        int count = 0;
        for (int i = 0; i < size; i++) {
            if (leastStep[i] < mostStep[i]) {
                free[count++] = i;
            }
        }
        int kept = 0;
        boolean moved = false;
        while (count > 0 && factorise(free, kept, count)) {
            double[] direction = new double[count];
            for (int a = 0; a < count; a++) {
                direction[a] = -gradient[free[a]] - (moved ? dot(curvature[free[a]], step) : 0);
            }
            solve(direction);
            double stepFraction = 1;
            int blocked = -1;
            for (int a = 0; a < count; a++) {
                double roomToBound = (direction[a] > 0 ? mostStep[free[a]] : leastStep[free[a]]) - step[free[a]];
                if (direction[a] != 0 && roomToBound / direction[a] < stepFraction) {
                    stepFraction = roomToBound / direction[a];
                    blocked = a;
                }
            }
            for (int a = 0; a < count; a++) {
                step[free[a]] += stepFraction * direction[a];
            }
            if (blocked < 0) {
                break;
            }
            free[blocked] = free[--count];
            kept = blocked;
            moved = true;
        }
        return step;
    }

    /**
     * The BFGS update, with Powell's damping to keep the model positive definite. In Nocedal and Wright's procedure 18.2
     * the two changes are s and y, the modelled change is Bs, the damping is θ and the damped change is r.
     */
    void update(double[] pointChange, double[] gradientChange) {
        double[] modelledChange = new double[size];
        for (int i = 0; i < size; i++) {
            modelledChange[i] = dot(curvature[i], pointChange);
        }
        double modelledCurvature = dot(pointChange, modelledChange);
        double observedCurvature = dot(pointChange, gradientChange);
        if (!(modelledCurvature > 0) || !Double.isFinite(observedCurvature)) {
            return;
        }
        double damping = observedCurvature >= 0.2 * modelledCurvature
                ? 1
                : 0.8 * modelledCurvature / (modelledCurvature - observedCurvature);
        double[] dampedChange = new double[size];
        for (int i = 0; i < size; i++) {
            dampedChange[i] = damping * gradientChange[i] + (1 - damping) * modelledChange[i];
        }
        double dampedCurvature = dot(pointChange, dampedChange);
        for (int i = 0; i < size; i++) {
            double[] row = curvature[i];
            double gained = dampedChange[i] / dampedCurvature;
            double lost = modelledChange[i] / modelledCurvature;
            for (int j = 0; j <= i; j++) {
                row[j] += gained * dampedChange[j] - lost * modelledChange[j];
                curvature[j][i] = row[j];
            }
        }
    }

    /** Raises each diagonal term in proportion to its row, so that well and poorly determined parameters keep scale. */
    private void makePositiveDefinite() {
        int[] all = new int[size];
        double[] diagonal = new double[size];
        double[] rowSize = new double[size];
        for (int i = 0; i < size; i++) {
            all[i] = i;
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
        for (double shift = 1e-7; !factorise(all, 0, size) && shift < 100; shift *= 5) {
            for (int i = 0; i < size; i++) {
                curvature[i][i] = diagonal[i] + shift * rowSize[i];
            }
        }
    }

    /**
     * Cholesky's factor of the rows and columns named in {@code free}, with its diagonal inverted; false if they are not
     * positive definite.
     *
     * @param kept how many rows are those of the last factor
     */
    private boolean factorise(int[] free, int kept, int count) {
        for (int a = kept; a < count; a++) {
            double[] row = cholesky[a];
            double[] given = curvature[free[a]];
            double left = given[free[a]];
            for (int b = 0; b < a; b++) {
                double[] earlier = cholesky[b];
                double sum = given[free[b]];
                for (int k = 0; k < b; k++) {
                    sum -= row[k] * earlier[k];
                }
                row[b] = sum * earlier[b];
                left -= row[b] * row[b];
            }
            if (!(left > 0)) {
                return false;
            }
            row[a] = 1 / Math.sqrt(left);
        }
        return true;
    }

    /** Solves in place with the last factor, by forward and then back substitution. */
    private void solve(double[] vector) {
        for (int a = 0; a < vector.length; a++) {
            double[] row = cholesky[a];
            double sum = vector[a];
            for (int k = 0; k < a; k++) {
                sum -= row[k] * vector[k];
            }
            vector[a] = sum * row[a];
        }
        for (int a = vector.length - 1; a >= 0; a--) {
            double[] row = cholesky[a];
            double solved = vector[a] * row[a];
            vector[a] = solved;
            for (int k = 0; k < a; k++) {
                vector[k] -= row[k] * solved;
            }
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
