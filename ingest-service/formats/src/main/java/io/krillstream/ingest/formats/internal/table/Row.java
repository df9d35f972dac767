package io.krillstream.ingest.formats.internal.table;

import static java.util.Objects.requireNonNullElse;

import io.krillstream.exchange.tables.NameGuard;
import io.krillstream.exchange.upload.Problem;
import io.krillstream.ingest.formats.internal.cells.Degrees;
import io.krillstream.ingest.formats.internal.cells.TimeParser;
import io.krillstream.ingest.formats.internal.columns.Column;
import io.krillstream.ingest.formats.internal.columns.MeasurementUnit;
import io.krillstream.ingest.formats.internal.text.Findings;
import io.krillstream.ingest.formats.internal.warnings.FileWarning;
import io.krillstream.survey.Names;
import io.krillstream.survey.Position;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.result.WarningCode;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One row's cells, read as values. A cell that is wrong is reported, reads as null and marks the row as faulty. */
public final class Row {
    /** Reads a cell's text, or throws an {@link IllegalArgumentException} that says what is wrong with it. */
    public interface Parser<T> {
        @Nullable
        T parse(String text);
    }

    private static final Pattern WITH_UNIT = Pattern.compile("([\\d.,]{1,40}) ?(\\p{L}.{0,20})");
    private static final Pattern RANGE = Pattern.compile("(\\d{1,4}) ?[-–] ?(\\d{1,4})(?: ?mm)?");
    private static final Pattern RATIO = Pattern.compile("(\\d{1,9}) ?[/:] ?(\\d{1,9})");
    private static final Set<Column> IN_UNIT_COLUMN =
            EnumSet.of(Column.LENGTH_MM, Column.AREA_KM2, Column.NASC, Column.DENSITY_G_M2);

    private static final Set<Column> IN_OTHER_FILES = EnumSet.of(Column.SURVEY, Column.STRATUM, Column.LEG);
    private static final Set<Column> NUMBERS_OF_KRILL =
            EnumSet.of(Column.COUNT, Column.PROPORTION, Column.CLASS_DENSITY);

    private final long number;
    private final List<String> texts;
    private final Header header;
    private final CellParsers parsers;
    private boolean faulty;

    public Row(long number, List<String> texts, Header header, CellParsers parsers) {
        this.number = number;
        this.texts = header.complete(texts);
        this.header = header;
        this.parsers = parsers;
    }

    public boolean hasColumnsOfStrata() {
        return header.columnsAreStrata();
    }

    public long number() {
        return number;
    }

    /** What the file calls a column. */
    public String heading(Column column) {
        return header.headingOf(column);
    }

    public boolean isFaulty() {
        return faulty;
    }

    /** A cell's text, or null if it is empty or absent. */
    public @Nullable String text(Column column) {
        return header.has(column) ? text(header.indexOf(column)) : header.standIn(column);
    }

    public @Nullable String text(int index) {
        String text = index < 0 ? "" : texts.get(index).replace('\u00A0', ' ').strip();
        return NameGuard.UNKNOWN.contains(text) ? null : text;
    }

    public @Nullable String name(Column column) {
        String name = header.has(column) ? name(header.indexOf(column)) : header.standIn(column);
        if (column == Column.SURVEY && Names.ALL_SURVEYS.equals(name)) {
            refuse(column, "* stands for all surveys, and cannot be the name of one");
        }
        if (name == null || !IN_OTHER_FILES.contains(column)) {
            return name;
        }
        String survey = column == Column.SURVEY ? "" : requireNonNullElse(name(Column.SURVEY), "");
        return respelt(header.indexOf(column), name, parsers.shared().of(column.label(), survey, name));
    }

    public @Nullable String name(int index) {
        String text = text(index);
        String name = text == null ? null : Names.normal(NameGuard.unguard(text));
        Optional<String> fault = name == null ? Optional.empty() : Names.fault(name);
        fault.ifPresent(why -> refuse(index, why));
        return name == null || fault.isPresent()
                ? null
                : respelt(index, name, parsers.own().of(header.heading(index), "", name));
    }

    private String respelt(int index, String name, String spelling) {
        if (!spelling.equals(name)) {
            warn(FileWarning.SIMILAR_NAMES, index, name + " is taken as " + spelling);
        }
        return spelling;
    }

    /** A name that must be there. If it is not, the row is faulty and the value is of no use. */
    public String requiredName(Column column) {
        require(column);
        return requireNonNullElse(name(column), "");
    }

    public void require(Column column) {
        if (text(column) == null) {
            refuse(
                    column,
                    "is empty or NA, and every row needs a value here, even under a merged cell. A mapping can exclude a row that is no sample");
        }
    }

    public @Nullable Double positive(Column column) {
        return decimal(column, value -> value > 0, "a number above zero");
    }

    public @Nullable Double notNegative(Column column) {
        return decimal(column, value -> value >= 0, "a number, zero or more");
    }

    public @Nullable Long whole(int index, long most) {
        Double value = index < 0
                ? null
                : decimal(
                        index,
                        read -> read >= 0 && read <= most && read == Math.rint(read),
                        "a whole number from 0 to " + most);
        return value == null ? null : value.longValue();
    }

    /** A number in our unit for its column, whatever unit the cell, the row or the heading gives it in. */
    public @Nullable Double decimal(Column column, DoublePredicate allowed, String expected) {
        int index = header.indexOf(column);
        String text = text(index);
        MeasurementUnit ours = column.unit();
        Double value = text == null ? null : number(index, text);
        if (text == null || isMissing(index, value, column)) {
            return null;
        }
        if (ours == null) {
            return checked(index, text, value, allowed, expected);
        }
        MeasurementUnit unit = requireNonNullElse(unitOfRow(column, ours), ours);
        if (value == null) {
            Matcher written = WITH_UNIT.matcher(text);
            Matcher range = RANGE.matcher(text);
            if (written.matches() && ours.alike(written.group(2)).isPresent()) {
                unit = ours.alike(written.group(2)).orElseThrow();
                value = number(index, written.group(1));
            } else if (column == Column.LENGTH_MM && range.matches()) {
                value = (Double.parseDouble(range.group(1)) + Double.parseDouble(range.group(2))) / 2;
            }
        }
        return checked(index, text, value == null ? null : times(unit.toOurs(value), column), allowed, expected);
    }

    /** A part of a sum, which must be known: a mark for missing data is refused. */
    public @Nullable Double amount(int index, DoublePredicate allowed, String expected) {
        Double value = decimal(index, allowed, expected);
        return isMissing(index, value, Column.COUNT) ? null : value;
    }

    private boolean isMissing(int index, @Nullable Double value, Column column) {
        boolean missing = value != null
                && parsers.marks().isStated(index, value, column == Column.LENGTH_MM, message -> at(index, message));
        if (missing && NUMBERS_OF_KRILL.contains(column)) {
            refuse(index, "is missing, so its sample is incomplete. Exclude the sample in a mapping");
        }
        return missing;
    }

    /** A part of a whole, written as 0.25, 1/4 or 25%. */
    public @Nullable Double fraction(Column column, DoublePredicate allowed, String expected) {
        int index = header.indexOf(column);
        String text = text(index);
        if (text == null) {
            return null;
        }
        Matcher ratio = RATIO.matcher(text);
        if (ratio.matches()) {
            return checked(
                    index,
                    text,
                    Double.parseDouble(ratio.group(1)) / Double.parseDouble(ratio.group(2)),
                    allowed,
                    expected);
        }
        boolean percent = text.endsWith("%");
        Double value =
                number(index, percent ? text.substring(0, text.length() - 1).strip() : text);
        return checked(
                index, text, value == null ? null : percent ? value / 100 : times(value, column), allowed, expected);
    }

    private double times(double value, Column column) {
        double multiple = header.multiple(column);
        return multiple == 1 || !Double.isFinite(value)
                ? value
                : BigDecimal.valueOf(value)
                        .multiply(BigDecimal.valueOf(multiple))
                        .doubleValue();
    }

    public @Nullable Double decimal(int index, DoublePredicate allowed, String expected) {
        String text = text(index);
        return text == null ? null : checked(index, text, number(index, text), allowed, expected);
    }

    /** Whether the row is of the species that is read. One that has a value but names none of several is refused. */
    public boolean isOf(SpeciesChoice species, int index, boolean hasValue) {
        if (hasValue && species.hasSeveral() && text(index) == null) {
            refuse(index, "is empty, in a file of several species. Fill it in, or exclude the row in a mapping");
        }
        return species.includes(text(index));
    }

    public <T> @Nullable T parsed(Column column, Parser<T> parser) {
        String standIn = header.standIn(column);
        return standIn == null || header.has(column) ? parsed(header.indexOf(column), parser) : parser.parse(standIn);
    }

    public <T> @Nullable T parsed(int index, Parser<T> parser) {
        String text = text(index);
        try {
            return text == null ? null : parser.parse(text);
        } catch (IllegalArgumentException e) {
            refuse(index, Findings.shown(requireNonNullElse(text, "")) + " " + e.getMessage());
            return null;
        }
    }

    public @Nullable LocalDate date() {
        return date(header.indexOf(Column.DATE));
    }

    public @Nullable LocalDate date(int index) {
        return parsed(index, parsers.times()::date);
    }

    public @Nullable Instant time() {
        return time(header.indexOf(Column.DATE), header.indexOf(Column.TIME));
    }

    /** A moment from one cell, or from a date and a time of day in two. */
    public @Nullable Instant time(int dateIndex, int timeIndex) {
        String time = text(timeIndex);
        LocalDate day = time != null && TimeParser.isClock(time) ? date(dateIndex) : null;
        return parsed(timeIndex, text -> parsers.times().time(day == null ? text : day + " " + text));
    }

    public @Nullable Position position() {
        return position(header.indexOf(Column.LATITUDE), header.indexOf(Column.LONGITUDE));
    }

    public @Nullable Position position(int latitudeIndex, int longitudeIndex) {
        Double latitude =
                degrees(latitudeIndex, "NS", value -> Math.abs(value) <= 90, "decimal degrees from -90 to 90");
        Double longitude = degrees(
                longitudeIndex, "EW", value -> value >= -180 && value <= 360, "decimal degrees from -180 to 360");
        if (latitude == null || longitude == null) {
            if (latitude != null || longitude != null) {
                warn(
                        FileWarning.NO_POSITION,
                        latitude == null ? longitudeIndex : latitudeIndex,
                        "is only half of a position, so the position is unknown");
            }
            return null;
        }
        if (latitude == 0 && longitude == 0) {
            warn(
                    FileWarning.NO_POSITION,
                    latitudeIndex,
                    "position 0,0 is what a receiver gives with no fix, so it is taken as unknown");
            return null;
        }
        return new Position(
                latitude,
                longitude > 180
                        ? BigDecimal.valueOf(longitude)
                                .subtract(BigDecimal.valueOf(360))
                                .doubleValue()
                        : longitude);
    }

    /** Adds to a record that must fit in one event. The row that would make it too long is refused. */
    public <T> void append(List<T> parts, T part, int most, Column column) {
        if (parts.size() < most) {
            parts.add(part);
        } else {
            refuse(column, "makes one record longer than the limit of " + Words.count(most, "value"));
        }
    }

    public void refuse(Column column, String message) {
        faulty = true;
        parsers.findings().problem(at(column, message));
    }

    public void refuse(int index, String message) {
        faulty = true;
        parsers.findings().problem(at(index, message));
    }

    public void warn(WarningCode code, Column column, String message) {
        parsers.findings().warn(code, at(column, message));
    }

    public void warn(WarningCode code, int index, String message) {
        parsers.findings().warn(code, at(index, message));
    }

    /** Something to say about one of this row's cells. */
    public Problem at(Column column, String message) {
        return header.has(column)
                ? at(header.indexOf(column), message)
                : new Problem(number, header.headingOf(column), null, message);
    }

    private @Nullable Double degrees(int index, String letters, DoublePredicate allowed, String expected) {
        String text = text(index);
        if (text == null) {
            return null;
        }
        Double value = number(index, text);
        if (value != null) {
            parsers.numbers().proveDecimal(text);
            value = header.isSouthOrWest(index) && value > 0 ? -value : value;
        }
        return checked(
                index,
                text,
                value == null ? Degrees.parse(text, letters) : value,
                allowed,
                value == null ? expected + ", or degrees and minutes with their hemisphere" : expected);
    }

    private @Nullable MeasurementUnit unitOfRow(Column column, MeasurementUnit ours) {
        MeasurementUnit stated = header.unit(column);
        String own = IN_UNIT_COLUMN.contains(column) ? text(Column.UNIT) : null;
        if (own == null) {
            return stated;
        }
        MeasurementUnit unit = ours.alike(own).orElse(null);
        if (unit == null || (stated != null && stated != unit)) {
            refuse(
                    Column.UNIT,
                    Findings.shown(own) + " is not " + (stated == null ? ours.choices() : stated.label())
                            + ", the unit of " + header.headingOf(column)
                            + ". If this column is of something else, pass --ignore "
                            + Findings.quoted(header.headingOf(Column.UNIT)));
        }
        return unit;
    }

    private @Nullable Double number(int index, String text) {
        return parsers.numbers().parse(text, message -> at(index, message));
    }

    private @Nullable Double checked(
            int index, String text, @Nullable Double value, DoublePredicate allowed, String expected) {
        if (value == null || !Double.isFinite(value) || !allowed.test(value)) {
            refuse(index, "expected " + expected + ", but found " + Findings.shown(text));
            return null;
        }
        return value;
    }

    public Problem at(int index, String message) {
        return index < 0
                ? new Problem(number, null, null, message)
                : new Problem(number, header.headingAt(index), Findings.shown(texts.get(index)), message);
    }
}
