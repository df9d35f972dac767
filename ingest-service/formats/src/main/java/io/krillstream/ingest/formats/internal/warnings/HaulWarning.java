package io.krillstream.ingest.formats.internal.warnings;

import io.krillstream.survey.result.WarningCode;

/** Warnings about a file of hauls. */
public enum HaulWarning implements WarningCode {
    BIOLOGY_NOT_IN_CATCH,
    CARAPACE_ONLY,
    CATCH_DISAGREES,
    CATCH_NOT_MEASURED,
    CMIX_SETTINGS,
    COARSE_LENGTHS,
    DIET_ASSUMED,
    EMPTY_COUNT,
    ICES_STRATUM,
    IMPLAUSIBLE_LENGTH,
    IMPLAUSIBLE_MASS,
    MASS_OF_SEVERAL,
    MERGED_HAULS,
    NO_LENGTH,
    POOLED_LENGTHS,
    RAISED_COUNTS,
    SHARES_ALONE,
    WIDE_TABLE
}
