package io.krillstream.biomass.model.internal.masslaw;

/** The least-squares sums of weighed krill for a trial mass law, whose residual SD goes as L^{@code exponent}. */
interface MassLawSums {
    /**
     * Lines in ln length.
     *
     * @param gaussNewton of relative residuals, whose intercept and slope are the steps in ln a and b
     * @param residuals weighted by the squared residuals, over their variances
     */
    record Lines(WeightedLine gaussNewton, WeightedLine residuals, double meanLogLength) {}

    Lines at(double logA, double b, double exponent);
}
