package io.krillstream.recruitment.model;

import io.krillstream.survey.result.WarningCode;

/** The warnings of recruitment, and of the recruitment series. */
public enum RecruitmentWarning implements WarningCode {
    AGE_AMBIGUOUS,
    CATCH_BELOW_MEASURED,
    CATCH_NOT_MEASURED,
    CATCH_UNSTATED,
    COARSE_LENGTHS,
    DOMINANT_WEIGHT,
    GROUPS_OUT_OF_ORDER,
    HIDDEN_COMPONENT,
    MIXED_AGES,
    NO_VOLUMES,
    NO_WEIGHTS,
    NOT_MINIMISED,
    OTHER_AGE_IN_DOUBT,
    OUT_OF_SEASON,
    POOR_FIT,
    PROFILE_ERRORS,
    SEASON_ASSUMED,
    SHARES_DISAGREE,
    SINGLE_HAUL,
    STRATA_MISSING,
    THIN_STRATA,
    UNLIKE_VOLUMES,
    WEIGHTED_MEAN_WITHHELD
}
