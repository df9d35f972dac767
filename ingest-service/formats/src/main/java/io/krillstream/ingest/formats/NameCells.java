package io.krillstream.ingest.formats;

import io.krillstream.exchange.tables.NameGuard;

/** Keeps a spreadsheet from running a name as a formula, and a name such as NA from being read back as no value. */
public final class NameCells {
    private NameCells() {}

    /** The text with a leading apostrophe, where it needs one. */
    public static String guard(String text) {
        return NameGuard.guard(text);
    }
}
