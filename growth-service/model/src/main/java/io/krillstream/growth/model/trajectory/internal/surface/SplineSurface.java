package io.krillstream.growth.model.trajectory.internal.surface;

import io.krillstream.growth.model.trajectory.internal.calendar.Season;
import io.krillstream.survey.settings.Range;

/** {@code ln(1 + IGR) = u(month) + v(month)·(40/L - 1) + s(1/L)}, each a cubic spline. */
@SuppressWarnings("ArrayRecordComponent")
public record SplineSurface(double... coefficients) implements IgrSurface {
    public static final Range LENGTHS_MM = new Range(26, 62);
    /** The published trajectories that are allowed to shrink end here. */
    public static final Range SHRINKING_LENGTHS_MM = new Range(26, 55);

    public static final CubicBasis MONTHS = new CubicBasis(Season.IGR_MONTHS, 7);
    public static final CubicBasis INVERSE_LENGTHS =
            new CubicBasis(new Range(1 / LENGTHS_MM.max(), 1 / LENGTHS_MM.min()), 6);

    /**
     * The paper's coefficients are unpublished. These are what the tests' {@code SurfaceCalibration} gives for the 26
     * and 30 mm columns of its Table 2.
     */
    public static final SplineSurface DEFAULT = new SplineSurface(
            0.115196, 0.079581, 0.039798, 0.012473, -0.004467, -0.022242, -0.022367, 0.260011, 0.119925, 0.001538,
            -0.022749, -0.040411, -0.078916, -0.092579, 0.004699, -0.028102, 0.002526, 0.052568, 0.035167, 0.130469);

    private static final double PIVOT_MM = 40;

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
