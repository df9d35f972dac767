package io.krillstream.ingest.formats.internal.table;

import io.krillstream.exchange.tables.NameGuard;
import io.krillstream.exchange.upload.Problem;
import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.ingest.formats.internal.columns.Caption;
import io.krillstream.ingest.formats.internal.columns.Column;
import io.krillstream.ingest.formats.internal.columns.HeadingMatch;
import io.krillstream.ingest.formats.internal.columns.Headings;
import io.krillstream.ingest.formats.internal.columns.JoinedColumn;
import io.krillstream.ingest.formats.internal.columns.KnownHeadings;
import io.krillstream.ingest.formats.internal.columns.MeasurementUnit;
import io.krillstream.ingest.formats.internal.columns.TableKind;
import io.krillstream.ingest.formats.internal.text.Findings;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.settings.Range;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A table's first row: what kind of table it is, and where each column stands. */
public final class Header {
    public static final int MAX_COLUMNS = 2000;

    // A placeholder for a missing name, so that reading can go on and find other problems.
    private static final String AWAITED = "the survey";

    private record Placed(int index, HeadingMatch meaning) {}

    private final Headings headings;
    private final long row;
    private final InputLayout layout;
    private final ReadOptions options;
    private final Findings findings;
    private final Map<Column, Placed> places = new EnumMap<>(Column.class);
    private final Map<Column, Double> multiples = new EnumMap<>(Column.class);
    private final Set<Integer> southOrWest = new HashSet<>();
    private final Map<Column, String> standIns = new EnumMap<>(Column.class);
    private final Map<Integer, Double> numbered = new TreeMap<>();
    private final Map<Double, Range> statedClasses = new HashMap<>();
    private final Map<Integer, String> understood = new TreeMap<>();
    private final Map<Integer, JoinedColumn> joined = new HashMap<>();
    private final Map<Integer, Map<String, String>> codes = new HashMap<>();

    private boolean columnsAreStrata;

    public Header(Headings headings, long row, InputLayout layout, ReadOptions options, Findings findings) {
        this.headings = headings;
        this.row = row;
        this.layout = layout;
        this.options = options;
        this.findings = findings;
        standInOptions();
        IntStream.range(0, headings.size())
                .boxed()
                .flatMap(index -> headings.meanings(index).stream().map(meaning -> new Placed(index, meaning)))
                .filter(each -> layout.uses(each.meaning()) && !givesWay(each.meaning()))
                .sorted(Comparator.comparingInt(each -> -each.meaning().rank()))
                .forEach(this::place);
        options.codes()
                .forEach((name, meanings) -> Optional.ofNullable(places.get(
                                KnownHeadings.ours(name).orElseThrow().column()))
                        .ifPresent(placed -> codes.put(placed.index(), meanings)));
    }

    public TableKind table() {
        return layout.table();
    }

    public TableForm form() {
        return layout.form();
    }

    public ReadOptions options() {
        return options;
    }

    public long row() {
        return row;
    }

    Headings headings() {
        return headings;
    }

    public boolean has(Column column) {
        return places.containsKey(column);
    }

    /** Whether a column says how many krill of the catch a measured one stands for. */
    public boolean hasRaising() {
        return has(Column.CATCH_COUNT) || has(Column.RAISING_FACTOR) || has(Column.SAMPLED_FRACTION);
    }

    /** Whether it is a Darwin Core table of measurements, in which a row's type says what its value is. */
    public boolean isDarwinCore() {
        return has(Column.LENGTH_STANDARD)
                && Column.bare(headingOf(Column.LENGTH_MM)).matches("(measurement|assertion)value(numeric)?");
    }

    /** The column that messages about a length name. */
    public Column lengthColumn() {
        return has(Column.LENGTH_MM) || !has(Column.CARAPACE_MM) ? Column.LENGTH_MM : Column.CARAPACE_MM;
    }

    /** The column's place in a row, or -1. */
    public int indexOf(Column column) {
        Placed placed = places.get(column);
        return placed == null ? -1 : placed.index();
    }

    /** How surely its heading names a column, if the table has it. */
    public Optional<HeadingMatch> meaning(Column column) {
        return Optional.ofNullable(places.get(column)).map(Placed::meaning);
    }

    /** The unit of a column, from its heading or an option. Null if neither states one. */
    public @Nullable MeasurementUnit unit(Column column) {
        Placed placed = places.get(column);
        MeasurementUnit stated = placed == null ? null : placed.meaning().unit();
        return switch (column) {
            // Lengths in centimetres under length_mm are mended by the option.
            case LENGTH_MM, CARAPACE_MM ->
                table() != TableKind.HAULS || options.lengthUnit() == null || stated == MeasurementUnit.CM
                        ? stated
                        : MeasurementUnit.valueOf(options.lengthUnit().name());
            case AREA_KM2 -> orOption(column, stated, options.areaUnit());
            case DISTANCE_NMI -> orOption(column, stated, options.distanceUnit());
            default -> stated;
        };
    }

    /** What a column's heading and the row of units say. It is empty for a column that the table lacks. */
    public Caption caption(Column column) {
        return has(column) ? headings.caption(indexOf(column)) : new Caption("");
    }

    /** How many of its units each number of a column stands for. */
    double multiple(Column column) {
        return multiples.getOrDefault(column, 1.0);
    }

    boolean isSouthOrWest(int index) {
        return southOrWest.contains(index);
    }

    /** Notes the unit that the table's format fixes for a column. */
    public void fixUnit(Column column, MeasurementUnit unit) {
        places.computeIfPresent(
                column,
                (any, placed) -> new Placed(placed.index(), new HeadingMatch(column, HeadingMatch.OWN, unit, null)));
    }

    /** The place of a heading, or -1. */
    public int indexOf(String heading) {
        return headings.indexOf(heading);
    }

    /** The place of the first heading that matches without its case, spacing and punctuation, and is not ignored; or -1. */
    public int indexMatching(Pattern bare) {
        return IntStream.range(0, headings.written().size())
                .filter(i -> !headings.isIgnored(i)
                        && bare.matcher(Column.bare(headingAt(i))).matches())
                .findFirst()
                .orElse(-1);
    }

    public boolean hasHeading(String heading) {
        return headings.indexOf(heading) >= 0;
    }

    /** Marks as used the first of these headings that is present and not ignored. Returns its index, or -1. */
    public int take(String meaning, String... names) {
        int index = Arrays.stream(names)
                .mapToInt(headings::indexOf)
                .filter(i -> i >= 0 && !headings.isIgnored(i))
                .findFirst()
                .orElse(-1);
        if (index >= 0) {
            understood.put(index, meaning);
        }
        return index;
    }

    /** Notes that a column's heading stands for a number, such as a frequency, or is a haul's name. */
    public void number(int index, double number, String meaning) {
        if (numbered.containsValue(number)) {
            refuse(index, "an earlier column stands for the same number");
        }
        numbered.put(index, number);
        understood.put(index, meaning);
    }

    /** The places of those columns, with their numbers. */
    public Map<Integer, Double> numbered() {
        return numbered;
    }

    /** The edges of the length classes whose headings are ranges, by their middles. */
    public Map<Double, Range> statedClasses() {
        return statedClasses;
    }

    /** The places of the headings that are neither used nor to be ignored. */
    public List<Integer> spare() {
        return IntStream.range(0, headings.written().size())
                .filter(i -> !understood.containsKey(i) && !headings.isIgnored(i))
                .boxed()
                .toList();
    }

    /** For each heading that is used, what it is taken as. */
    public Map<String, String> understood() {
        Map<Integer, String> all = new TreeMap<>(understood);
        places.forEach((column, placed) -> Optional.ofNullable(unit(column))
                .filter(unit -> unit != column.unit())
                .ifPresent(unit -> all.put(placed.index(), label(column) + ", from " + unit.label())));
        multiples.forEach((column, multiple) -> all.computeIfPresent(
                indexOf(column),
                (any, meaning) -> multiple == 1 ? meaning : meaning + ", times " + Words.plain(multiple)));
        Map<String, String> meanings = new LinkedHashMap<>();
        all.forEach((index, meaning) -> meanings.put(heading(index), meaning));
        return meanings;
    }

    public String heading(int index) {
        return headings.name(index);
    }

    /** What the file calls a column, for a message. */
    public String headingOf(Column column) {
        return has(column) ? headingAt(indexOf(column)) : label(column);
    }

    public String headingAt(int index) {
        return Findings.shown(heading(index));
    }

    /** The value that an option gives for a column that the file lacks. */
    public @Nullable String standIn(Column column) {
        return standIns.get(column);
    }

    /** Gives a column that the file lacks one value for every row. */
    public void standIn(Column column, String value) {
        standIns.put(column, value);
    }

    /** Notes that each numbered column is the length frequency of the stratum that heads it. */
    void takeColumnsAsStrata() {
        columnsAreStrata = true;
        standIns.put(Column.STRATUM, AWAITED);
        numbered.keySet().forEach(index -> understood.put(index, "the length frequency of this stratum"));
    }

    public boolean columnsAreStrata() {
        return columnsAreStrata;
    }

    /** Reports a problem with a whole column. */
    public void refuse(Column column, String message) {
        findings.problem(new Problem(row, headingOf(column), null, message));
    }

    public void refuse(int index, String message) {
        findings.problem(new Problem(row, headingAt(index), null, message));
    }

    /** Asks for the option that gives a missing column. The file will be refused, but is read on. */
    public void await(Column column, String message) {
        findings.problem(new Problem(row, label(column), null, message));
        standIns.put(column, AWAITED);
    }

    /** A row's cells, with those of the joined columns, and with codes spelt out. */
    List<String> complete(List<String> cells) {
        if (joined.isEmpty() && codes.isEmpty()) {
            return cells;
        }
        List<String> all = new ArrayList<>(
                cells.subList(0, Math.min(cells.size(), headings.written().size())));
        all.addAll(Collections.nCopies(headings.size() - all.size(), ""));
        joined.forEach((index, column) -> all.set(index, column.cell(all)));
        codes.forEach((index, meanings) -> all.set(
                index, meanings.getOrDefault(NameGuard.unguard(all.get(index).strip()), all.get(index))));
        return all;
    }

    /** The option overrides a unit that only a mapping's key implies. */
    private @Nullable MeasurementUnit orOption(
            Column column, @Nullable MeasurementUnit stated, @Nullable String option) {
        boolean byKeyAlone = meaning(column)
                .filter(meaning -> meaning.rank() == HeadingMatch.MAPPED)
                .isPresent();
        return option == null || (stated != null && !byKeyAlone)
                ? stated
                : MeasurementUnit.named(option).orElseThrow();
    }

    private void standInOptions() {
        BiConsumer<Column, @Nullable String> given = (column, value) -> standIns.compute(column, (any, none) -> value);
        given.accept(Column.SURVEY, options.survey());
        given.accept(Column.STRATUM, options.stratum());
        given.accept(Column.LEG, options.leg());
        given.accept(Column.TRANSECT, options.transect());
        if (table() == TableKind.HAULS) {
            given.accept(Column.HAUL, options.haul());
            given.accept(
                    Column.TRAWL_TYPE,
                    options.trawlType() == null ? null : options.trawlType().name());
        }
    }

    /** Whether an option overrides a guessed column. It cannot name every row of a table of strata. */
    private boolean givesWay(HeadingMatch meaning) {
        return meaning.isGuess()
                && standIns.containsKey(meaning.column())
                && !(meaning.column() == Column.STRATUM && table() == TableKind.STRATA);
    }

    private void place(Placed next) {
        Column column = next.meaning().column();
        Placed earlier = places.get(column);
        if (earlier == null && places.values().stream().noneMatch(placed -> placed.index() == next.index())) {
            places.put(column, next);
            multiples.put(column, caption(column).multiple(column));
            if (caption(column).isSouthOrWest()) {
                southOrWest.add(next.index());
            }
            understood.put(next.index(), label(column));
            headings.joined(next.index()).ifPresent(join -> {
                joined.put(next.index(), join);
                join.parts().forEach(part -> understood.putIfAbsent(part, "part of " + label(column)));
            });
        } else if (earlier != null
                && !next.meaning().isGuess()
                && earlier.meaning().rank() == next.meaning().rank()
                && column != Column.SPECIES) {
            String first = heading(earlier.index());
            String choice = column == Column.HAUL ? first + Column.PLUS + heading(next.index()) : first;
            findings.problem(new Problem(
                    row,
                    label(column),
                    null,
                    "columns " + (earlier.index() + 1) + " and " + (next.index() + 1) + " could both be "
                            + label(column) + ". Rename one"
                            + (first.equalsIgnoreCase(heading(next.index()))
                                    ? ""
                                    : ", or choose as in --column "
                                            + Findings.quoted(column.labelIn(null) + "=" + choice))));
        }
    }

    private String label(Column column) {
        return column == Column.HAUL && table() != TableKind.HAULS ? "station" : column.label();
    }
}
