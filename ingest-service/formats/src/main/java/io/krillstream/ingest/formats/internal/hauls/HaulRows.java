package io.krillstream.ingest.formats.internal.hauls;

import static java.util.Objects.requireNonNullElse;

import io.krillstream.exchange.upload.Problem;
import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.ingest.formats.ReadOptions.Lengths;
import io.krillstream.ingest.formats.internal.columns.Column;
import io.krillstream.ingest.formats.internal.table.ReadContext;
import io.krillstream.ingest.formats.internal.table.Row;
import io.krillstream.ingest.formats.internal.text.Findings;
import io.krillstream.ingest.formats.internal.text.Namesakes;
import io.krillstream.ingest.formats.internal.warnings.HaulWarning;
import io.krillstream.survey.Haul;
import io.krillstream.survey.Measurement;
import io.krillstream.survey.Position;
import io.krillstream.survey.TrawlType;
import io.krillstream.survey.internal.Words;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The rows of one haul so far. What they say about the haul must agree; a row may leave it unsaid. */
public final class HaulRows {
    // A haul travels as one Kafka record, which must stay under 1 MB.
    public static final int MAX_MEASUREMENTS = 10_000;
    public static final long MAX_KRILL = 1_000_000_000;

    private static final double CATCH_TOLERANCE = 0.05;
    private static final Row.Parser<TrawlType> TRAWL_TYPE =
            oneOf(TrawlType.values(), "is not a trawl type. Expected routine, target or diet");
    private static final Row.Parser<ReadOptions.Rounding> ROUNDING =
            oneOf(ReadOptions.Rounding.values(), "is not a rounding. Expected nearest, down or up");

    /** Something about the whole haul, as the first row to give it has it. */
    private final class Agreed<T> {
        private @Nullable T value;
        private long from;

        void offer(@Nullable T offered, Row row, Column column) {
            if (offered != null && value == null) {
                value = offered;
                from = row.number();
            } else if (offered != null && !offered.equals(value)) {
                row.refuse(column, disagreement(offered, row, column));
            }
        }

        boolean differs(Agreed<T> other) {
            return value != null && other.value != null && !value.equals(other.value);
        }

        String disagreement(T offered, Row row, Column column) {
            return "disagrees with row " + from + " about haul " + name + ": " + shown(offered) + " here, "
                    + shown(value) + " there. " + remedy(row, column);
        }

        private String remedy(Row row, Column column) {
            return "If these are two hauls, give them different names or legs"
                    + (column == Column.STRATUM || column == Column.DATE || column == Column.GEAR
                            ? ", or name them by more columns, as in --column "
                                    + Findings.quoted(
                                            "haul=" + row.heading(Column.HAUL) + Column.PLUS + row.heading(column))
                            : "");
        }
    }

    private final String survey;
    private final @Nullable String leg;
    private final String name;
    private final long firstRow;
    private final boolean ofAStratum;
    private final Agreed<String> stratum = new Agreed<>();
    private final Agreed<LocalDate> date = new Agreed<>();
    private final Agreed<Position> position = new Agreed<>();
    private final Agreed<Double> volumeM3 = new Agreed<>();
    private final Agreed<Double> catchCount = new Agreed<>();
    private final Agreed<TrawlType> trawlType = new Agreed<>();
    private final Agreed<String> gear = new Agreed<>();
    private final Agreed<Double> meshMm = new Agreed<>();
    private final Agreed<Double> classMm = new Agreed<>();
    private final Agreed<ReadOptions.Rounding> rounding = new Agreed<>();
    private final Agreed<String> standard = new Agreed<>();
    private final HaulDensities densities;
    private @Nullable Set<List<@Nullable Object>> classesSeen;
    private List<Measurement> measurements = new ArrayList<>();
    private long measured;
    private double firstLength;
    private @Nullable Problem rowWithoutLength;
    private @Nullable Problem weighedCatch;
    private long rows;
    private long currentRow;
    private long firstMeasuredRow;
    private boolean spoilt;
    private boolean atMiddles;

    HaulRows(String survey, @Nullable String leg, String name, Row first) {
        this.survey = survey;
        this.leg = leg;
        this.name = name;
        this.firstRow = first.number();
        this.ofAStratum = first.hasColumnsOfStrata();
        this.densities = new HaulDensities(name);
    }

    /** What any row says about the haul, whichever species it is of. */
    void describe(Row row) {
        currentRow = row.number();
        rows++;

        stratum.offer(row.name(Column.STRATUM), row, Column.STRATUM);
        date.offer(row.date(), row, Column.DATE);
        Position here = row.position();
        boolean sameLatitude = here != null && position.value != null && here.latitude() == position.value.latitude();
        position.offer(here, row, sameLatitude ? Column.LONGITUDE : Column.LATITUDE);
        volumeM3.offer(row.positive(Column.VOLUME_M3), row, Column.VOLUME_M3);

        trawlType.offer(row.parsed(Column.TRAWL_TYPE, TRAWL_TYPE), row, Column.TRAWL_TYPE);
        gear.offer(row.name(Column.GEAR), row, Column.GEAR);
        meshMm.offer(row.positive(Column.MESH_MM), row, Column.MESH_MM);
    }

    /** What a row of krill says about their catch, and how they were measured. */
    void describeCatch(Row row) {
        catchCount.offer(row.notNegative(Column.CATCH_COUNT), row, Column.CATCH_COUNT);
        classMm.offer(
                row.decimal(Column.LENGTH_CLASS_MM, Lengths.CLASS_MM::contains, "a class width of 0.01 to 20 mm"),
                row,
                Column.LENGTH_CLASS_MM);
        rounding.offer(row.parsed(Column.LENGTH_ROUNDING, ROUNDING), row, Column.LENGTH_ROUNDING);
        String stated = row.name(Column.LENGTH_STANDARD);
        standard.offer(stated == null ? null : stated.toUpperCase(Locale.ROOT), row, Column.LENGTH_STANDARD);
    }

    @Nullable
    String stratum() {
        return stratum.value;
    }

    /** What to say of a row that puts this haul in another stratum. */
    Problem disagreementOf(Row row, String otherStratum) {
        return row.at(Column.STRATUM, stratum.disagreement(otherStratum, row, Column.STRATUM));
    }

    /** Whether rows with this haul's name in another stratum are another haul, or some of its own with a slip. */
    Namesakes.Evidence evidence(HaulRows other, boolean oneRowEach) {
        if (position.value != null && position.value.equals(other.position.value)) {
            return Namesakes.Evidence.ONE_SAMPLE;
        }
        boolean differ = date.differs(other.date)
                || position.differs(other.position)
                || volumeM3.differs(other.volumeM3)
                || catchCount.differs(other.catchCount);
        boolean sameCatch =
                catchCount.value != null && catchCount.value > 0 && !differ && other.catchCount.value != null;
        boolean whole = oneRowEach || (!sameCatch && !isStrayRow() && !other.isStrayRow());
        return differ && whole
                ? Namesakes.Evidence.TWO_SAMPLES
                : differ || whole ? Namesakes.Evidence.HINT : Namesakes.Evidence.NONE;
    }

    private boolean isStrayRow() {
        return rows == 1 && (measured > 0 || !densities.isEmpty());
    }

    public void add(Measurement measurement) {
        if (measured == 0) {
            firstMeasuredRow = currentRow;
            firstLength = measurement.lengthMm();
        }
        measured += measurement.count();
        if (measured <= MAX_KRILL && measurements.size() <= 2 * MAX_MEASUREMENTS) {
            measurements.add(measurement);
        }
        // A haul may have a row for each of very many krill. If merging does not shrink it, it is refused at the end.
        if (measurements.size() == 2 * MAX_MEASUREMENTS) {
            List<Measurement> merged = new Haul(
                            survey, name, leg, name, null, null, null, null, TrawlType.ROUTINE, measurements)
                    .measurements();
            measurements = merged.size() > MAX_MEASUREMENTS ? measurements : new ArrayList<>(merged);
        }
    }

    /** For a wide table, whose headings have settled where each class lies. */
    void addAtMiddle(Measurement measurement) {
        atMiddles = true;
        add(measurement);
    }

    /** Notes the width of the classes, which the headings give. */
    void stateClassWidth(double widthMm, Row row) {
        classMm.offer(widthMm, row, Column.LENGTH_CLASS_MM);
    }

    HaulDensities densities() {
        return densities;
    }

    LengthConvention convention(ReadOptions options) {
        return new LengthConvention(classMm.value, rounding.value, standard.value).orElse(options.lengths());
    }

    /** A length that comes twice in what was taken as one pooled sample shows that it is several. */
    void refuseRepeat(double lengthMm, Row row) {
        classesSeen = requireNonNullElse(classesSeen, new HashSet<>());
        if (classesSeen.size() < MAX_MEASUREMENTS
                && !classesSeen.add(Arrays.asList(
                        lengthMm, row.text(Column.SEX), row.text(Column.MATURITY), row.text(Column.SUBGROUP)))) {
            row.refuse(
                    Column.HAUL,
                    "this column is missing, and a length comes twice. Add it, or pass --haul NAME if all is one sample");
        }
    }

    void withoutLength(Problem ifTheHaulHasKrill) {
        rowWithoutLength = ifTheHaulHasKrill;
    }

    void weighed(Problem ifTheHaulIsEmpty) {
        weighedCatch = requireNonNullElse(weighedCatch, ifTheHaulIsEmpty);
    }

    /** Marks the haul as having a refused row, so that no further checks are made on it. */
    void spoil() {
        spoilt = true;
    }

    boolean isSpoilt() {
        return spoilt;
    }

    String name() {
        return name;
    }

    long firstRow() {
        return firstRow;
    }

    /** One tiny length is a slip, but a whole haul of them is in the wrong unit. */
    void refuseCentimetres(String heading, Findings findings) {
        double longestMm =
                measurements.stream().mapToDouble(Measurement::lengthMm).max().orElse(Double.NaN);
        if (!spoilt && longestMm < LengthCells.PLAUSIBLE_LENGTH_MM.min()) {
            String value = Words.plain(firstLength);
            String message = value + " looks like centimetres, as does the rest of haul " + name
                    + ". Rename the column length_cm, or pass --length-unit cm (or mm, if they are larvae)";
            findings.problem(new Problem(firstMeasuredRow, heading, value, message));
        }
    }

    Optional<Haul> finish(ReadContext context) {
        Findings findings = context.findings();
        String place = spoilt
                ? null
                : context.locator().stratum(ofAStratum ? name : stratum.value, survey, position.value, firstRow);
        if (place == null) {
            return Optional.empty();
        }
        if (measured > 0 && !densities.isEmpty()) {
            findings.problem(about(firstRow, Column.HAUL, "has both lengths and densities"));
            return Optional.empty();
        }
        if (measured > MAX_KRILL) {
            findings.problem(
                    about(firstRow, Column.COUNT, "has more than " + Words.count(MAX_KRILL, "krill", "krill")));
            return Optional.empty();
        }
        LengthConvention lengths = convention(context.options());
        Optional<String> fault = whyNotMoved(lengths.shiftMm());
        if (fault.isPresent()) {
            findings.problem(about(firstRow, Column.LENGTH_ROUNDING, fault.get()));
            return Optional.empty();
        }
        TrawlType type = Objects.requireNonNullElse(trawlType.value, TrawlType.ROUTINE);
        RaisedCatch raised = RaisedCatch.of(lengths.atMiddles(measurements));
        Haul haul = new Haul(
                survey,
                place,
                leg,
                name,
                date.value,
                position.value,
                volumeM3.value,
                catchCount.value == null ? raised.caught() : catchCount.value,
                type,
                raised.krill(),
                densities.finish(catchCount.value, volumeM3.value),
                lengths.widthMm(),
                lengths.standardName(),
                gear.value,
                meshMm.value);
        report(haul, raised.caught(), findings);
        return Optional.of(haul);
    }

    /** Why the lengths cannot be moved to the middles of their classes, if they cannot. */
    private Optional<String> whyNotMoved(double shiftMm) {
        if (shiftMm != 0 && atMiddles) {
            return Optional.of("is in a wide table, for which wide.labels in a mapping says what the lengths are");
        }
        return measurements.stream().anyMatch(krill -> krill.lengthMm() + shiftMm <= 0)
                ? Optional.of("has a length class that is not above zero")
                : Optional.empty();
    }

    private void report(Haul haul, @Nullable Double byFactors, Findings findings) {
        if (catchCount.value != null
                && byFactors != null
                && Math.abs(byFactors - catchCount.value) > CATCH_TOLERANCE * byFactors) {
            findings.warn(
                    HaulWarning.CATCH_DISAGREES,
                    about(
                            catchCount.from,
                            Column.CATCH_COUNT,
                            "caught " + Words.plain(catchCount.value)
                                    + " krill, which is taken, but its raising factors give "
                                    + Words.rounded(byFactors, 4)));
        }
        if (densities.areBareShares(catchCount.value) && !ofAStratum) {
            findings.warn(
                    HaulWarning.SHARES_ALONE,
                    about(
                            firstRow,
                            Column.CATCH_COUNT,
                            "has proportions and no catch, so it weighs as much as any other haul"));
        }
        if (haul.measurements().size() > MAX_MEASUREMENTS) {
            findings.problem(about(
                    firstRow, Column.HAUL, "has more than " + Words.count(MAX_MEASUREMENTS, "different measurement")));
        }
        if (weighedCatch != null && haul.lengthRows() == 0 && requireNonNullElse(catchCount.value, 0.0) == 0) {
            findings.problem(weighedCatch);
        }
        if (rowWithoutLength != null && measured > 0) {
            findings.warn(HaulWarning.NO_LENGTH, rowWithoutLength);
        }
        if (catchCount.value != null && catchCount.value < measured) {
            findings.warn(
                    HaulWarning.CATCH_DISAGREES,
                    about(
                            catchCount.from,
                            Column.CATCH_COUNT,
                            "caught " + Words.plain(catchCount.value) + " krill, but " + measured + " were measured"));
        }
        if (catchCount.value != null && catchCount.value > 0 && measured == 0 && densities.isEmpty()) {
            findings.warn(
                    HaulWarning.CATCH_NOT_MEASURED,
                    about(catchCount.from, Column.CATCH_COUNT, "has a catch, but no lengths"));
        }
    }

    private Problem about(long row, Column column, String message) {
        return new Problem(row, column.label(), null, "haul " + name + " of " + survey + " " + message);
    }

    private static String shown(@Nullable Object value) {
        return value instanceof Position at
                ? Words.plain(at.latitude()) + ", " + Words.plain(at.longitude())
                : value instanceof Double number ? Words.plain(number) : String.valueOf(value);
    }

    private static <E extends Enum<E>> Row.Parser<E> oneOf(E[] values, String otherwise) {
        return text -> Arrays.stream(values)
                .filter(value -> value.name().equalsIgnoreCase(text))
                .findAny()
                .orElseThrow(() -> new IllegalArgumentException(otherwise));
    }
}
