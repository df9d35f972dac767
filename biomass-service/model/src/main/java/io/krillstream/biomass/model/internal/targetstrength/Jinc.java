package io.krillstream.biomass.model.internal.targetstrength;

import java.util.Arrays;

/** J1(z)/z, the directivity of a cylinder. It is computed an array at a time, as a table needs millions of values. */
final class Jinc {

    // Beyond this the power series loses digits, and Hankel's expansion has enough.
    private static final double SERIES_UP_TO = 14;
    private static final int HANKEL_TERMS = 16;
    private static final double[] COEFFICIENTS = new double[terms(SERIES_UP_TO)];

    static {
        COEFFICIENTS[0] = 0.5;
        for (int m = 1; m < COEFFICIENTS.length; m++) {
            COEFFICIENTS[m] = COEFFICIENTS[m - 1] / (-4.0 * m * (m + 1));
        }
    }

    private Jinc() {}

    /**
     * Fills {@code values} with the function at {@code scale} times each of some rising numbers.
     *
     * @param squares the squares of those numbers
     */
    static void fill(double[] values, double scale, double[] squares) {
        double squaredScale = scale * scale;
        double most = Math.sqrt(squaredScale * squares[squares.length - 1]);
        int terms = terms(Math.min(most, SERIES_UP_TO));
        Arrays.fill(values, 0);
        for (int m = terms - 1; m > 0; m -= 2) {
            double higher = COEFFICIENTS[m];
            double lower = COEFFICIENTS[m - 1];
            for (int j = 0; j < values.length; j++) {
                double square = squaredScale * squares[j];
                values[j] = (values[j] * square + higher) * square + lower;
            }
        }
        for (int j = values.length - 1; j >= 0 && squaredScale * squares[j] > SERIES_UP_TO * SERIES_UP_TO; j--) {
            values[j] = byHankel(Math.sqrt(squaredScale * squares[j]));
        }
    }

    /** An even number, and enough for an error under 1e-10. */
    private static int terms(double z) {
        return 2 * (int) (3.5 + 0.8 * z);
    }

    /** Abramowitz and Stegun (1964), 9.2.5. */
    private static double byHankel(double z) {
        double term = 1;
        double even = 0;
        double odd = 0;
        for (int k = 0; k < HANKEL_TERMS; k += 2) {
            even += term;
            term *= (4 - (2.0 * k + 1) * (2 * k + 1)) / (8 * z * (k + 1));
            odd += term;
            term *= -(4 - (2.0 * k + 3) * (2 * k + 3)) / (8 * z * (k + 2));
        }
        double phase = z - 0.75 * Math.PI;
        return Math.sqrt(2 / (Math.PI * z)) * (even * Math.cos(phase) - odd * Math.sin(phase)) / z;
    }
}
