package io.krillstream.ingest.formats.internal.ices;

import io.krillstream.ingest.formats.RefusedFileException;
import io.krillstream.ingest.formats.internal.text.DelimitedRows;
import io.krillstream.ingest.formats.internal.text.Findings;
import java.io.IOException;
import java.util.List;

/** The tables of an ICES file, stacked in CSV or nested in XML. They can be scanned repeatedly. */
interface IcesRows {
    /** Takes the headings of a table, and gives what takes its records. */
    interface Headers {
        DelimitedRows.Action open(long number, List<String> headings);
    }

    void scan(String table, Findings findings, Headers headers) throws IOException, RefusedFileException;

    /** The delimiter of its cells, which bears on what a comma in a number means. */
    char delimiter();
}
