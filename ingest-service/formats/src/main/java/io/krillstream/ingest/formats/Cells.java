package io.krillstream.ingest.formats;

/** How the cells of one table are read, and where what is wrong with them goes. */
record Cells(Findings findings, Numbers numbers, Times times, Spellings spellings) {
    Cells(Findings findings, Numbers numbers, Times times) {
        this(findings, numbers, times, new Spellings());
    }
}
