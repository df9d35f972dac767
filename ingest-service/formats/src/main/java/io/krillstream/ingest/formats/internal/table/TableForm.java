package io.krillstream.ingest.formats.internal.table;

/** How a table is laid out. */
public enum TableForm {
    LONG("our own columns"),
    COLUMN_PER_LENGTH("a column for each length"),
    COLUMN_PER_HAUL("a column for each haul"),
    VERTICES("vertices of polygons"),
    ECHOVIEW("Echoview export"),
    CCAMLR_TEMPLATE("export of CCAMLR's Echoview template"),
    STOX_NASC("StoX NASC table"),
    ICES("ICES CSV");

    private final String description;

    TableForm(String description) {
        this.description = description;
    }

    public String description() {
        return description;
    }

    /** Whether a program wrote it, so that its reader knows its columns by their exact names. */
    boolean isExport() {
        return this != LONG && this != COLUMN_PER_LENGTH && this != COLUMN_PER_HAUL && this != VERTICES;
    }
}
