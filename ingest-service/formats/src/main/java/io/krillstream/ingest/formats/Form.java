package io.krillstream.ingest.formats;

/** How a table is laid out. */
enum Form {
    LONG("our own columns"),
    COLUMN_PER_LENGTH("a column for each length"),
    COLUMN_PER_HAUL("a column for each haul"),
    ECHOVIEW("Echoview export"),
    ICES("ICES CSV");

    private final String description;

    Form(String description) {
        this.description = description;
    }

    String description() {
        return description;
    }
}
