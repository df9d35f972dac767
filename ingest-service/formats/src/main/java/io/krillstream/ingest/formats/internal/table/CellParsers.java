package io.krillstream.ingest.formats.internal.table;

import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.ingest.formats.internal.cells.MissingMarks;
import io.krillstream.ingest.formats.internal.cells.NumberParser;
import io.krillstream.ingest.formats.internal.cells.Spellings;
import io.krillstream.ingest.formats.internal.cells.TimeParser;
import io.krillstream.ingest.formats.internal.text.Findings;

/**
 * How the cells of one table are read, and where what is wrong with them goes.
 *
 * @param shared the spellings of surveys, strata and legs, which other files have too
 */
public record CellParsers(
        Findings findings,
        NumberParser numbers,
        TimeParser times,
        MissingMarks marks,
        Spellings own,
        Spellings shared) {
    public CellParsers(Findings findings, char delimiter, ReadOptions options, TimeParser times, Spellings shared) {
        this(
                findings,
                new NumberParser(delimiter, options.decimalMark()),
                times,
                new MissingMarks(options.missing()),
                new Spellings(),
                shared);
    }

    /** Reports what can be told only once every row has been read. */
    public void finish() {
        numbers.ambiguity().ifPresent(findings::problem);
        marks.unstated().forEach(findings::problem);
    }
}
