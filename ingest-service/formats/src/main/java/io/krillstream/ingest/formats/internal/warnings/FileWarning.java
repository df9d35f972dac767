package io.krillstream.ingest.formats.internal.warnings;

import io.krillstream.survey.result.WarningCode;

/** Warnings about any file, its strata or its upload. */
public enum FileWarning implements WarningCode {
    ASSUMED_ENCODING,
    COLUMNS_GUESSED,
    CORRECTED_ASHORE,
    EXCLUDED_ROWS,
    HELD_ELSEWHERE,
    MAPPING_UNUSED,
    MARKED_INVALID,
    NO_AREA,
    NO_POSITION,
    NO_VALUE,
    OPEN_RING,
    OTHER_SPECIES,
    OUTLINE_SIMPLIFIED,
    OUTSIDE_STRATA,
    OWN_NUMBERING,
    REPEATED_ROW,
    REPLACED_RECORDS,
    SHEET_SKIPPED,
    SIMILAR_NAMES,
    SPECIES_ABSENT,
    SPECIES_ASSUMED,
    STAYS_LEFT_OUT,
    STRATUM_CHANGED,
    SURVEY_WAS_WITHDRAWN,
    TITLE_ROWS,
    TOTAL_ROWS,
    UNIT_ASSUMED,
    UNKNOWN_COLUMNS
}
