package io.krillstream.statistics.internal;

/** A positive definite approximation to an objective's Hessian, and the step that it recommends within a box. */
final class QuadraticModel {
    private static final double MIN_CURVATURE = 1e-9;
    private static final double MIN_SHIFT = 1e-7;
    private static final double SHIFT_GROWTH = 5;

    private final double[][] curvature;
    private final double[][] cholesky;
    private final int size;
    // The parameters that the last factor is of, and how many of its rows still hold.
    private final int[] factored;
    private int rowsFactored;
    private final double[] diagonal;
    private final double[] rowSize;
    private double lastShift;

    /** The model is unusable until {@link #set} is called. */
    QuadraticModel(int size) {
        this.size = size;
        this.curvature = Matrices.zeros(size, size);
        this.cholesky = Matrices.zeros(size, size);
        this.factored = new int[size];
        this.diagonal = new double[size];
        this.rowSize = new double[size];
    }

    /**
     * Takes a Hessian, made symmetric and scaled. Only the rows and columns of parameters that are not held are read.
     *
     * @param held for a parameter that is held, the curvature to give it, with no tie to the others. Otherwise zero
     */
    void set(double[][] hessian, double[] scales, double[] held) {
        int[] free = new int[size];
        int count = 0;
        for (int i = 0; i < size; i++) {
            double[] row = curvature[i];
            rowSize[i] = 0;
            for (int j = 0; j < i; j++) {
                double term = held[i] + held[j] == 0 ? (hessian[i][j] + hessian[j][i]) * scales[i] * scales[j] / 2 : 0;
                term = Double.isFinite(term) ? term : 0;
                row[j] = term;
                curvature[j][i] = term;
                rowSize[i] += Math.abs(term);
                rowSize[j] += Math.abs(term);
            }
            double own = held[i] == 0 ? Math.abs(hessian[i][i]) * scales[i] * scales[i] : held[i];
            own = Double.isFinite(own) ? own : 1;
            rowSize[i] += own;
            diagonal[i] = own + MIN_CURVATURE;
            row[i] = diagonal[i];
            if (held[i] == 0) {
                free[count++] = i;
            }
        }
        makePositiveDefinite(free, count);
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
        boolean moved = false;
        while (count > 0 && factorise(free, count)) {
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
            moved = true;
        }
        return step;
    }

    /**
     * The BFGS update, with Powell's damping to keep the model positive definite. In Nocedal and Wright's procedure
     * 18.2 the two changes are s and y, the modelled change is Bs, the damping is θ and the damped change is r.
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
        rowsFactored = 0;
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

    /**
     * Raises each diagonal term in proportion to its row, so that well and poorly determined parameters keep scale. The
     * shift that one iteration needs is a guide to the next one's.
     */
    private void makePositiveDefinite(int[] free, int count) {
        double shift = 0;
        rowsFactored = 0;
        // Once the shift passes 1 the matrix is diagonally dominant, so this ends.
        while (!factorise(free, count) && shift < 100) {
            shift = shift == 0 ? Math.max(MIN_SHIFT, lastShift / SHIFT_GROWTH) : shift * SHIFT_GROWTH;
            rowsFactored = 0;
            for (int a = 0; a < count; a++) {
                int i = free[a];
                curvature[i][i] = diagonal[i] + shift * rowSize[i];
            }
        }
        lastShift = shift;
    }

    /**
     * Cholesky's factor of the rows and columns named in {@code free}, with its diagonal inverted; false if they are
     * not positive definite. The rows that the last factor has already are kept.
     */
    private boolean factorise(int[] free, int count) {
        int kept = 0;
        while (kept < count && kept < rowsFactored && factored[kept] == free[kept]) {
            kept++;
        }
        rowsFactored = kept;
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
            factored[rowsFactored++] = free[a];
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
