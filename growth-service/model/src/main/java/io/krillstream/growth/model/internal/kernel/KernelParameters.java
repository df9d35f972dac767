package io.krillstream.growth.model.internal.kernel;

/**
 * Where each parameter stands in the vector that the search moves, and in its gradient.
 *
 * <p>The vector has the increment at {@link #PIVOT_MM} in place of α, which decorrelates it from β. It has variances in
 * place of h and σ, so that the gradient does not vanish at σ = 0, where many fits end.
 */
public final class KernelParameters {
    static final double PIVOT_MM = 40;

    static final int INCREMENT = 0;
    static final int BETA = 1;
    static final int H_SQUARED = 2;
    static final int SIGMA_SQUARED = 3;
    /** In the vector of one interval, γ of its {@link Survival} comes last. */
    static final int GAMMA = 4;
    /** In that of a whole fit, the change in the increment for each unit of the covariate comes next. */
    static final int COVARIATE_SLOPE = 4;
    /** A fit that seeks each interval's γ then has those. */
    static final int FIRST_GAMMA = 5;

    private KernelParameters() {}

    /** The growth of a krill of this length, at the covariate's mean if there is one. */
    public static double incrementMm(double[] point, double lengthMm) {
        return alpha(point) + (point[BETA] - 1) * lengthMm;
    }

    public static double covariateSlope(double[] point) {
        return point[COVARIATE_SLOPE];
    }

    static double alpha(double[] point) {
        return point[INCREMENT] + PIVOT_MM * (1 - point[BETA]);
    }
}
