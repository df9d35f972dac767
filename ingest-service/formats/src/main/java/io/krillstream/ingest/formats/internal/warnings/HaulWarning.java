package io.krillstream.ingest.formats.internal.warnings;

import io.krillstream.survey.result.WarningCode;

/** Warnings about a file of hauls. */
public enum HaulWarning implements WarningCode {
    BIOLOGY_NOT_IN_CATCH,
    CARAPACE_ONLY,
    CATCH_BELOW_MEASURED,
    CATCH_DISAGREES,
    CATCH_NOT_MEASURED,
    CATEGORY_DISAGREES,
    CMIX_SETTINGS,
    COARSE_LENGTHS,
    DIET_ASSUMED,
    DIET_IN_NAME,
    EMPTY_COUNT,
    HAUL_FAR_OFF,
    ICES_STRATUM,
    IMPLAUSIBLE_LENGTH,
    IMPLAUSIBLE_MASS,
    INVALID_HAUL,
    MASS_OF_SEVERAL,
    MERGED_HAULS,
    NO_LENGTH,
    POOLED_LENGTHS,
    RAISED_COUNTS,
    SHARES_ALONE,
    WIDE_TABLE
}
