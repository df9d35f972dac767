package io.krillstream.survey.kind;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.krillstream.survey.internal.Require;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A tidy table of one kind of result: an observation to a row, a variable to a column, and the unit in its heading.
 * It is made of paths into the result's JSON, such as {@code figure.limits.lower}, and not of code. So the dashboard,
 * which has no model, makes the same table as the command. Each method that adds columns returns a new layout.
 *
 * @param name that of its file or sheet
 * @param list the path within the estimate of what gives the rows. Empty for a row for each result
 */
public record TableLayout(String name, String list, List<Column> columns) {

    /** What a cell makes of the value that its path leads to. A value that is absent gives an empty cell. */
    public enum Form {
        /** Text, a number or a truth value as it is, and a list of texts with spaces between them. */
        @JsonProperty("value")
        VALUE,
        /** The size of a list. */
        @JsonProperty("count")
        COUNT,
        /** The codes of the doubts in a list of warnings. */
        @JsonProperty("doubts")
        DOUBTS
    }

    /**
     * One variable.
     *
     * @param path from the result. Where it passes through the table's list, it takes the row's own item
     * @param later whether the status columns precede it. The first such column decides their place
     */
    public record Column(String heading, String path, Form form, boolean later) {}

    // It names a file, and a sheet, whose name may be no longer.
    private static final Pattern NAME = Pattern.compile("[A-Za-z0-9-]{1,31}");
    private static final String ESTIMATE = "estimate.";

    public TableLayout {
        Require.that(
                NAME.matcher(name).matches(), "a table's name has up to 31 letters, digits and hyphens, not " + name);
        columns = List.copyOf(columns);
        Set<String> headings = new HashSet<>();
        for (Column column : columns) {
            Require.that(
                    headings.add(column.heading()),
                    "the table " + name + " has two columns called " + column.heading());
        }
    }

    /** A row for each result, with or without an estimate. See {@link #statusBefore}. */
    public static TableLayout ofResults(String name) {
        return new TableLayout(name, "", List.of());
    }

    /** A row for each item of a list in the estimate. The path may pass through other lists, or index one. */
    public static TableLayout ofList(String name, String list) {
        return new TableLayout(name, list, List.of());
    }

    /** Adds the column {@code survey}. */
    public TableLayout survey() {
        return with(new Column("survey", "survey", Form.VALUE, false));
    }

    /** Adds the columns {@code survey} and {@code stratum}. */
    public TableLayout surveyAndStratum() {
        return survey().with(new Column("stratum", "stratum", Form.VALUE, false));
    }

    /** Adds the column {@code leg}. */
    public TableLayout leg() {
        return with(new Column("leg", "leg", Form.VALUE, false));
    }

    /** Adds the column {@code level_of_limits}, which holds the setting {@code level}. */
    public TableLayout levelOfLimits() {
        return with(new Column("level_of_limits", "settings.level", Form.VALUE, false));
    }

    /** Adds a column, by its path from the row's item, or from the estimate in a table of results. */
    public TableLayout column(String heading, String path) {
        return column(heading, path, Form.VALUE);
    }

    /** Adds a column for each of these fields, with the field's name as its heading. */
    public TableLayout fields(String... names) {
        TableLayout layout = this;
        for (String field : names) {
            layout = layout.column(field, field);
        }
        return layout;
    }

    /** Adds a column that is made from a list. */
    public TableLayout column(String heading, String path, Form form) {
        return with(new Column(heading, fromRow(path), form, false));
    }

    /** Puts status, reason, warnings and doubts before this column. Otherwise they end a table of results. */
    public TableLayout statusBefore(String heading) {
        Require.that(columns.stream().map(Column::heading).anyMatch(heading::equals), name + " has no " + heading);
        return new TableLayout(
                name,
                list,
                columns.stream()
                        .map(each -> new Column(
                                each.heading(),
                                each.path(),
                                each.form(),
                                each.heading().equals(heading)))
                        .toList());
    }

    /** Adds the columns {@code lower_HEADING} and {@code upper_HEADING}, from limits or a spread. */
    public TableLayout limits(String heading, String path) {
        return column("lower_" + heading, path + ".lower").column("upper_" + heading, path + ".upper");
    }

    /** Adds a column by its path from the estimate, for what several rows share. */
    public TableLayout estimateColumn(String heading, String path) {
        return with(new Column(heading, ESTIMATE + path, Form.VALUE, false));
    }

    private String fromRow(String path) {
        return ESTIMATE + (list.isEmpty() ? "" : list + ".") + path;
    }

    private TableLayout with(Column column) {
        return new TableLayout(
                name, list, Stream.concat(columns.stream(), Stream.of(column)).toList());
    }
}
