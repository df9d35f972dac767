package io.krillstream.ingest.formats.internal.table;

import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.ingest.formats.internal.columns.Column;
import io.krillstream.ingest.formats.internal.columns.KnownHeadings;
import io.krillstream.ingest.formats.internal.columns.TableKind;
import io.krillstream.ingest.formats.internal.text.DelimitedRows;
import io.krillstream.ingest.formats.internal.text.Findings;
import io.krillstream.ingest.formats.internal.warnings.FileWarning;
import io.krillstream.survey.internal.Words;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells the rows that are to be read from those that are excluded, misshapen, totals or the header again. */
public final class RowFilter {
    private static final Pattern TOTAL =
            Pattern.compile("(?i)(?:.{0,20}[ -])?(?:sub)?totals?(?:[ :(].{0,20})?|(?:sum|mean|average):?");

    private static final Pattern TOTAL_ALONE = Pattern.compile("(?i)(?:grand |sub)?totals?:?|sum:?");

    // "Total Bay" may be a place. It is skipped only if its reader finds it to be the sum of the rest.
    private static final Pattern PLACE = Pattern.compile(
            "(?i)total (?!(all|of|for|by|per|n|no|number|count|catch|krill|measured|area|km2|haul|tow|station|leg|survey|cruise)s?\\b)\\p{L}.*");
    private static final Pattern MEAN = Pattern.compile("(?i)\\s*(mean|average):?\\s*");
    private static final Pattern BODY_LENGTH = Pattern.compile(
            "(observed|individual|krill)?(total|standard|body|fork)?length(at|tl|sl|total|of(the)?(biologicalentity|individual).*)?(in)?(mm|cm)?");

    private final Header header;
    private final List<String> headings;
    private final int width;
    private final Map<Integer, Set<String>> exclusions = new HashMap<>();
    private final Set<Long> excludedRows;
    private final int[] identity;
    private final int measurementType;
    private boolean metTotals;

    public RowFilter(Header header) {
        this.header = header;
        this.headings = header.headings().written();
        this.width = DelimitedRows.usedWidth(headings);
        this.excludedRows = Set.copyOf(header.options().excludeRows());
        for (ReadOptions.Exclusion exclusion : header.options().exclude()) {
            int index = indexOf(header, exclusion);
            if (index >= 0) {
                exclusions
                        .computeIfAbsent(index, any -> new HashSet<>())
                        .add(exclusion.value().strip());
            }
        }
        this.measurementType = header.isDarwinCore() ? header.indexOf(Column.LENGTH_STANDARD) : -1;
        this.identity = (header.table() == TableKind.STRATA
                        ? Stream.of(Column.STRATUM)
                        : Stream.of(Column.HAUL, Column.LENGTH_MM, Column.LOWER_MM, Column.INTERVAL, Column.TIME))
                .mapToInt(header::indexOf)
                .filter(index -> index >= 0 && index < width)
                .toArray();
    }

    /** Whether a cell or heading says that what follows is a sum or a mean of other cells. */
    static boolean saysTotal(String text) {
        return text.length() >= 3
                && !Character.isDigit(text.charAt(text.length() - 1))
                && TOTAL.matcher(text.strip()).matches()
                && !PLACE.matcher(text.strip()).matches();
    }

    /** The column that an exclusion is about, by its heading or by our name for it, or -1. */
    static int indexOf(Header header, ReadOptions.Exclusion exclusion) {
        return header.hasHeading(exclusion.column())
                ? header.headings().indexOf(exclusion.column())
                : KnownHeadings.ours(exclusion.column())
                        .map(ours -> header.indexOf(ours.column()))
                        .orElse(-1);
    }

    /** Whether a row is to be read. If not, the reason is reported. */
    public boolean admits(long number, List<String> cells, Findings into) {
        if (excludedRows.contains(number) || isExcluded(cells)) {
            into.warn(FileWarning.EXCLUDED_ROWS, number, "left out, as the mapping says");
            return false;
        }
        if (isRule(cells)) {
            return false;
        }
        if (isTotal(cells)) {
            metTotals = true;
            into.warn(FileWarning.TOTAL_ROWS, number, "is a total or a mean of other rows, and was skipped");
            return false;
        }
        if (DelimitedRows.usedWidth(cells) > width || cells.size() < width) {
            into.problem(number, "has " + Words.count(cells.size(), "cell") + ", but the header has " + width);
            return false;
        }
        if (header.form() != TableForm.ICES && cells.get(0).equals(headings.get(0)) && cells.equals(headings)) {
            into.warn(FileWarning.REPEATED_ROW, number, "repeats the header, and was skipped");
            return false;
        }
        if (measurementType >= 0
                && !BODY_LENGTH.matcher(Column.bare(cells.get(measurementType))).matches()) {
            into.warn(
                    FileWarning.EXCLUDED_ROWS,
                    number,
                    Findings.shown(cells.get(measurementType)) + " is no body length, and was left out");
            return false;
        }
        return true;
    }

    boolean hasMetTotals() {
        return metTotals;
    }

    /** Whether a row was skipped as the sum of others. */
    boolean isSum(long number, List<String> cells) {
        return !excludedRows.contains(number)
                && !isExcluded(cells)
                && isTotal(cells)
                && cells.stream().noneMatch(MEAN.asMatchPredicate());
    }

    private boolean isExcluded(List<String> cells) {
        return !exclusions.isEmpty()
                && exclusions.entrySet().stream()
                        .anyMatch(each -> each.getValue()
                                .contains(cell(cells, each.getKey()).strip()));
    }

    /** Nothing but dashes, as under a header. */
    private static boolean isRule(List<String> cells) {
        return cells.stream().allMatch(text -> text.chars().allMatch(letter -> " -–".indexOf(letter) >= 0));
    }

    /** Whether a word such as "total" is the first cell, replaces the row's name, or starts a nameless row. */
    private boolean isTotal(List<String> cells) {
        if (TOTAL_ALONE.matcher(cells.get(0).strip()).matches()) {
            return true;
        }
        boolean nameless = false;
        for (int index : identity) {
            if (saysTotal(cell(cells, index))) {
                return true;
            }
            nameless |= cell(cells, index).isBlank();
        }
        return nameless
                && cells.stream().filter(text -> !text.isBlank()).limit(1).anyMatch(RowFilter::saysTotal);
    }

    private static String cell(List<String> cells, int index) {
        return index < cells.size() ? cells.get(index) : "";
    }
}
