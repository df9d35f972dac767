package io.krillstream.ingest.formats.internal.warnings;

import io.krillstream.survey.result.WarningCode;

/** Warnings about any file, its strata or its upload. */
public enum FileWarning implements WarningCode {
    ASSUMED_ENCODING,
    COLUMNS_GUESSED,
    EXCLUDED_ROWS,
    HALF_POSITION,
    CORRECTED_ASHORE,
    HELD_ELSEWHERE,
    OWN_NUMBERING,
    MAPPING_UNUSED,
    NO_AREA,
    NO_VALUE,
    OPEN_RING,
    OTHER_SPECIES,
    OUTLINE_CROSSES,
    OUTLINE_SIMPLIFIED,
    OUTSIDE_STRATA,
    REPEATED_HEADER,
    REPEATED_ROW,
    REPLACED_RECORDS,
    SHEET_SKIPPED,
    SIMILAR_NAMES,
    SPECIES_ABSENT,
    SPECIES_ASSUMED,
    STOX_AREAS,
    STRATA_OVERLAP,
    STAYS_LEFT_OUT,
    STRATUM_CHANGED,
    SURVEY_WAS_WITHDRAWN,
    TITLE_ROWS,
    TOTAL_ROWS,
    UNKNOWN_COLUMNS,
    ZERO_POSITION
}
