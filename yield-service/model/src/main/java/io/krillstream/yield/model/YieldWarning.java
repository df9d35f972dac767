package io.krillstream.yield.model;

import io.krillstream.survey.result.WarningCode;

/** The warnings of the harvest rate. */
public enum YieldWarning implements WarningCode {
    INPUTS_IN_DOUBT,
    RECRUITS_OF_AGE_1,
    RULE_NEVER_BINDS,
    SCENARIO_ONLY,
    SURVEYS_NOT_RESAMPLED,
    UNUSUAL_MORTALITY
}
