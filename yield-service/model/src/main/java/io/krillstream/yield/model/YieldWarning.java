package io.krillstream.yield.model;

import io.krillstream.survey.result.WarningCode;

/** The warnings of the harvest rate. */
public enum YieldWarning implements WarningCode {
    AREAS_DIFFER,
    CLOSED_STOCK,
    FEW_FITS_ACCEPTED,
    FEW_SURVEYS,
    GAMMA_ON_THE_EDGE,
    INPUTS_IN_DOUBT,
    NO_GAMMA,
    NO_RANGE,
    RECRUITS_OF_AGE_1,
    RESAMPLES_WITHOUT_GAMMA,
    RULE_NEVER_BINDS,
    SCENARIO_ONLY,
    SURVEYS_NOT_RESAMPLED,
    UNUSUAL_LENGTHS,
    UNUSUAL_MORTALITY
}
