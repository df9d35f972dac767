package io.krillstream.ingest.formats;

import io.krillstream.survey.Names;
import io.krillstream.survey.Position;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.upload.Problem;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One row's cells, read as values. A cell that is wrong is reported, reads as null and marks the row as faulty. */
final class Row {
    private static final Set<String> UNKNOWN = Set.of("", "NA", "N/A", "n/a", "#N/A", "NaN", "nan", "NULL", "null");

    /** Reads a cell's text, or throws an {@link IllegalArgumentException} that says what is wrong with it. */
    interface Parser<T> {
        @Nullable
        T parse(String text);
    }

    private final long number;
    private final List<String> cells;
    private final Header header;
    private final Numbers numbers;
    private final Findings findings;
    private boolean faulty;

    Row(long number, List<String> cells, Header header, Numbers numbers, Findings findings) {
        this.number = number;
        this.cells = cells;
        this.header = header;
        this.numbers = numbers;
        this.findings = findings;
    }

    long number() {
        return number;
    }

    boolean isFaulty() {
        return faulty;
    }

    /** A cell's text, or null if it is empty or absent. */
    @Nullable
    String text(Column column) {
        int index = header.indexOf(column);
        return index < 0 ? header.standIn(column) : text(index);
    }

    private @Nullable String text(int index) {
        String text = cells.get(index).replace('\u00A0', ' ').strip();
        return UNKNOWN.contains(text) ? null : text;
    }

    @Nullable
    String name(Column column) {
        String name = text(column);
        Optional<String> fault = name == null ? Optional.empty() : Names.fault(name);
        fault.ifPresent(why -> refuse(column, why));
        if (column == Column.SURVEY && name != null && Names.normal(name).equals(Names.ALL_SURVEYS)) {
            refuse(column, "* stands for all surveys, and cannot be the name of one");
        }
        return name == null || fault.isPresent() ? null : Names.normal(name);
    }

    /** A name that must be there. If it is not, the row is faulty and the value is of no use. */
    String requiredName(Column column) {
        require(column);
        return Objects.requireNonNullElse(name(column), "");
    }

    void require(Column column) {
        if (text(column) == null) {
            refuse(column, "is empty or NA, and every row needs a value here");
        }
    }

    @Nullable
    Double positive(Column column) {
        return decimal(column, value -> value > 0, "a number above zero");
    }

    @Nullable
    Double notNegative(Column column) {
        return decimal(column, value -> value >= 0, "a number, zero or more");
    }

    @Nullable
    Long whole(Column column, long most) {
        Double value = decimal(
                column,
                read -> read >= 0 && read <= most && read == Math.rint(read),
                "a whole number from 0 to " + most);
        return value == null ? null : value.longValue();
    }

    <T> @Nullable T parsed(Column column, Parser<T> parser) {
        String text = text(column);
        try {
            return text == null ? null : parser.parse(text);
        } catch (IllegalArgumentException e) {
            refuse(column, Findings.shown(text == null ? "" : text) + " " + e.getMessage());
            return null;
        }
    }

    @Nullable
    Position position() {
        Double latitude = decimal(Column.LATITUDE, value -> Math.abs(value) <= 90, "decimal degrees from -90 to 90");
        Double longitude =
                decimal(Column.LONGITUDE, value -> value >= -180 && value <= 360, "decimal degrees from -180 to 360");
        if (latitude == null || longitude == null) {
            if (latitude != null || longitude != null) {
                warn(
                        "half_position",
                        latitude == null ? Column.LATITUDE : Column.LONGITUDE,
                        "is empty, so the position is unknown");
            }
            return null;
        }
        if (latitude == 0 && longitude == 0) {
            warn(
                    "zero_position",
                    Column.LATITUDE,
                    "position 0,0 is what a receiver gives with no fix, so it is taken as unknown");
            return null;
        }
        return new Position(latitude, longitude > 180 ? longitude - 360 : longitude);
    }

    void refuse(Column column, String message) {
        faulty = true;
        findings.problem(at(column, message));
    }

    void warn(String code, Column column, String message) {
        findings.warn(code, at(column, message));
    }

    /** Something to say about one of this row's cells. */
    Problem at(Column column, String message) {
        String value = header.has(column) ? Findings.shown(cells.get(header.indexOf(column))) : null;
        return new Problem(number, header.headingOf(column), value, message);
    }

    /** Adds to a record that must fit in one event. The row that would make it too long is refused. */
    <T> void append(List<T> parts, T part, int most, Column column) {
        if (parts.size() == most) {
            refuse(column, "makes one record longer than the limit of " + Words.count(most, "value"));
        }
        parts.add(part);
    }

    @Nullable
    Double decimal(Column column, DoublePredicate allowed, String expected) {
        return header.has(column) ? decimal(header.indexOf(column), allowed, expected) : null;
    }

    @Nullable
    Double decimal(int index, DoublePredicate allowed, String expected) {
        String text = text(index);
        if (text == null) {
            return null;
        }
        Function<String, Problem> atCell =
                message -> new Problem(number, header.headingAt(index), Findings.shown(cells.get(index)), message);
        Double value = numbers.parse(text, atCell);
        if (value == null || !allowed.test(value)) {
            faulty = true;
            findings.problem(atCell.apply("expected " + expected + ", but found " + Findings.shown(text)));
            return null;
        }
        return value;
    }
}
