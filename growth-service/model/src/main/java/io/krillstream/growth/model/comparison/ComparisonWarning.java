package io.krillstream.growth.model.comparison;

import io.krillstream.survey.result.WarningCode;

/** The warnings of the regional comparison. */
public enum ComparisonWarning implements WarningCode {
    ABOVE_L_INFINITY,
    DIET_SOURCE,
    NO_HAUL_LIMITS,
    PAIR_LEFT_OUT,
    POOR_FIT
}
