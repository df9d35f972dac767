package io.krillstream.biomass.model.internal.limits;

import io.krillstream.statistics.Limits;

/**
 * The error of a positive estimate, from one source or several.
 *
 * @param ratios its limits, as multiples of the estimate
 */
public record RelativeError(double cv, Limits ratios) {
    double squaredCv() {
        return cv * cv;
    }

    /** With another, independent source. The squared CVs add, and so do the squared logarithms of each side's ratios. */
    RelativeError and(RelativeError other) {
        return new RelativeError(
                Math.hypot(cv, other.cv),
                new Limits(
                        Math.exp(-Math.hypot(Math.log(ratios.lower()), Math.log(other.ratios.lower()))),
                        Math.exp(Math.hypot(Math.log(ratios.upper()), Math.log(other.ratios.upper())))));
    }
}
