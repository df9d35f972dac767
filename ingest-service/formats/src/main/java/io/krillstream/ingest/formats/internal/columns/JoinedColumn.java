package io.krillstream.ingest.formats.internal.columns;

import io.krillstream.exchange.tables.NameGuard;
import io.krillstream.ingest.formats.internal.cells.TimeParser;
import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A column that is made of several: a haul's name, a sum of counts, the two ends of a length class, degrees with their
 * minutes or hemisphere, or a date or time in the order year, month, day, hour, minute, second.
 */
public record JoinedColumn(List<Integer> parts, HeadingMatch meaning) {

    private static final Pattern NUMBER = Pattern.compile("\\d{1,9}([.,]\\d{1,12})?([eE][+-]?\\d{1,2})?");
    private static final int DATE_PARTS = 3;

    /** Its cell in a row. A date with a part missing is unknown. */
    public String cell(List<String> cells) {
        Column column = meaning.column();
        List<String> texts = parts.stream()
                .map(index -> cells.get(index).strip())
                .map(text -> NameGuard.UNKNOWN.contains(text) ? "" : text)
                .toList();
        if (texts.stream().allMatch(String::isEmpty)) {
            return "";
        }
        if (column == Column.LATITUDE || column == Column.LONGITUDE) {
            return degrees(texts);
        }
        if (column == Column.COUNT && texts.stream().allMatch(text -> text.matches("\\d{0,9}"))) {
            return Long.toString(texts.stream()
                    .filter(text -> !text.isEmpty())
                    .mapToLong(Long::parseLong)
                    .sum());
        }
        if (column != Column.DATE && column != Column.TIME) {
            // Brackets keep 1-1 and 2 apart from 1 and 1-2.
            return texts.stream()
                    .map(NameGuard::unguard)
                    .map(text -> text.contains("-") ? "(" + text + ")" : text)
                    .collect(Collectors.joining("-"));
        }
        return texts.contains("")
                ? ""
                : texts.size() < DATE_PARTS
                        ? String.join(" ", texts)
                        : moment(texts.stream().map(JoinedColumn::plain).toList());
    }

    /** A minus sign and an S say the same. Only a longitude may do without both. */
    private String degrees(List<String> texts) {
        String all = String.join(" ", texts).strip();
        if (all.matches("(?i)-.*[SW]")) {
            return all.substring(1);
        }
        return texts.get(0).isEmpty()
                ? ""
                : meaning.column() == Column.LONGITUDE && all.matches("\\d+ [\\d.,]+") ? all + " E" : all;
    }

    private static String moment(List<String> texts) {
        String year = texts.get(0);
        if (year.matches("\\d\\d?") && texts.get(2).length() <= 2) {
            year = Integer.toString(TimeParser.fullYear(Integer.parseInt(year)));
        }
        String clock = texts.stream()
                .skip(DATE_PARTS)
                .map(text -> text.matches("\\d(\\..*)?") ? "0" + text : text)
                .collect(Collectors.joining(":"));
        return (year + "-" + texts.get(1) + "-" + texts.get(2) + " " + clock).strip();
    }

    /** MATLAB writes 2019 as 2.0190000e+03. */
    private static String plain(String text) {
        return NUMBER.matcher(text).matches()
                ? new BigDecimal(text.replace(',', '.')).stripTrailingZeros().toPlainString()
                : text;
    }
}
