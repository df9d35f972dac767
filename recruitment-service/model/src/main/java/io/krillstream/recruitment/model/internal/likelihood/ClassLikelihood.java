package io.krillstream.recruitment.model.internal.likelihood;

/** The log-likelihood of one length class, as a function of its expected density. */
public interface ClassLikelihood {
    /**
     * The value for a search, which may be interpolated.
     *
     * @param slopes gets, at the index, the slope in the density
     * @param bends gets the second derivative times the density squared, which cannot overflow
     */
    double approximate(double density, double[] slopes, double[] bends, int index);

    /** The value to report. */
    double exact(double density);
}
