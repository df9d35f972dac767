package io.krillstream.ingest.formats.internal.columns;

import java.util.Locale;

/** The kinds of table that can be read, in the order in which they are best sent. */
public enum TableKind {
    STRATA,
    TARGET_STRENGTH,
    ENVIRONMENT,
    CASTS,
    MOULTS,
    ACOUSTICS,
    HAULS,
    /** Estimates of R with their standard errors, which can be pooled but are no survey's records. */
    RECRUITMENT;

    /** Its name in messages and receipts. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
