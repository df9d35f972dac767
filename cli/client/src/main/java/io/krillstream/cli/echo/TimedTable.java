package io.krillstream.cli.echo;

import io.krillstream.echo.raw.Recording;
import io.krillstream.echo.setup.UnusableEchoesException;
import io.krillstream.exchange.upload.Problem;
import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.ingest.formats.RefusedFileException;
import io.krillstream.ingest.formats.internal.cells.Degrees;
import io.krillstream.ingest.formats.internal.cells.NumberParser;
import io.krillstream.ingest.formats.internal.cells.TimeParser;
import io.krillstream.ingest.formats.internal.columns.Column;
import io.krillstream.ingest.formats.internal.text.DelimitedRows;
import io.krillstream.ingest.formats.internal.text.Findings;
import io.krillstream.ingest.formats.internal.text.TemporaryFiles;
import io.krillstream.ingest.formats.internal.text.TextFile;
import io.krillstream.ingest.formats.internal.text.Unpacker;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Reads a table that goes with recordings, as a cursor on its rows. A column is named by a pattern for its heading in
 * lower case, with only the letters and digits.
 */
final class TimedTable {

    static final String TIME = "(ping|gps|utc)?(date)?time(stamp)?(utc|gmt)?|utc";

    private static final String DATE = "(ping|gps|utc)?date(utc|gmt)?";
    private static final String MILLISECONDS = "(ping|gps)milliseconds";
    private static final int MAX_TITLE_LINES = 50;

    private final String name;
    private final List<String> headings;
    private final Map<String, Integer> places = new HashMap<>();
    private final NumberParser numbers;
    private final TimeParser times;
    private List<String> cells = List.of();
    private long row;

    private TimedTable(String name, List<String> headings, DelimitedRows body, ReadOptions options) {
        this.name = name;
        this.headings = headings;
        this.numbers = new NumberParser(body.delimiter(), options.decimalMark());
        this.times = new TimeParser(options.dateOrder(), look -> {
            try {
                body.scan(Findings.unheard(), (number, texts) -> texts.forEach(look));
            } catch (IOException | RefusedFileException reportedByTheReadingItself) {
                // The rows before the fault have been seen.
            }
        });
    }

    /** @param expected the needed columns, in words */
    static void read(Path file, ReadOptions options, List<String> needed, String expected, Consumer<TimedTable> each)
            throws IOException {
        String name = Recording.nameOf(file);
        Findings findings = new Findings(name, ReadOptions.NONE);
        try (TemporaryFiles temporary = new TemporaryFiles()) {
            TextFile text = new Unpacker(temporary, findings, ReadOptions.NONE).firstSheet(file);
            List<String> lines = text.start().lines().limit(MAX_TITLE_LINES).toList();
            for (int i = 0; i < lines.size(); i++) {
                for (char delimiter : (DelimitedRows.DELIMITERS + DelimitedRows.SPACES).toCharArray()) {
                    DelimitedRows body = new DelimitedRows(text, delimiter, i + 1);
                    TimedTable table =
                            new TimedTable(name, DelimitedRows.split(lines.get(i), delimiter), body, options);
                    if (needed.stream().allMatch(table::has)) {
                        table.scan(body, findings, each);
                        return;
                    }
                }
            }
            throw new UnusableEchoesException(name + " needs the columns " + expected);
        } catch (RefusedFileException e) {
            throw new UnusableEchoesException(String.valueOf(e.getMessage()));
        }
    }

    boolean has(String column) {
        return indexOf(column) >= 0;
    }

    /** Empty if the table or the row has no such cell. */
    String text(String column) {
        int index = indexOf(column);
        return index < 0 || index >= cells.size()
                ? ""
                : cells.get(index).replace('\u00A0', ' ').strip();
    }

    /** NaN if the cell is empty, or says that there is no value. */
    double number(String column) {
        String text = text(column);
        if (text.matches("(?i)|-|na|nan|#?n/a|null")) {
            return Double.NaN;
        }
        Double number = numbers.parse(text, value -> new Problem(row, heading(column), value, ""));
        if (number == null) {
            throw refusal(column, "is not a number");
        }
        return number;
    }

    /** @param letters NS for a latitude, EW for a longitude. A column with that heading may hold the hemisphere */
    double degrees(String column, String letters) {
        numbers.proveDecimal(text(column));
        Double degrees = Degrees.parse(text(column) + text("(?i)" + letters), letters);
        return degrees != null ? degrees : number(column);
    }

    /** A time of day is joined to the row's date. */
    Instant time(String column) {
        String text = text(column);
        try {
            Instant time =
                    times.time(TimeParser.isClock(text) && has(DATE) ? times.date(text(DATE)) + " " + text : text);
            return has(MILLISECONDS) ? time.plusNanos(Math.round(1e6 * number(MILLISECONDS))) : time;
        } catch (IllegalArgumentException e) {
            throw refusal(TimeParser.isClock(text) && has(DATE) ? DATE : column, String.valueOf(e.getMessage()));
        }
    }

    String place() {
        return name + ", row " + row;
    }

    UnusableEchoesException refusal(String column, String cause) {
        return new UnusableEchoesException(
                place() + ", " + heading(column) + ": " + Findings.quoted(text(column)) + " " + cause);
    }

    private void scan(DelimitedRows body, Findings findings, Consumer<TimedTable> each)
            throws IOException, RefusedFileException {
        body.scan(findings, (number, texts) -> {
            row = number;
            cells = texts;
            if (DelimitedRows.usedWidth(texts) > headings.size()) {
                throw findings.stop(number, "has more cells than the header");
            }
            if (!texts.equals(headings) && !texts.get(0).startsWith("#")) {
                each.accept(this);
            }
        });
        numbers.ambiguity().ifPresent(findings::problem);
        findings.refuseIfAny();
    }

    private String heading(String column) {
        return Findings.shown(headings.get(indexOf(column)));
    }

    private int indexOf(String column) {
        return places.computeIfAbsent(
                column,
                pattern -> IntStream.range(0, headings.size())
                        .filter(i -> Column.bare(headings.get(i)).matches(pattern))
                        .findFirst()
                        .orElse(-1));
    }
}
