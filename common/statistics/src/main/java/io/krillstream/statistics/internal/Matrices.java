package io.krillstream.statistics.internal;

/** Small matrices for inner loops. */
public final class Matrices {
    private Matrices() {}

    /** Allocates row by row, because the JVM allocates {@code new double[m][n]} in a much slower runtime call. */
    public static double[][] zeros(int rows, int columns) {
        double[][] matrix = new double[rows][];
        for (int row = 0; row < rows; row++) {
            matrix[row] = new double[columns];
        }
        return matrix;
    }
}
