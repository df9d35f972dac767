package io.krillstream.growth.model.trajectory;

import io.krillstream.survey.settings.Range;

/** {@code ln(1 + IGR) = u(month) + v(month)·(40/L - 1) + s(1/L)}, each a cubic spline. */
final class SplineSurface implements IgrSurface {
    static final Range LENGTHS_MM = new Range(26, 62);
    static final CubicBasis MONTHS = new CubicBasis(Season.IGR_MONTHS, 7);
    static final CubicBasis INVERSE_LENGTHS = new CubicBasis(new Range(1 / LENGTHS_MM.max(), 1 / LENGTHS_MM.min()), 6);
    static final int COEFFICIENTS = 2 * MONTHS.size() + INVERSE_LENGTHS.size();

    /**
     * The paper's coefficients are unpublished. These are what {@link SurfaceCalibration} gives for the 26 and 30 mm
     * columns of its Table 2.
     */
    static final SplineSurface DEFAULT = new SplineSurface(
            0.119889, 0.080019, 0.040183, 0.014682, -0.007180, -0.021273, -0.020826, 0.192276, 0.104912, 0.025962,
            -0.016135, -0.045898, -0.076141, -0.101607, 0.052296, -0.032201, 0.006062, 0.046020, 0.046231, 0.085520);

    private static final double PIVOT_MM = 40;

    private final double[] coefficients;

    SplineSurface(double... coefficients) {
        this.coefficients = coefficients.clone();
    }

    double[] coefficients() {
        return coefficients.clone();
    }

    @Override
    public double igr(double month, double lengthMm) {
        double inverse = 1 / CubicBasis.clamp(lengthMm, LENGTHS_MM);
        return Math.exp(MONTHS.value(month, coefficients, 0)
                        + MONTHS.value(month, coefficients, MONTHS.size()) * (PIVOT_MM * inverse - 1)
                        + INVERSE_LENGTHS.value(inverse, coefficients, 2 * MONTHS.size()))
                - 1;
    }

    @Override
    public Range lengthsMm() {
        return LENGTHS_MM;
    }
}
