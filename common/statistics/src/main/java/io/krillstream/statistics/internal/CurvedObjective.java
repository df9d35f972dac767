package io.krillstream.statistics.internal;

/** An objective that has its second derivatives to hand, so that a search can take Newton's steps. */
public interface CurvedObjective extends Objective {
    /** The Hessian at the point that was evaluated last. It holds until the next call. */
    double[][] curvature();

    /** The same function, which a search then takes by BFGS. */
    @SuppressWarnings("UnnecessaryMethodReference")
    default Objective withoutCurvature() {
        return this::evaluate;
    }
}
