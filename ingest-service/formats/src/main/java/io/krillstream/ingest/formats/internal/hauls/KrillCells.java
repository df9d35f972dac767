package io.krillstream.ingest.formats.internal.hauls;

import io.krillstream.ingest.formats.internal.table.Row;

/** Reads the cells of a row that describe krill. */
interface KrillCells {
    void read(Row row, HaulRows haul);
}
