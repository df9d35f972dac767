package io.krillstream.ingest.formats.internal.table;

import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.ingest.formats.internal.columns.Column;
import io.krillstream.ingest.formats.internal.columns.HeadingMatch;
import io.krillstream.ingest.formats.internal.columns.Headings;
import io.krillstream.ingest.formats.internal.columns.MeasurementUnit;
import io.krillstream.ingest.formats.internal.columns.Vocabulary;
import io.krillstream.ingest.formats.internal.text.DelimitedRows;
import io.krillstream.survey.Names;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The line of a text that is its table's header, as split by the delimiter that suits it.
 *
 * @param number counted from 1; 0 if the table has no header
 * @param known how many of our columns it names
 * @param unitRow the row of units under it, or an empty list
 * @param linesBeforeRows how many lines the titles, the header and the units take
 */
record HeaderLine(
        int number, char delimiter, List<String> cells, long known, List<String> unitRow, int linesBeforeRows) {
    private static final int MAX_TITLE_LINES = 50;
    private static final int MAX_LINES_OF_A_HEADER = 20;
    private static final Pattern NUMBER = Pattern.compile("[+-]?[\\d.,]{1,40}([eE][+-]?\\d{1,3})?");
    private static final Pattern NO_UNIT = Pattern.compile(
            "|n|no|na|none|ind|counts?|number|text|id|name|db|utc|gmt|dd|(decimal)?deg(rees?)?(north|south|east|west|[nsew])?|[nsew]|(yy|mm|dd|hh|ss|t|z)+"
                    + "|percent|(n|nos?|ind|indiv|individuals|number)(per)?\\d*m[23]|x?10+3?k?m[23]");

    /** The line that names the most columns, and of equals the widest. */
    static HeaderLine find(String start, ReadOptions options) {
        List<String> lines =
                start.lines().limit(MAX_TITLE_LINES + MAX_LINES_OF_A_HEADER).toList();
        if (Boolean.FALSE.equals(options.header())) {
            return numbered(lines, options);
        }
        Vocabulary vocabulary = new Vocabulary(options);
        HeaderLine delimited = best(lines, DelimitedRows.DELIMITERS, vocabulary);
        HeaderLine spaced =
                delimited.known >= 2 ? delimited : best(lines, String.valueOf(DelimitedRows.SPACES), vocabulary);
        // A title is words with spaces between them too, but has no row of as many cells under it.
        boolean isSpaced = (spaced.known > delimited.known || (delimited.known == 0 && delimited.cells.size() < 2))
                && lines.stream()
                        .skip(spaced.linesBeforeRows)
                        .filter(line -> !line.isBlank())
                        .limit(1)
                        .anyMatch(line ->
                                DelimitedRows.split(line, spaced.delimiter).size() == spaced.cells.size());
        return (isSpaced ? spaced : delimited).withUnits(lines);
    }

    /** Whether it is a row of data, as the first line of a table with no header is. */
    boolean isNumbers() {
        return 2
                        * cells.stream()
                                .filter(cell -> NUMBER.matcher(cell.strip()).matches())
                                .count()
                > cells.size();
    }

    Headings headings(ReadOptions options) {
        List<String> written = cells.subList(0, Math.min(DelimitedRows.usedWidth(cells), Header.MAX_COLUMNS + 1));
        return new Headings(
                InputLayout.isCcamlrTemplate(written)
                                && Column.bare(written.get(written.size() - 1)).equals("samplecount")
                        ? Stream.concat(written.stream(), Stream.of("(last column)"))
                                .toList()
                        : cells.subList(0, Math.min(cells.size(), Header.MAX_COLUMNS + 1)),
                unitRow,
                options);
    }

    private static HeaderLine best(List<String> lines, String delimiters, Vocabulary vocabulary) {
        HeaderLine best = new HeaderLine(0, ',', List.of(), 0, List.of(), 0);
        for (int i = 0; i < Math.min(lines.size(), MAX_TITLE_LINES); i++) {
            int end = endOfQuotes(lines, i);
            String line = String.join(" ", lines.subList(i, end));
            for (int d = 0; d < delimiters.length(); d++) {
                List<String> cells = DelimitedRows.split(line, delimiters.charAt(d));
                long known = cells.stream()
                        .limit(Header.MAX_COLUMNS)
                        .flatMap(cell -> vocabulary.meanings(cell).stream().limit(1))
                        .map(HeadingMatch::column)
                        .distinct()
                        .count();
                if (known > best.known
                        || (known == best.known
                                && DelimitedRows.usedWidth(cells) > DelimitedRows.usedWidth(best.cells))) {
                    best = new HeaderLine(i + 1, delimiters.charAt(d), cells, known, List.of(), end);
                }
            }
        }
        return best;
    }

    /** A heading in a spreadsheet may have a line break in it. */
    private static int endOfQuotes(List<String> lines, int first) {
        long quotes = 0;
        for (int i = first; i < Math.min(lines.size(), first + MAX_LINES_OF_A_HEADER); i++) {
            quotes += lines.get(i).chars().filter(letter -> letter == '"').count();
            if (quotes % 2 == 0) {
                return i + 1;
            }
        }
        return first + 1;
    }

    /** Columns are called #1, #2 and so on. Commas come last, as they may be decimal marks. */
    private static HeaderLine numbered(List<String> lines, ReadOptions options) {
        String first = IntStream.range(0, lines.size())
                .filter(i -> !lines.get(i).isBlank() && !options.excludeRows().contains(i + 1L))
                .mapToObj(lines::get)
                .findFirst()
                .orElse("");
        char delimiter = Stream.of('\t', ';', '|', ',')
                .filter(each -> first.indexOf(each) >= 0)
                .findFirst()
                .orElse(DelimitedRows.SPACES);
        List<String> cells = IntStream.rangeClosed(
                        1, DelimitedRows.split(first, delimiter).size())
                .mapToObj(number -> "#" + number)
                .toList();
        return new HeaderLine(0, delimiter, cells, options.columns().size(), List.of(), 0);
    }

    private HeaderLine withUnits(List<String> lines) {
        int next = IntStream.range(linesBeforeRows, lines.size())
                .filter(i -> !lines.get(i).matches("[\\s,;\"]*"))
                .findFirst()
                .orElse(-1);
        List<String> below = next < 0 ? List.of() : DelimitedRows.split(lines.get(next), delimiter);
        boolean areUnits = below.stream()
                        .anyMatch(cell -> MeasurementUnit.named(cell).isPresent())
                && below.stream()
                        .allMatch(cell -> cell.length() < Names.MAX_LENGTH
                                && (MeasurementUnit.named(cell).isPresent()
                                        || NO_UNIT.matcher(Column.bare(cell)).matches()));
        return areUnits ? new HeaderLine(number, delimiter, cells, known, below, next + 1) : this;
    }
}
