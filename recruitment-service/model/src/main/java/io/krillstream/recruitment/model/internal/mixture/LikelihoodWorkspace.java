package io.krillstream.recruitment.model.internal.mixture;

/** The intermediate values of the last evaluation of a mixture's likelihood, which its Hessian reuses. */
final class LikelihoodWorkspace {
    double[] point = {};
    double[] densities = {};
    final double[] expected;
    /** Of each class's log-likelihood, in its expected density. The slopes have a zero after those. */
    final double[] slopes;

    final double[] bends;
    /** The slopes of the negative log-likelihood in the {@link GroupTerms}. */
    final double[] byTerm;

    LikelihoodWorkspace(int classes, int groups) {
        this.expected = new double[classes];
        this.slopes = new double[classes + 1];
        this.bends = new double[classes];
        this.byTerm = new double[GroupTerms.EACH * groups];
    }
}
