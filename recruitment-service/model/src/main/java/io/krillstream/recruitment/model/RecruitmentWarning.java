package io.krillstream.recruitment.model;

import io.krillstream.survey.result.WarningCode;

/** The warnings of recruitment, and of the recruitment series. */
public enum RecruitmentWarning implements WarningCode {
    AGE_AMBIGUOUS,
    CATCH_NOT_MEASURED,
    COARSE_LENGTHS,
    GROUPS_OUT_OF_ORDER,
    HIDDEN_COMPONENT,
    NOT_MINIMISED,
    OUT_OF_SEASON,
    POOR_FIT,
    SEASON_ASSUMED,
    SHARES_DISAGREE,
    STRATA_MISSING,
    THIN_STRATA
}
