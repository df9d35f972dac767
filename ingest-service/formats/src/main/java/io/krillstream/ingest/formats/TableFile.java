package io.krillstream.ingest.formats;

import io.krillstream.survey.internal.Words;
import io.krillstream.survey.upload.Problem;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** The rows of a delimited text file, below the header that it finds. */
final class CsvRows implements AutoCloseable {
    private static final int MAX_ROWS = 5_000_000;
    private static final int MAX_TITLE_LINES = 50;
    private static final int SNIFFED_CHARACTERS = 1 << 18;
    private static final String DELIMITERS = ",;\t|";

    /** A line split by one delimiter, and how many of its cells name a column. */
    private record Candidate(int line, char delimiter, List<String> cells, long known) {}

    private final BufferedReader text;
    private final Candidate found;
    private final Header header;
    private final Findings findings;

    private CsvRows(BufferedReader text, Candidate found, Header header, Findings findings) {
        this.text = text;
        this.found = found;
        this.header = header;
        this.findings = findings;
    }

    static CsvRows open(Path path, ReadOptions options, Findings findings) throws IOException, RefusedFileException {
        BufferedReader text = TextFile.open(path, findings);
        try {
            Candidate found = findHeader(text, findings);
            return new CsvRows(text, found, Header.read(found.cells(), found.line(), options, findings), findings);
        } catch (IOException | RefusedFileException e) {
            text.close();
            throw e;
        }
    }

    Header header() {
        return header;
    }

    /** Hands over each row that is not blank. */
    void forEach(Consumer<Row> action) throws IOException, RefusedFileException {
        Numbers numbers = new Numbers(found.delimiter());
        long number = found.line();
        long filled = 0;
        try {
            for (CSVRecord record : format(found.delimiter()).parse(text)) {
                number++;
                List<String> cells = Arrays.asList(record.values());
                int used = usedWidth(cells);
                if (used == 0) {
                    continue;
                }
                if (++filled > MAX_ROWS) {
                    throw findings.stop(number, "has more than the limit of " + Words.count(MAX_ROWS, "row"));
                }
                if (used > header.width() || cells.size() < usedWidth(found.cells())) {
                    findings.problem(new Problem(
                            number,
                            null,
                            null,
                            "has " + Words.count(cells.size(), "cell") + ", but the header has " + header.width()));
                } else {
                    action.accept(new Row(number, cells, header, numbers, findings));
                }
            }
        } catch (UncheckedIOException e) {
            throw findings.stop(number + 1, "has a quotation mark that is not closed, or text after a closing one");
        }
        if (filled == 0) {
            throw findings.stop(null, "has a header but no rows");
        }
        numbers.ambiguity().ifPresent(findings::problem);
    }

    @Override
    public void close() throws IOException {
        text.close();
    }

    /** Finds the line that names the most columns, and leaves the reader just below it. */
    private static Candidate findHeader(BufferedReader text, Findings findings)
            throws IOException, RefusedFileException {
        char[] start = new char[SNIFFED_CHARACTERS];
        text.mark(SNIFFED_CHARACTERS + 1);
        String sniffed = new String(start, 0, Math.max(0, text.read(start)));
        text.reset();
        if (sniffed.isBlank()) {
            throw findings.stop(null, "is empty");
        }
        List<String> lines = sniffed.lines().limit(MAX_TITLE_LINES).toList();
        Candidate best = new Candidate(0, ',', List.of(), 0);
        for (int i = 0; i < lines.size(); i++) {
            for (int d = 0; d < DELIMITERS.length(); d++) {
                List<String> cells = split(lines.get(i), DELIMITERS.charAt(d));
                long known = cells.stream()
                        .map(Column::named)
                        .flatMap(Optional::stream)
                        .distinct()
                        .count();
                if (known > best.known()) {
                    best = new Candidate(i + 1, DELIMITERS.charAt(d), cells, known);
                }
            }
        }
        if (best.known() == 0) {
            throw findings.stop(
                    null, "has no header row. Expected column names such as survey, stratum, haul, length_mm");
        }
        for (int i = 1; i <= best.line(); i++) {
            String line = text.readLine();
            if (i < best.line() && !line.matches("[\\s,;]*")) {
                findings.warn(
                        "title_rows", new Problem((long) i, null, null, "skipped, as it stands above the header"));
            }
        }
        return best;
    }

    private static List<String> split(String line, char delimiter) throws IOException {
        try (CSVParser parser = CSVParser.parse(line, format(delimiter))) {
            return parser.stream().findFirst().map(CSVRecord::toList).orElse(List.of());
        } catch (UncheckedIOException notWithThisDelimiter) {
            return List.of();
        }
    }

    private static CSVFormat format(char delimiter) {
        return CSVFormat.RFC4180
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreSurroundingSpaces(true)
                .get();
    }

    private static int usedWidth(List<String> cells) {
        int used = cells.size();
        while (used > 0 && cells.get(used - 1).isBlank()) {
            used--;
        }
        return used;
    }
}
