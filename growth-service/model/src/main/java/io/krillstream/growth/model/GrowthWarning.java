package io.krillstream.growth.model;

import io.krillstream.survey.result.WarningCode;

/** The warnings of growth between legs, and of the growth series. */
public enum GrowthWarning implements WarningCode {
    COARSE_LENGTHS,
    DAYS_CONTRADICT_DATES,
    EXTRAPOLATED,
    HAULS_WITHOUT_LEG,
    LEGS_LEFT_OUT,
    LONG_INTERVAL,
    NO_COVARIATE_FIT,
    NO_DAYS,
    NO_MIXED_LAYER,
    NOT_CLOSED,
    POOR_FIT,
    SHORT_INTERVAL,
    SUBGROUPS_LEFT_OUT,
    UNLIKE_GEAR,
    UNLIKE_GRIDS,
    UNLIKE_LEGS
}
