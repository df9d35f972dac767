package io.krillstream.ingest.formats.internal.cells;

import io.krillstream.exchange.upload.Problem;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads the numbers of one file. "43,865" may be a decimal or a thousand, so the file as a whole must show which
 * mark it uses.
 */
public final class NumberParser {
    private static final Pattern NUMBER =
            Pattern.compile("[+-]?(\\d{1,30}[.,]?\\d{0,40}|[.,]\\d{1,40})([eE][+-]?\\d{1,3})?");
    private static final Pattern LIKE_THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");

    private static final Pattern GROUPED =
            Pattern.compile("[+-]?[1-9]\\d{0,2}([., '\u202F])\\d{3}(?:\\1\\d{3}){0,5}(?:(?!\\1)[.,]\\d{1,20})?");
    private static final int MAX_EXACT_DIGITS = 15;

    private final char delimiter;
    private final @Nullable String givenMark;
    private final Map<Character, Problem> firstWithMark = new LinkedHashMap<>();
    private final Set<Character> provenDecimal = new HashSet<>();

    /** Takes {@code givenMark} as the decimal mark, where an option gives one. */
    public NumberParser(char delimiter, @Nullable String givenMark) {
        this.delimiter = delimiter;
        this.givenMark = givenMark;
    }

    /** The number in a cell, or null if it holds something else. */
    public @Nullable Double parse(String written, Function<String, Problem> atCell) {
        if (isDigits(written)) {
            return (double) Long.parseLong(written);
        }
        String text = ungrouped(written.replace('\u2212', '-'));
        if (!NUMBER.matcher(text).matches()
                || (givenMark != null && text.contains(givenMark.equals(".") ? "," : "."))) {
            return null;
        }
        int at = Math.max(text.indexOf('.'), text.indexOf(','));
        if (at >= 0 && givenMark == null && !provenDecimal.contains(text.charAt(at))) {
            char mark = text.charAt(at);
            firstWithMark.computeIfAbsent(mark, unused -> atCell.apply(text));
            if (!LIKE_THOUSANDS.matcher(text).matches()) {
                provenDecimal.add(mark);
            }
        }
        // Adding zero turns -0 into 0, so that they give the same record.
        double value = Double.parseDouble(text.replace(',', '.')) + 0.0;
        return Double.isFinite(value) ? value : null;
    }

    /** Notes the mark of a number that cannot be in the thousands, such as a latitude. */
    public void proveDecimal(String text) {
        int at = Math.max(text.indexOf('.'), text.indexOf(','));
        if (at >= 0) {
            provenDecimal.add(text.charAt(at));
        }
    }

    /** After the whole file is read: the problem, if its decimal mark is ambiguous. */
    public Optional<Problem> ambiguity() {
        Problem comma = firstWithMark.get(',');
        Problem point = firstWithMark.get('.');
        if (comma != null && point != null) {
            return Optional.of(explain(
                    comma,
                    " has a comma, but " + point.value() + " in row " + point.row()
                            + " has a point. Use one decimal mark, or name it with --decimal-mark"));
        }
        Problem only = comma != null ? comma : delimiter == ';' ? point : null;
        return only == null || !provenDecimal.isEmpty()
                ? Optional.empty()
                : Optional.of(explain(only, " could be a decimal or thousands. Pass --decimal-mark . or ,"));
    }

    private static Problem explain(Problem cell, String why) {
        return new Problem(cell.row(), cell.column(), cell.value(), cell.value() + why);
    }

    /** Without an option, only a number that can be read in no other way loses its separators. */
    private String ungrouped(String text) {
        if (givenMark == null && NUMBER.matcher(text).matches()) {
            return text;
        }
        Matcher grouped = GROUPED.matcher(text);
        return grouped.matches() && !grouped.group(1).equals(givenMark) ? text.replace(grouped.group(1), "") : text;
    }

    private static boolean isDigits(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < '0' || text.charAt(i) > '9') {
                return false;
            }
        }
        return !text.isEmpty() && text.length() <= MAX_EXACT_DIGITS;
    }
}
