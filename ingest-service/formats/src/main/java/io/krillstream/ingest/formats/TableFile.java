package io.krillstream.ingest.formats;

import io.krillstream.survey.Names;
import io.krillstream.survey.upload.Problem;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A delimited file with one table: the header that it finds, and the rows below that. */
final class TableFile {
    private static final int MAX_TITLE_LINES = 50;

    /** A line split by one delimiter, and how many of its cells name a column. */
    private record Candidate(int line, char delimiter, List<String> cells, long known) {}

    private final Delimited body;
    private final Header header;
    private final Findings findings;
    private final Cells cells;

    private TableFile(Delimited body, Header header, Findings findings) {
        this.body = body;
        this.header = header;
        this.findings = findings;
        this.cells = cells(findings);
    }

    static boolean holdsTable(TextFile text, ReadOptions options) throws IOException {
        // With three of our columns it is meant as a table, and must be refused if it is not one.
        return findHeader(text.start(), new Vocabulary(options)).known() >= 3
                || !layouts(text, options).isEmpty();
    }

    static List<Layout> layouts(TextFile text, ReadOptions options) throws IOException {
        Vocabulary vocabulary = new Vocabulary(options);
        return Layout.candidates(findHeader(text.start(), vocabulary).cells(), vocabulary, options);
    }

    static TableFile open(TextFile text, ReadOptions options, Findings findings)
            throws IOException, RefusedFileException {
        String start = text.start();
        if (start.isBlank()) {
            throw findings.stop(null, RefusedFileException.EMPTY);
        }
        Candidate found = findHeader(start, new Vocabulary(options));
        if (found.known() == 0) {
            throw findings.stop(
                    null,
                    "has no header row. Expected column names such as survey, stratum, haul, length_mm, or a mapping that gives them");
        }
        List<String> titles = start.lines().limit(found.line() - 1L).toList();
        IntStream.range(0, titles.size())
                .filter(i -> !titles.get(i).matches("[\\s,;\"]*"))
                .forEach(i -> findings.warn(
                        "title_rows", new Problem(i + 1L, null, null, "skipped, as it stands above the header")));
        return new TableFile(
                new Delimited(text, found.delimiter(), found.line()),
                Header.read(found.cells(), found.line(), options, findings),
                findings);
    }

    Header header() {
        return header;
    }

    long bytes() throws IOException {
        return Files.size(body.text().path());
    }

    Row row(long number, List<String> texts) {
        return new Row(number, texts, header, cells);
    }

    /** Hands over each row that is not blank, excluded, or of the wrong width. */
    void forEach(Consumer<Row> action) throws IOException, RefusedFileException {
        scan(findings, (number, texts) -> action.accept(row(number, texts)));
    }

    void scan(Findings into, Delimited.Action action) throws IOException, RefusedFileException {
        body.scan(findings, (number, texts) -> {
            if (header.admits(number, texts, into)) {
                action.accept(number, texts);
            }
        });
    }

    /** Readers of cells that report to {@code into}. */
    Cells cells(Findings into) {
        return new Cells(
                into,
                new Numbers(body.delimiter(), header.options().decimalMark()),
                new Times(header.options().dateOrder(), this::eachDate));
    }

    /** Looks through the rows for what only all of them can tell, and reports nothing. */
    void lookAhead(Consumer<List<String>> look) {
        try {
            Findings unheard = new Findings("");
            body.scan(unheard, (number, texts) -> {
                if (header.admits(number, texts, unheard)) {
                    look.accept(texts);
                }
            });
        } catch (RefusedFileException reportedByTheReadingItself) {
            look.accept(Collections.nCopies(header.width(), ""));
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read the file again", e);
        }
    }

    /** Reports what can be told only once every row has been read. */
    void finish() {
        cells.numbers().ambiguity().ifPresent(findings::problem);
    }

    private void eachDate(Consumer<String> look) {
        lookAhead(texts -> Stream.of(Column.DATE, Column.TIME)
                .filter(header::has)
                .forEach(column -> look.accept(texts.get(header.indexOf(column)).strip())));
    }

    /** The line that names the most columns, and of equals the widest. */
    private static Candidate findHeader(String start, Vocabulary vocabulary) {
        List<String> lines = start.lines().limit(MAX_TITLE_LINES).toList();
        Candidate best = new Candidate(0, ',', List.of(), 0);
        for (int i = 0; i < lines.size(); i++) {
            for (int d = 0; d < Delimited.DELIMITERS.length(); d++) {
                List<String> cells = Delimited.split(lines.get(i), Delimited.DELIMITERS.charAt(d));
                long known = cells.stream()
                        .limit(Header.MAX_COLUMNS)
                        .filter(cell -> cell.length() <= Names.MAX_LENGTH)
                        .map(vocabulary::column)
                        .flatMap(Optional::stream)
                        .distinct()
                        .count();
                if (known > best.known()
                        || (known == best.known() && Delimited.usedWidth(cells) > Delimited.usedWidth(best.cells()))) {
                    best = new Candidate(i + 1, Delimited.DELIMITERS.charAt(d), cells, known);
                }
            }
        }
        return best;
    }
}
