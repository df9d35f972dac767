package io.krillstream.ingest.formats;

import java.util.Locale;

/** The kinds of table that can be read. */
public enum Table {
    STRATA,
    ACOUSTICS,
    HAULS;

    /** Its name in messages and receipts. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
