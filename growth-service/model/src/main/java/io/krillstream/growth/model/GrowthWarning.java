package io.krillstream.growth.model;

import io.krillstream.survey.result.WarningCode;

/** The warnings of growth between legs, and of the growth series. */
public enum GrowthWarning implements WarningCode {
    COARSE_LENGTHS,
    DAYS_CONTRADICT_DATES,
    DAYS_UNUSED,
    EXTRAPOLATED,
    HAULS_WITHOUT_LEG,
    IMPLAUSIBLE_ASYMPTOTE,
    LEGS_LEFT_OUT,
    LONG_INTERVAL,
    NO_COVARIATE_FIT,
    NO_DAYS,
    NO_MIXED_LAYER,
    ORDER_IN_DOUBT,
    POOR_FIT,
    SHORT_INTERVAL,
    STRATA_POOLED,
    SUBGROUPS_LEFT_OUT,
    UNLIKE_GRIDS,
    UNLIKE_LEGS
}
