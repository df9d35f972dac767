package io.krillstream.growth.model.trajectory.internal.surface;

import io.krillstream.statistics.internal.ScannedMinimum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.stat.StatUtils;

/**
 * A linear mixed model by REML, with blocks of coefficients that are each random with a variance of their own, and a
 * random intercept for each group. The intercepts are absorbed, so the work does not grow with the square of their
 * number.
 */
public final class PenalisedRegression {
    private static final double LOG_RATIO_REACH = 16;
    private static final int MAX_ROUNDS = 30;

    private record Group(int size, RealMatrix meanProducts) {}

    /** The equations with the response as their last column, and the criterion to minimise. */
    private record Solution(RealMatrix equations, double squares, double criterion) {}

    private final int fixed;
    private final int[] blocks;
    private final int columns;
    private final List<Group> groups = new ArrayList<>();
    private final double[] logRatios;
    private final RealVector coefficients;
    private final RealMatrix covariance;
    private final double variance;
    private RealMatrix within;
    private int rows;

    /**
     * Fits. Throws a {@link MathRuntimeException} if the fixed columns are not independent.
     *
     * @param byGroup rows of the fixed columns, then each block's, then the response
     * @param blocks the width of each block
     */
    PenalisedRegression(List<double[][]> byGroup, int fixed, int... blocks) {
        this.fixed = fixed;
        this.blocks = blocks.clone();
        this.columns = fixed + Arrays.stream(blocks).sum();
        this.within = MatrixUtils.createRealMatrix(columns + 1, columns + 1);
        this.logRatios = new double[blocks.length + 1];
        byGroup.forEach(this::add);

        double criterion = solve().criterion();
        for (int round = 0; round < MAX_ROUNDS; round++) {
            for (int i = 0; i < logRatios.length; i++) {
                int which = i;
                logRatios[i] = ScannedMinimum.of(
                        trial -> {
                            logRatios[which] = trial;
                            return solve().criterion();
                        },
                        -LOG_RATIO_REACH,
                        LOG_RATIO_REACH,
                        2);
            }
            double before = criterion;
            criterion = solve().criterion();
            if (before - criterion < 1e-5) {
                break;
            }
        }
        Solution best = solve();
        DecompositionSolver solver = cholesky(best.equations()).getSolver();
        this.variance = best.squares() / (rows - fixed);
        this.coefficients =
                solver.solve(best.equations().getColumnVector(columns).getSubVector(0, columns));
        this.covariance = solver.getInverse().scalarMultiply(variance);
    }

    double predict(double[] row) {
        return coefficients.dotProduct(new ArrayRealVector(row, false));
    }

    double standardError(double[] row) {
        RealVector vector = new ArrayRealVector(row, false);
        return Math.sqrt(vector.dotProduct(covariance.operate(vector)));
    }

    public double residualSd() {
        return Math.sqrt(variance);
    }

    public double groupSd() {
        return Math.sqrt(variance * Math.exp(logRatios[blocks.length]));
    }

    private void add(double[][] group) {
        RealMatrix data = new Array2DRowRealMatrix(group);
        RealVector mean = new ArrayRealVector(IntStream.rangeClosed(0, columns)
                .mapToDouble(j -> StatUtils.mean(data.getColumn(j)))
                .toArray());
        RealMatrix centred = data.subtract(new ArrayRealVector(group.length, 1).outerProduct(mean));
        within = within.add(centred.transposeMultiply(centred));
        groups.add(new Group(group.length, mean.outerProduct(mean)));
        rows += group.length;
    }

    private Solution solve() {
        double[][] sums = within.getData();
        double logDeterminant = 0;
        for (Group group : groups) {
            double inflation = 1 + group.size() * Math.exp(logRatios[blocks.length]);
            logDeterminant += Math.log(inflation);
            for (int i = 0; i <= columns; i++) {
                for (int j = 0; j <= columns; j++) {
                    sums[i][j] +=
                            group.size() / inflation * group.meanProducts().getEntry(i, j);
                }
            }
        }
        int column = fixed;
        for (int block = 0; block < blocks.length; block++) {
            for (int i = 0; i < blocks[block]; i++, column++) {
                sums[column][column] += Math.exp(-logRatios[block]);
                logDeterminant += logRatios[block];
            }
        }
        RealMatrix equations = new Array2DRowRealMatrix(sums, false);
        CholeskyDecomposition factor = cholesky(equations);
        for (int i = 0; i < columns; i++) {
            logDeterminant += 2 * Math.log(factor.getLT().getEntry(i, i));
        }
        RealVector right = equations.getColumnVector(columns).getSubVector(0, columns);
        double squares = Math.max(
                1e-12 * sums[columns][columns],
                sums[columns][columns] - right.dotProduct(factor.getSolver().solve(right)));
        return new Solution(equations, squares, (rows - fixed) * Math.log(squares) + logDeterminant);
    }

    private CholeskyDecomposition cholesky(RealMatrix equations) {
        return new CholeskyDecomposition(equations.getSubMatrix(0, columns - 1, 0, columns - 1), 1e-9, 1e-12);
    }
}
