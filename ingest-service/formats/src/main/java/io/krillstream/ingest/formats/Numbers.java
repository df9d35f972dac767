package io.krillstream.ingest.formats;

import io.krillstream.survey.upload.Problem;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads the numbers of one file. "43,865" may be a decimal or a thousand, so the file as a whole must show which
 * mark it uses.
 */
final class Numbers {
    private static final Pattern NUMBER =
            Pattern.compile("[+-]?(\\d{1,30}[.,]?\\d{0,40}|[.,]\\d{1,40})([eE][+-]?\\d{1,3})?");
    private static final Pattern LIKE_THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");

    private final char delimiter;
    private final Map<Character, Problem> firstWithMark = new LinkedHashMap<>();
    private final Set<Character> provenDecimal = new HashSet<>();

    Numbers(char delimiter) {
        this.delimiter = delimiter;
    }

    /** The number in a cell, or null if it holds something else. */
    @Nullable
    Double parse(String text, Function<String, Problem> atCell) {
        if (!NUMBER.matcher(text).matches()) {
            return null;
        }
        int at = Math.max(text.indexOf('.'), text.indexOf(','));
        if (at >= 0 && !provenDecimal.contains(text.charAt(at))) {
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

    /** Once the file is read: why its numbers may have been misunderstood, if they may. */
    Optional<Problem> ambiguity() {
        Problem comma = firstWithMark.get(',');
        Problem point = firstWithMark.get('.');
        if (comma != null && point != null) {
            return Optional.of(explain(
                    comma,
                    " has a comma, but " + point.value() + " in row " + point.row()
                            + " has a point. Use one decimal mark, and no thousands separator"));
        }
        Problem only = comma != null ? comma : delimiter == ';' ? point : null;
        return only == null || !provenDecimal.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        explain(
                                only,
                                " could be a decimal or thousands. Leave out a thousands separator, or add a zero to a decimal"));
    }

    private static Problem explain(Problem cell, String why) {
        return new Problem(cell.row(), cell.column(), cell.value(), cell.value() + why);
    }
}
