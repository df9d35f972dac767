package io.krillstream.ingest.formats.internal.table;

import static java.util.Objects.requireNonNull;

import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.ingest.formats.ReadOptions.LengthUnit;
import io.krillstream.ingest.formats.RefusedFileException;
import io.krillstream.ingest.formats.internal.columns.Column;
import io.krillstream.ingest.formats.internal.columns.HeadingMatch;
import io.krillstream.ingest.formats.internal.columns.Headings;
import io.krillstream.ingest.formats.internal.columns.MeasurementUnit;
import io.krillstream.ingest.formats.internal.columns.TableKind;
import io.krillstream.ingest.formats.internal.mapping.MappingDraft;
import io.krillstream.ingest.formats.internal.text.DelimitedRows;
import io.krillstream.ingest.formats.internal.text.Findings;
import io.krillstream.ingest.formats.internal.warnings.FileWarning;
import io.krillstream.survey.internal.Words;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tells the kind of a table from its header, finds the columns whose headings are numbers, and says what it lacks. */
record HeaderChecks(Header header, InputLayout layout, Findings findings) {
    private static final String UNUSED = "not used";
    private static final String BY_NUMBER =
            "A mapping can give its columns by their numbers. With those in place of the capitals, it is such as"
                    + " {\"header\": false, \"columns\": {\"time\": [YEAR, MONTH, DAY, HOUR, MINUTE], \"nasc\": N}}";
    private static final String SHARE = "(cum(ulative)?|total)?(percent(age)?|pct|prop(ortion)?)?";

    /** Builds the header, which must match exactly one layout. A missing name is reported, and reading goes on. */
    static Header checkedHeader(HeaderLine line, ReadOptions options, Findings findings) throws RefusedFileException {
        long row = Math.max(1, line.number());
        if (DelimitedRows.usedWidth(line.cells()) > Header.MAX_COLUMNS) {
            throw findings.stop(row, "has more than the limit of " + Words.count(Header.MAX_COLUMNS, "column"));
        }
        Headings headings = line.headings(options);
        List<InputLayout> layouts = InputLayout.candidates(headings, options);
        if (layouts.size() != 1) {
            throw layouts.isEmpty()
                    ? unknownKind(line, headings, options, findings)
                    : findings.stop(
                            row,
                            "has both lengths and acoustic values. Put hauls and acoustics in separate files, or leave one out with --ignore");
        }
        long earlier = findings.problemCount();
        Header header = new Header(headings, row, layouts.get(0), options, findings);
        HeaderChecks checks = new HeaderChecks(header, layouts.get(0), findings);
        checks.noteForDraft();
        checks.numberColumns();
        checks.checkUnits();
        checks.checkSwarms();
        checks.checkNeeded();
        boolean unreadable = findings.problemCount() > earlier;
        checks.askForNames();
        if (unreadable) {
            findings.refuseIfAny();
        }
        checks.warnOfMapping();
        return header;
    }

    private static RefusedFileException unknownKind(
            HeaderLine line, Headings headings, ReadOptions options, Findings findings) {
        if (line.known() == 0 && line.isNumbers() && line.number() > 0) {
            findings.draft().suggest("header", false);
            findings.draft()
                    .table(
                            () -> {
                                Map<String, String> cells = new LinkedHashMap<>();
                                line.cells()
                                        .forEach(cell -> cells.put(
                                                "#" + (cells.size() + 1), UNUSED + " (" + Findings.shown(cell) + ")"));
                                return cells;
                            },
                            Map.of());
            findings.draft()
                    .suggest("columns", Map.of("EDIT", MappingDraft.blank("our names with the columns' numbers")));
            return findings.stop("has no header row, only numbers. " + BY_NUMBER);
        }
        Map<String, String> meanings = new LinkedHashMap<>();
        IntStream.range(0, headings.written().size())
                .forEach(i -> meanings.put(
                        headings.name(i),
                        headings.meanings(i).stream()
                                .map(meaning -> meaning.column().label())
                                .findFirst()
                                .orElse(UNUSED)));
        findings.draft().table(() -> meanings, Map.of());
        List<String> absent = options.columns().values().stream()
                .filter(name -> headings.indexOf(name) < 0)
                .map(Findings::shown)
                .toList();
        return findings.stop(
                line.number() == 0 ? null : (Long) (long) line.number(),
                "cannot tell what kind of table this is from the headings "
                        + headings.written().stream()
                                .limit(20)
                                .map(name -> '"' + Findings.shown(name.strip()) + '"')
                                .collect(Collectors.joining(", "))
                        + (absent.isEmpty() ? "" : ", which lack the mapping's " + Words.some(absent))
                        + ". Expected a column length_mm (hauls), nasc or density_g_m2 (acoustics), area_km2 (strata), variable (environment),"
                        + " potential_density or chlorophyll (casts), igr (moults), or such as TS120 (target strength). Name it as in --column length_mm=HEADING"
                        + (line.known() == 0 ? ". If that row is data, it has no header. " + BY_NUMBER : ""));
    }

    private void noteForDraft() {
        Map<String, String> found = new LinkedHashMap<>();
        for (Column column : Column.values()) {
            header.meaning(column)
                    .filter(meaning -> meaning.rank() != HeadingMatch.MAPPED)
                    .ifPresent(meaning ->
                            found.put(column.labelIn(meaning.unit()), header.heading(header.indexOf(column))));
        }
        findings.draft()
                .table(
                        () -> {
                            Map<String, String> meanings = header.understood();
                            header.spare().forEach(index -> meanings.putIfAbsent(header.heading(index), UNUSED));
                            return meanings;
                        },
                        found);
    }

    private void numberColumns() throws RefusedFileException {
        if (layout.table() == TableKind.TARGET_STRENGTH) {
            header.spare()
                    .forEach(i -> InputLayout.frequencyKhz(header.heading(i))
                            .ifPresent(
                                    khz -> header.number(i, khz, "target strength at " + Words.plain(khz) + " kHz")));
        } else if (layout.form() == TableForm.COLUMN_PER_LENGTH) {
            new LengthHeadings(header, findings).number();
        } else if (layout.form() == TableForm.COLUMN_PER_HAUL) {
            header.spare().stream()
                    .filter(i -> !RowFilter.saysTotal(header.heading(i))
                            && !Column.bare(header.heading(i)).matches(SHARE))
                    .forEach(i -> header.number(i, i, "a haul"));
        }
    }

    private void checkUnits() {
        for (Column column : Column.values()) {
            Optional<MeasurementUnit> below = header.has(column) && column.unit() != null
                    ? header.headings().unitBelow(header.indexOf(column))
                    : Optional.empty();
            header.caption(column)
                    .foreignUnit()
                    .filter(any -> column.unit() != null)
                    .ifPresent(unit -> header.refuse(
                            column,
                            "is in " + unit + ", which is not converted. Give it in "
                                    + requireNonNull(column.unit()).choices() + ", and say so in the heading"));
            below.filter(unit -> unit != header.unit(column))
                    .ifPresent(unit -> header.refuse(
                            column,
                            "the row of units has " + unit.label()
                                    + " here, which is not the unit that the heading or an option gives"));
        }
        if (layout.table() == TableKind.HAULS
                && header.unit(Column.LENGTH_MM) == MeasurementUnit.CM
                && header.options().lengthUnit() == LengthUnit.MM) {
            header.refuse(Column.LENGTH_MM, "the header says centimetres, but the options say mm");
        }
    }

    private void checkNeeded() {
        layout.required().stream()
                .filter(column -> !header.has(column) && !isName(column))
                .forEach(column -> header.refuse(
                        column,
                        "this column is missing, and a table of "
                                + layout.table().label() + " needs it. If it has another heading, pass --column "
                                + column.label() + "=HEADING"));
        boolean lengths = header.has(Column.LENGTH_MM) || header.has(Column.CARAPACE_MM);
        if (layout.table() == TableKind.HAULS
                && layout.form() == TableForm.LONG
                && (header.has(Column.CLASS_DENSITY) || !lengths)
                && !Stream.of(Column.LOWER_MM, Column.UPPER_MM, Column.CLASS_DENSITY)
                        .allMatch(header::has)) {
            header.refuse(
                    Column.LENGTH_MM,
                    "a haul's rows need either length_mm, or all of lower_mm, upper_mm and class_density");
        }
        if (layout.form() == TableForm.COLUMN_PER_HAUL
                && (header.numbered().isEmpty() || !(lengths || header.has(Column.LOWER_MM)))) {
            header.refuse(Column.HAUL, "this column is missing. If it has another heading, pass --column haul=HEADING");
        }
        if (layout.table() == TableKind.ACOUSTICS
                && layout.form() == TableForm.LONG
                && !header.has(Column.TIME)
                && !header.has(Column.INTERVAL)) {
            header.refuse(
                    Column.INTERVAL,
                    "a column time or a column interval is needed, to tell intervals apart. Name one as in --column interval=HEADING");
        }
    }

    /** Refuses a plain table of swarms, which omits the empty water between them. */
    private void checkSwarms() {
        ReadOptions options = header.options();
        if (layout.table() == TableKind.ACOUSTICS
                && layout.form() == TableForm.LONG
                && (options.regions() == ReadOptions.Regions.SWARMS
                        || (options.regions() == null
                                && header.hasHeading("Region_ID")
                                && header.hasHeading("Process_ID")))) {
            header.refuse(
                    Column.INTERVAL,
                    "swarms need Echoview's export by regions by cells, with Interval and PRC_NASC. If each region is a whole transect, pass --regions transects");
        }
    }

    private void askForNames() {
        ReadOptions options = header.options();
        if (header.standIn(Column.TRANSECT) == null
                && (options.straightNmi() != null || !options.transects().isEmpty())) {
            header.standIn(Column.TRANSECT, "cruise");
        }
        if (layout.form() == TableForm.COLUMN_PER_HAUL
                && !header.has(Column.STRATUM)
                && header.standIn(Column.STRATUM) == null) {
            if (options.values() == ReadOptions.Values.PROPORTIONS) {
                header.takeColumnsAsStrata();
            } else {
                header.await(
                        Column.STRATUM,
                        "this column is missing. Add it, or pass --stratum. If each column is the length frequency of a stratum, pass --values proportions");
            }
        }
        layout.required().stream()
                .filter(column -> isName(column) && !header.has(column) && header.standIn(column) == null)
                .forEach(column -> header.await(
                        column,
                        "this column is missing. Add it, or pass "
                                + (column == Column.HAUL
                                                || (column == Column.STRATUM && layout.table() == TableKind.STRATA)
                                        ? "--column " + column.label() + "=HEADING"
                                        : "--" + column.label())));
    }

    /** Whether an option can stand in for it. */
    private boolean isName(Column column) {
        return List.of(Column.SURVEY, Column.STRATUM, Column.TRANSECT).contains(column)
                || (column == Column.HAUL && layout.table() == TableKind.HAULS);
    }

    private void warnOfMapping() {
        List<String> absent = Stream.concat(
                        header.options().columns().values().stream().filter(name -> !header.hasHeading(name)),
                        header.options().exclude().stream()
                                .filter(each -> RowFilter.indexOf(header, each) < 0)
                                .map(ReadOptions.Exclusion::column))
                .map(Findings::shown)
                .distinct()
                .toList();
        if (!absent.isEmpty()) {
            findings.note(
                    FileWarning.MAPPING_UNUSED,
                    "the mapping names columns that this table does not have: " + Words.some(absent));
        }
    }
}
