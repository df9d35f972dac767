package io.krillstream.growth.model;

/**
 * Two legs within a fit of several such pairs, which share one von Bertalanffy curve.
 *
 * @param ratio its length in time, over that of the interval which the fit's parameters describe
 * @param covariate in a fit across surveys, the standardised value that growth is a line in
 */
record Interval(Samples samples, double ratio, double covariate) {
    /** How many times the increment of the reference interval a krill grows in this one. */
    double stretch(double beta) {
        double log = Math.log(beta);
        return ratio == 1 || Math.abs(log) < 1e-12 ? ratio : Math.expm1(ratio * log) / Math.expm1(log);
    }

    /** This interval's parameters for {@link KernelLikelihood}. Growth varies as a random walk, so σ² goes with time. */
    double[] own(double[] point) {
        return new double[] {increment(point) * stretch(point[1]), Math.pow(point[1], ratio), point[2], point[3] * ratio
        };
    }

    double increment(double[] point) {
        return point[0] + (point.length > JointLikelihood.SLOPE ? point[JointLikelihood.SLOPE] * covariate : 0);
    }
}
