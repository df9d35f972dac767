package io.krillstream.ingest.formats.internal.table;

import io.krillstream.exchange.upload.Problem;
import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.ingest.formats.RefusedFileException;
import io.krillstream.ingest.formats.internal.cells.NumberParser;
import io.krillstream.ingest.formats.internal.cells.Spellings;
import io.krillstream.ingest.formats.internal.cells.TimeParser;
import io.krillstream.ingest.formats.internal.cells.TotalRows;
import io.krillstream.ingest.formats.internal.columns.Column;
import io.krillstream.ingest.formats.internal.text.DelimitedRows;
import io.krillstream.ingest.formats.internal.text.Findings;
import io.krillstream.ingest.formats.internal.text.TextFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A delimited file with one table: the header that it finds, and the rows below that. */
public final class DelimitedTable {
    private final DelimitedRows body;
    private final Header header;
    private final RowFilter filter;
    private final Findings findings;
    private final Spellings spellings;
    private final CellParsers parsers;

    private DelimitedTable(DelimitedRows body, Header header, Findings findings, Spellings spellings) {
        this.body = body;
        this.header = header;
        this.filter = new RowFilter(header);
        this.findings = findings;
        this.spellings = spellings;
        this.parsers = parsers(findings);
    }

    /** Whether a text with this start is meant as a table, and not as notes or a summary. */
    public static boolean holdsTable(String start, ReadOptions options) {
        HeaderLine line = HeaderLine.find(start, options);
        // With three of our columns it is meant as a table, and must be refused if it is not one.
        return line.known() >= 3
                || !InputLayout.candidates(line.headings(options), options).isEmpty();
    }

    public static List<InputLayout> layouts(String start, ReadOptions options) {
        return InputLayout.candidates(HeaderLine.find(start, options).headings(options), options);
    }

    public static DelimitedTable open(TextFile text, ReadOptions options, Findings findings, Spellings spellings)
            throws IOException, RefusedFileException {
        String start = text.start();
        if (start.isBlank()) {
            throw findings.stopAsEmpty("is empty");
        }
        HeaderLine found = HeaderLine.find(start, options);
        List<String> titles =
                start.lines().limit(Math.max(0, found.number() - 1L)).toList();
        Header header = HeaderChecks.checkedHeader(found, options, findings);
        new TitleChecks(header, findings).check(titles);
        return new DelimitedTable(
                new DelimitedRows(text, found.delimiter(), found.linesBeforeRows()), header, findings, spellings);
    }

    public Header header() {
        return header;
    }

    public TextFile text() {
        return body.text();
    }

    public Row row(long number, List<String> texts) {
        return new Row(number, texts, header, parsers);
    }

    /** Hands over each row that is not blank, excluded, or of the wrong width. */
    public void forEach(Consumer<Row> action) throws IOException, RefusedFileException {
        scan(findings, (number, texts) -> action.accept(row(number, texts)));
    }

    public void scan(Findings into, DelimitedRows.Action action) throws IOException, RefusedFileException {
        body.scan(into, (number, texts) -> {
            if (filter.admits(number, texts, into)) {
                action.accept(number, texts);
            }
        });
    }

    /** Readers of cells that report to {@code into}. */
    public CellParsers parsers(Findings into) {
        return new CellParsers(
                into,
                body.delimiter(),
                header.options(),
                new TimeParser(header.options().dateOrder(), this::eachDate),
                spellings);
    }

    /** Looks through the rows for what only all of them can tell, and reports nothing. */
    public void lookAhead(Consumer<Row> look) {
        Findings unheard = Findings.unheard();
        CellParsers quiet = parsers(unheard);
        try {
            scan(unheard, (number, texts) -> look.accept(new Row(number, texts, header, quiet)));
        } catch (RefusedFileException reportedByTheReadingItself) {
            // The rows before the fault have been seen.
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read the file again", e);
        }
    }

    /** Whether some row passes a test. Nothing is reported. */
    public boolean anyRow(Predicate<Row> test) {
        AtomicBoolean found = new AtomicBoolean();
        lookAhead(row -> found.set(found.get() || test.test(row)));
        return found.get();
    }

    /** The different texts of a column, up to so many. */
    public Set<String> distinct(int index, int most) {
        Set<String> texts = new TreeSet<>();
        if (index >= 0) {
            lookAhead(row -> Optional.ofNullable(row.text(index))
                    .filter(any -> texts.size() < most)
                    .ifPresent(texts::add));
        }
        return texts;
    }

    /** Which species of a column is read. */
    public SpeciesChoice species(int index, String what, boolean absentIsZero) {
        return index < 0
                ? SpeciesChoice.ALL
                : SpeciesChoice.among(
                        distinct(index, SpeciesChoice.MAX_SEEN),
                        new Problem(null, header.headingAt(index), null, what),
                        absentIsZero,
                        header.options(),
                        findings);
    }

    /** Reports what can be told only once every row has been read. */
    public void finish() throws IOException, RefusedFileException {
        parsers.finish();
        if (filter.hasMetTotals()) {
            checkTotals();
        }
    }

    private void checkTotals() throws IOException, RefusedFileException {
        Findings unheard = Findings.unheard();
        NumberParser parser = parsers(unheard).numbers();
        TotalRows totals = new TotalRows();
        body.scan(unheard, (number, texts) -> {
            Map<Integer, Double> numbers = new HashMap<>();
            for (int i = 0; i < texts.size(); i++) {
                Double value = parser.parse(texts.get(i).strip(), text -> new Problem(number, null, null, text));
                if (value != null) {
                    numbers.put(i, value);
                }
            }
            if (filter.admits(number, texts, unheard)) {
                totals.addRow(numbers);
            } else if (filter.isSum(number, texts)) {
                totals.addTotal(number, numbers);
            }
        });
        totals.wrong()
                .forEach(
                        row -> findings.problem(
                                row,
                                "is called a total, but is not the sum of the other rows. If it is a sample, rename it. If not, look for missing rows, or list it under excludeRows in a mapping"));
    }

    private void eachDate(Consumer<String> look) {
        lookAhead(row -> Stream.of(Column.DATE, Column.TIME)
                .map(row::text)
                .filter(Objects::nonNull)
                .forEach(look));
    }
}
