package io.krillstream.echo.setup;

import io.krillstream.survey.result.WarningCode;

/** Warnings that are printed where recordings are read. */
public enum RecordingWarning implements WarningCode {
    CALIBRATION_BY_FREQUENCY,
    CALIBRATION_MISMATCH,
    CLOCK_CORRECTED,
    DAMAGED_RECORDING,
    IMPLAUSIBLE_ABSORPTION,
    LINE_NOT_USED,
    LOCAL_CALIBRATION,
    NO_INTERVALS,
    NOT_KRILL,
    PASSIVE_PINGS,
    PINGS_OUT_OF_ORDER,
    PINGS_WITHOUT_POSITION,
    RECORDING_UNREADABLE,
    RECORDINGS_MISSING,
    TEMPLATE_DIFFERS,
    TRANSDUCER_DEPTH,
    TRANSECTS_FROM_TRACK,
    TRANSECTS_WITHOUT_PINGS,
    TRIANGLE_WAVE,
    UNCALIBRATED
}
