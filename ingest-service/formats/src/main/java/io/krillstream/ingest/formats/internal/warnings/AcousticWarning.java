package io.krillstream.ingest.formats.internal.warnings;

import io.krillstream.survey.result.WarningCode;

/** Warnings about a file of acoustic intervals. */
public enum AcousticWarning implements WarningCode {
    BOTTOM_CHANNELS,
    CUT_INTO_TRANSECTS,
    EXCLUDED_INTERVALS,
    GAPS_FILLED,
    IMPLAUSIBLE_DISTANCE,
    INTERVAL_GAPS,
    NO_BACKSCATTER,
    NO_DATA,
    OFF_TRANSECT,
    ONE_TRANSECT,
    OTHER_FREQUENCIES,
    POSITION_SLIP,
    REGIONS_AS_TRANSECTS,
    SWARM_ENDS,
    ZERO_DISTANCE
}
