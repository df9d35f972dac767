package io.krillstream.growth.model.trajectory;

import io.krillstream.survey.result.WarningCode;

/** The warnings of the moult trajectory. */
public enum TrajectoryWarning implements WarningCode {
    DEFAULT_SURFACE,
    EXTRAPOLATED,
    MOULTS_LEFT_OUT,
    NO_DAYS_SINCE_CAPTURE,
    NO_SEXES,
    NO_TRAJECTORY,
    PUBLISHED_AVERAGING
}
