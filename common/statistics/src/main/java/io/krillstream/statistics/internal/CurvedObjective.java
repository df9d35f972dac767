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

    /** Whether the function has no kinks or steep penalties, so that a tiny last step need not be checked. */
    default boolean isSmooth() {
        return false;
    }
}
