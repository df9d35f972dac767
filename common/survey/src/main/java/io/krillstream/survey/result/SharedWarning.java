package io.krillstream.survey.result;

/** The warnings that more than one estimator gives. */
public enum SharedWarning implements WarningCode {
    DOUBTFUL_MEMBERS,
    ESTIMATE_IN_DOUBT,
    FAILED_REPLICATES,
    MANY_OUTSIDE_CLASSES,
    MIXED_LENGTH_STANDARDS,
    NOT_CONVERGED,
    OUTDATED,
    OUTSIDE_CLASSES,
    PARAMETER_ON_BOUND,
    RIVAL_OPTIMUM,
    SURVEYS_LEFT_OUT
}
