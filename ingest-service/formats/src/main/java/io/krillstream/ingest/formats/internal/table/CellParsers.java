package io.krillstream.ingest.formats.internal.table;

import io.krillstream.ingest.formats.internal.cells.NumberParser;
import io.krillstream.ingest.formats.internal.cells.SimilarNames;
import io.krillstream.ingest.formats.internal.cells.TimeParser;
import io.krillstream.ingest.formats.internal.text.Findings;

/** How the cells of one table are read, and where what is wrong with them goes. */
public record CellParsers(Findings findings, NumberParser numbers, TimeParser times, SimilarNames similarNames) {}
