package io.krillstream.ingest.formats.internal.text;

import static java.util.Objects.requireNonNullElse;

import io.krillstream.ingest.formats.RefusedFileException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** The rows of a text file with one delimiter, from below its first lines. It can be scanned any number of times. */
public record DelimitedRows(TextFile text, char delimiter, int skippedLines) {
    public static final String DELIMITERS = ",;\t|";
    /** Any run of spaces is one delimiter. */
    public static final char SPACES = ' ';

    private static final Pattern WORD = Pattern.compile("\"([^\"]*+)\"|\\S++");
    private static final int MAX_BLANK_ROWS = 2 << 20;

    /** Takes a row's number in the file, and its cells. */
    public interface Action {
        void accept(long number, List<String> cells) throws IOException, RefusedFileException;
    }

    /** Hands over each row that is not blank. */
    public void scan(Findings findings, Action action) throws IOException, RefusedFileException {
        try (BufferedReader lines = text.open()) {
            for (int i = 0; i < skippedLines; i++) {
                lines.readLine();
            }
            BoundedReader bounded = new BoundedReader(lines);
            Iterator<List<String>> rows = delimiter == SPACES
                    ? lines.lines().map(DelimitedRows::words).iterator()
                    : format(delimiter).parse(bounded).stream()
                            .map(row -> Arrays.asList(row.values()))
                            .iterator();
            int blank = 0;
            for (long number = skippedLines + 1L; hasNext(rows, number, findings); number++) {
                List<String> cells = rows.next();
                bounded.nextItem();
                blank = usedWidth(cells) == 0 ? blank + 1 : 0;
                if (blank > MAX_BLANK_ROWS || number > 3L * TextFile.MAX_ROWS) {
                    throw findings.stop("has millions of blank rows. Remove them");
                }
                if (blank == 0) {
                    action.accept(number, cells);
                }
            }
        }
    }

    public static List<String> split(String line, char delimiter) {
        if (delimiter == SPACES) {
            return words(line);
        }
        try (CSVParser parser = CSVParser.parse(line, format(delimiter))) {
            return parser.stream().findFirst().map(CSVRecord::toList).orElse(List.of());
        } catch (IOException | UncheckedIOException notWithThisDelimiter) {
            return List.of();
        }
    }

    public static int usedWidth(List<String> cells) {
        int used = cells.size();
        while (used > 0 && cells.get(used - 1).isBlank()) {
            used--;
        }
        return used;
    }

    private static List<String> words(String line) {
        return WORD.matcher(line)
                .results()
                .map(word -> requireNonNullElse(word.group(1), word.group()))
                .toList();
    }

    private static boolean hasNext(Iterator<List<String>> rows, long number, Findings findings)
            throws RefusedFileException {
        try {
            return rows.hasNext();
        } catch (UncheckedIOException e) {
            throw findings.stop(number, "has a quotation mark that is not closed, or text after a closing one");
        }
    }

    private static CSVFormat format(char delimiter) {
        return CSVFormat.RFC4180
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreSurroundingSpaces(true)
                .get();
    }
}
