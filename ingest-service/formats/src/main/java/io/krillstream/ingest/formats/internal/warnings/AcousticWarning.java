package io.krillstream.ingest.formats.internal.warnings;

import io.krillstream.survey.result.WarningCode;

/** Warnings about a file of acoustic intervals. */
public enum AcousticWarning implements WarningCode {
    BOTTOM_CHANNELS,
    CUT_INTO_TRANSECTS,
    DEPTH_UNUSED,
    DISTANCES_IN_METRES,
    EXCLUDED_INTERVALS,
    GAPS_FILLED,
    IMPLAUSIBLE_DISTANCE,
    IMPLAUSIBLE_NASC,
    INTERVAL_GAPS,
    INVALID_LOG,
    NO_BACKSCATTER,
    NO_DATA,
    OFF_TRANSECT,
    ONE_TRANSECT,
    OTHER_FREQUENCIES,
    POSITION_SLIP,
    REGIONS_AS_TRANSECTS,
    SWARM_ENDS,
    TRANSECTS_UNMET,
    ZERO_DISTANCE
}
