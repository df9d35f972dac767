package io.krillstream.ingest.formats;

import io.krillstream.survey.upload.Problem;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A table's first row: what kind of table it is, and where each column stands. */
final class Header {
    private static final int MAX_COLUMNS = 2000;

    private final List<String> headings;
    private final long row;
    private final Table table;
    private final ReadOptions options;
    private final Findings findings;
    private final Map<Column, Integer> places = new EnumMap<>(Column.class);
    private final Map<Integer, Double> numbered = new TreeMap<>();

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

    /** The places of the columns whose headings are numbers, such as frequencies, with those numbers. */
    Map<Integer, Double> numbered() {
        return numbered;
    }

    /** What the file calls a column. */
    String headingOf(Column column) {
        return has(column) ? headingAt(indexOf(column)) : label(column);
    }

    String headingAt(int index) {
        return Findings.shown(headings.get(index).strip());
    }

    private String label(Column column) {
        return column == Column.HAUL && table != Table.HAULS ? "station" : column.label();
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
        Set<Table> tables = Layout.candidates(headings);
        if (tables.size() == 1) {
            return tables.iterator().next();
        }
        throw findings.stop(
                row,
                tables.isEmpty()
                        ? "cannot tell what kind of table this is. Expected a column length_mm (hauls), nasc or"
                                + " density_g_m2 (acoustics), area_km2 (strata), variable (environment),"
                                + " potential_density or chlorophyll (casts), igr (moults), or such as TS120 (target strength)"
                        : "has both lengths and acoustic values. Put hauls and acoustics in separate files");
    }

    private void place() {
        for (int i = 0; i < headings.size(); i++) {
            Column column = Column.named(headings.get(i))
                    .filter(known -> known.isIn(table))
                    .orElse(null);
            if (column == null) {
                OptionalDouble number =
                        table == Table.TARGET_STRENGTH ? Layout.frequencyKhz(headings.get(i)) : OptionalDouble.empty();
                if (number.isPresent() && numbered.containsValue(number.getAsDouble())) {
                    findings.problem(
                            new Problem(row, headingAt(i), null, "an earlier column stands for the same number"));
                } else if (number.isPresent()) {
                    numbered.put(i, number.getAsDouble());
                }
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
                .filter(i -> !places.containsValue(i)
                        && !numbered.containsKey(i)
                        && !headings.get(i).isBlank())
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
        for (Column column : Layout.required(table)) {
            if (!has(column) && standIn(column) == null) {
                problem(
                        column,
                        column == Column.SURVEY || column == Column.STRATUM
                                ? "this column is missing. Add it, or pass --" + column.label()
                                : "this column is missing, and a table of " + table.label() + " needs it");
            }
        }
        if (table == Table.HAULS) {
            if (has(Column.LENGTH_CM) && has(Column.LENGTH_MM)) {
                problem(Column.LENGTH_CM, "there are two columns of lengths. Keep one");
            } else if (has(Column.LENGTH_CM) && options.lengthUnit() == LengthUnit.MM) {
                problem(Column.LENGTH_CM, "the header says centimetres, but --length-unit says mm");
            }
        }
        if (table == Table.ACOUSTICS && !has(Column.TIME) && !has(Column.INTERVAL)) {
            problem(Column.INTERVAL, "a column time or a column interval is needed, to tell intervals apart");
        }
    }

    private void problem(Column column, String message) {
        findings.problem(new Problem(row, label(column), null, message));
    }
}
