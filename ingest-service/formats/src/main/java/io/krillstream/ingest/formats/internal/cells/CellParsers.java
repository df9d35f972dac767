package io.krillstream.ingest.formats.internal.cells;

import io.krillstream.ingest.formats.internal.text.Findings;

/** How the cells of one table are read, and where what is wrong with them goes. */
public record CellParsers(Findings findings, NumberParser numbers, TimeParser times, SimilarNames similarNames) {}
