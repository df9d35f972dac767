package io.krillstream.statistics.internal;

/** Small matrices for inner loops. */
public final class Matrices {
    private Matrices() {}

    /** Row by row, since Java leaves compiled code to make an array of two dimensions, which takes many times as long. */
    public static double[][] zeros(int rows, int columns) {
        double[][] matrix = new double[rows][];
        for (int row = 0; row < rows; row++) {
            matrix[row] = new double[columns];
        }
        return matrix;
    }
}
