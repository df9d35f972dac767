package io.krillstream.exchange.tables;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;

/** A table to write. A cell is text, a number, or null for unknown. */
public record TidyTable(String name, List<String> headings, List<List<@Nullable Object>> rows) {

    /** With a byte-order mark only where Excel needs one, as some programs stumble on it. */
    public String csv() {
        String text = line(headings) + body();
        return text.chars().allMatch(letter -> letter < 128) ? text : "\uFEFF" + text;
    }

    /** The rows alone. */
    public String body() {
        return rows.stream().map(TidyTable::line).collect(Collectors.joining());
    }

    public static String line(List<? extends @Nullable Object> cells) {
        StringBuilder text = new StringBuilder();
        try {
            CSVFormat.RFC4180.printRecord(
                    text, cells.stream().map(TidyTable::text).toArray());
        } catch (IOException e) {
            throw new UncheckedIOException("cannot write to a string", e);
        }
        return text.toString();
    }

    private static @Nullable String text(@Nullable Object cell) {
        if (cell instanceof Number number) {
            return NumberText.of(number.doubleValue());
        }
        return cell == null ? null : NameGuard.guard(cell.toString());
    }
}
