package io.krillstream.ingest.formats;

import io.krillstream.survey.upload.Problem;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A table's first row: what kind of table it is, and where each column stands. */
final class Header {
    private static final int MAX_COLUMNS = 2000;
    private static final Map<Column, Table> TELLING = new EnumMap<>(Map.of(
            Column.LENGTH_MM, Table.HAULS,
            Column.LENGTH_CM, Table.HAULS,
            Column.NASC, Table.ACOUSTICS,
            Column.DENSITY_G_M2, Table.ACOUSTICS,
            Column.AREA_KM2, Table.STRATA));

    private final List<String> headings;
    private final long row;
    private final Table table;
    private final ReadOptions options;
    private final Findings findings;
    private final Map<Column, Integer> places = new EnumMap<>(Column.class);

    private Header(List<String> headings, long row, Table table, ReadOptions options, Findings findings) {
        this.headings = headings;
        this.row = row;
        this.table = table;
        this.options = options;
        this.findings = findings;
    }

    static Header read(List<String> headings, long row, ReadOptions options, Findings findings)
            throws RefusedFileException {
        if (headings.size() > MAX_COLUMNS) {
            throw findings.stop(row, "has " + headings.size() + " columns; the limit is " + MAX_COLUMNS);
        }
        Header header = new Header(headings, row, tableOf(headings, row, findings), options, findings);
        header.place();
        header.requireColumns();
        findings.refuseIfAny();
        return header;
    }

    Table table() {
        return table;
    }

    int width() {
        return headings.size();
    }

    boolean has(Column column) {
        return places.containsKey(column);
    }

    /** The column's place in a row, or -1. */
    int indexOf(Column column) {
        return places.getOrDefault(column, -1);
    }

    /** What the file calls a column. */
    String headingOf(Column column) {
        return has(column) ? Findings.shown(headings.get(indexOf(column)).strip()) : column.label();
    }

    /** The value that an option gives for a column that the file lacks. */
    @Nullable
    String standIn(Column column) {
        return switch (column) {
            case SURVEY -> options.survey();
            case STRATUM -> options.stratum();
            case LEG -> options.leg();
            default -> null;
        };
    }

    private static Table tableOf(List<String> headings, long row, Findings findings) throws RefusedFileException {
        Set<Column> columns =
                headings.stream().map(Column::named).flatMap(Optional::stream).collect(Collectors.toSet());
        Set<Table> tables = EnumSet.noneOf(Table.class);
        TELLING.forEach((column, table) -> {
            if (columns.contains(column)) {
                tables.add(table);
            }
        });
        if (tables.size() > 1) {
            // Hauls and acoustics often repeat the stratum's area on every row.
            tables.remove(Table.STRATA);
        }
        if (tables.size() == 1) {
            return tables.iterator().next();
        }
        throw findings.stop(
                row,
                tables.isEmpty()
                        ? "cannot tell what kind of table this is. Expected a column length_mm (hauls), nasc or"
                                + " density_g_m2 (acoustics), or area_km2 (strata)"
                        : "has both lengths and acoustic values. Put hauls and acoustics in separate files");
    }

    private void place() {
        for (int i = 0; i < headings.size(); i++) {
            Column column = Column.named(headings.get(i))
                    .filter(known -> known.isIn(table))
                    .orElse(null);
            if (column == null) {
                continue;
            }
            int earlier = indexOf(column);
            boolean ownName = column.isCalled(headings.get(i));
            if (earlier >= 0 && ownName == column.isCalled(headings.get(earlier))) {
                problem(
                        column,
                        "columns " + (earlier + 1) + " and " + (i + 1) + " could both be " + column.label()
                                + ". Rename one");
            } else if (earlier < 0 || ownName) {
                places.put(column, i);
            }
        }
        List<String> unknown = IntStream.range(0, headings.size())
                .filter(i -> !places.containsValue(i) && !headings.get(i).isBlank())
                .mapToObj(i -> Findings.shown(headings.get(i).strip()))
                .toList();
        if (!unknown.isEmpty()) {
            findings.warn(
                    "unknown_columns",
                    new Problem(
                            null,
                            null,
                            null,
                            "not used in a " + table.label() + " table: " + String.join(", ", unknown)));
        }
    }

    private void requireColumns() {
        for (Column column : List.of(Column.SURVEY, Column.STRATUM)) {
            if (!has(column) && standIn(column) == null) {
                problem(column, "this column is missing. Add it, or pass --" + column.label());
            }
        }
        if (table == Table.HAULS) {
            require(Column.HAUL);
            if (has(Column.LENGTH_CM) && has(Column.LENGTH_MM)) {
                problem(Column.LENGTH_CM, "there are two columns of lengths. Keep one");
            } else if (has(Column.LENGTH_CM) && options.lengthUnit() == LengthUnit.MM) {
                problem(Column.LENGTH_CM, "the header says centimetres, but --length-unit says mm");
            }
        }
        if (table == Table.ACOUSTICS) {
            require(Column.TRANSECT);
            if (!has(Column.TIME) && !has(Column.INTERVAL)) {
                problem(Column.INTERVAL, "a column time or a column interval is needed, to tell intervals apart");
            }
        }
    }

    private void require(Column column) {
        if (!has(column)) {
            problem(column, "this column is missing, and a " + table.label() + " table needs it");
        }
    }

    private void problem(Column column, String message) {
        findings.problem(new Problem(row, column.label(), null, message));
    }
}
