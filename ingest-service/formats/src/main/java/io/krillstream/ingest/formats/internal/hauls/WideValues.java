package io.krillstream.ingest.formats.internal.hauls;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.ingest.formats.RefusedFileException;
import io.krillstream.ingest.formats.internal.columns.Column;
import io.krillstream.ingest.formats.internal.table.DelimitedTable;
import io.krillstream.ingest.formats.internal.table.Header;
import io.krillstream.ingest.formats.internal.table.ReadContext;
import io.krillstream.ingest.formats.internal.table.Row;
import io.krillstream.ingest.formats.internal.table.TableForm;
import io.krillstream.ingest.formats.internal.table.UnusedColumns;
import io.krillstream.ingest.formats.internal.text.Findings;
import io.krillstream.ingest.formats.internal.warnings.HaulWarning;
import io.krillstream.survey.Measurement;
import io.krillstream.survey.Sex;
import io.krillstream.survey.settings.Range;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What the cells and the lengths of a wide table stand for: as the mapping says, or as its header and cells show. */
final class WideValues {
    /** What a row says of all its krill. */
    record Krill(
            @Nullable Sex sex,
            @Nullable String maturity,
            @Nullable String subgroup) {
        static final Krill UNLABELLED = new Krill(null, null, null);
    }

    private static final Pattern FRACTION = Pattern.compile("[.,]\\d*[1-9]");
    private static final Pattern TOTAL = Pattern.compile(
            "n|count|number|sum|(sample)?size|(total|measured)(count|number|n|no|krill|measured)?|(n|number)measured");

    private final ReadOptions options;
    private final Findings findings;
    private final ReadOptions.Values values;
    private final boolean lowerEdges;

    WideValues(DelimitedTable file, ReadContext context) throws RefusedFileException {
        Header header = file.header();
        this.options = context.options();
        this.findings = context.findings();
        String first = header.form() == TableForm.COLUMN_PER_LENGTH
                ? Column.bare(
                        header.heading(header.numbered().keySet().iterator().next()))
                : "";
        this.lowerEdges = options.wide().labels() == null
                ? header.has(Column.LOWER_MM) || first.contains("lower")
                : options.wide().labels() == ReadOptions.Labels.LOWER_EDGES;
        ReadOptions.Values given = options.values() == null ? options.wide().values() : options.values();
        if (given == null && header.form() == TableForm.COLUMN_PER_LENGTH) {
            refuseSingleKrill(file);
        }
        this.values = given != null
                ? given
                : first.contains("dens") || holdsDensities(file)
                        ? ReadOptions.Values.DENSITIES
                        : ReadOptions.Values.COUNTS;
        if (values == ReadOptions.Values.COUNTS
                && header.form() == TableForm.COLUMN_PER_LENGTH
                && !header.has(Column.CATCH_COUNT)) {
            checkTotals(file);
        }
        if (given == null
                || (options.wide().labels() == null && header.statedClasses().isEmpty())) {
            findings.note(
                    HaulWarning.WIDE_TABLE,
                    "has "
                            + (header.columnsAreStrata()
                                    ? "a column for each stratum"
                                    : header.form().description())
                            + ". Its cells are taken as "
                            + values.name().toLowerCase(Locale.ROOT)
                            + (header.statedClasses().isEmpty()
                                    ? ", and its lengths as " + (lowerEdges ? "lower edges" : "midpoints")
                                            + ". In a mapping, wide.values and wide.labels settle this"
                                    : ". The option --values settles this"));
        }
    }

    /** A cell, or null once it has been refused. */
    @Nullable
    Double read(Row row, int index) {
        if (row.text(index) == null) {
            if (!options.wide().emptyIsZero() && !Boolean.TRUE.equals(options.emptyIsZero())) {
                row.refuse(index, "is empty, which is unknown and not zero. Write 0, or pass --empty-is-zero");
            }
            return 0.0;
        }
        return values != ReadOptions.Values.COUNTS
                ? row.amount(index, value -> value >= 0, "a density, zero or more")
                : row.amount(
                        index,
                        value -> value >= 0 && value <= LengthCells.MAX_COUNT && value == Math.rint(value),
                        "a count from 0 to " + LengthCells.MAX_COUNT);
    }

    /** The class of each label. Midpoints have the width of their closest spacing, as empty classes may be left out. */
    Map<Double, Range> classes(Collection<Double> labelsMm, long row) {
        NavigableSet<Double> labels = new TreeSet<>(labelsMm);
        if (options.lengthUnit() == null && labels.last() < LengthCells.PLAUSIBLE_LENGTH_MM.min()) {
            findings.problem(row, LengthCells.likeCentimetres(labels.last()));
        }
        double closest = closestSpacing(labels);
        Map<Double, Range> classes = new HashMap<>();
        for (double label : labels) {
            double next = requireNonNullElse(
                    labels.higher(label), 2 * label - requireNonNullElse(labels.lower(label), label - 1));
            classes.put(
                    label,
                    lowerEdges
                            ? new Range(label, tidy(next))
                            : new Range(tidy(label - closest / 2), tidy(label + closest / 2)));
        }
        return classes;
    }

    void add(HaulRows haul, Range lengthClass, @Nullable Double value, Krill krill, @Nullable Double factor, Row row) {
        if (value == null || value == 0) {
            return;
        }
        if (lengthClass.min() < 0
                || lengthClass.max() <= lengthClass.min()
                || !(tidy(lengthClass.max()) > 1e-3 && lengthClass.max() < 1e9)) {
            row.refuse(-1, "has krill in a class that is not above zero length");
        } else if (values != ReadOptions.Values.COUNTS) {
            haul.densities().add(lengthClass, value * requireNonNullElse(factor, 1.0), values, row);
        } else {
            haul.addAtMiddle(new Measurement(
                    tidy((lengthClass.min() + lengthClass.max()) / 2),
                    value.intValue(),
                    krill.sex(),
                    null,
                    krill.maturity(),
                    krill.subgroup(),
                    factor));
        }
    }

    static double closestSpacing(NavigableSet<Double> lengthsMm) {
        return lengthsMm.stream()
                .skip(1)
                .mapToDouble(lengthMm -> lengthMm - requireNonNull(lengthsMm.lower(lengthMm)))
                .min()
                .orElse(1);
    }

    static double tidy(double lengthMm) {
        return lengthMm > 1e9 ? lengthMm : Math.rint(lengthMm * 1e6) / 1e6;
    }

    /** Fractions cannot be measured krill. Beside a volume they could still be a raised catch, to be divided by it. */
    private boolean holdsDensities(DelimitedTable file) throws RefusedFileException {
        Header header = file.header();
        boolean fractions = file.anyRow(row -> header.numbered().keySet().stream()
                .map(row::text)
                .anyMatch(text -> text != null && FRACTION.matcher(text).find()));
        if (fractions && (header.has(Column.VOLUME_M3) || header.has(Column.CATCH_COUNT))) {
            throw findings.stop(
                    header.row(),
                    "has fractions under its lengths, beside a volume or a catch. Pass --values densities, raised or proportions. Counts must be whole");
        }
        return fractions;
    }

    /** Headings L1, L2, L3 may number the krill of a haul. No net catches dozens of each length from 1 mm up. */
    private void refuseSingleKrill(DelimitedTable file) throws RefusedFileException {
        Header header = file.header();
        if (!header.numbered().values().containsAll(List.of(1.0, 2.0, 3.0))) {
            return;
        }
        DoubleSummaryStatistics cells = new DoubleSummaryStatistics();
        file.lookAhead(row -> header.numbered()
                .keySet()
                .forEach(index -> Optional.ofNullable(row.decimal(index, any -> true, "a number"))
                        .ifPresent(cells::accept)));
        if (cells.getCount() > 0
                && cells.getMin() >= LengthCells.PLAUSIBLE_LENGTH_MM.min()
                && cells.getAverage() <= LengthCells.PLAUSIBLE_LENGTH_MM.max()) {
            throw findings.stop(
                    header.row(),
                    "has columns numbered from 1, whose cells look like the lengths of single krill. Give each krill a row. If the cells are counts, pass --values counts");
        }
    }

    /** A total that is not the sum of its row shows that the row is a subsample, or percentages. */
    private void checkTotals(DelimitedTable file) {
        Header header = file.header();
        header.spare().stream()
                .filter(index ->
                        TOTAL.matcher(Column.bare(header.heading(index))).matches())
                .limit(3)
                .forEach(index -> {
                    boolean differs = file.anyRow(row -> {
                        Double total = row.decimal(index, any -> true, "a number");
                        double sum = header.numbered().keySet().stream()
                                .mapToDouble(cell -> requireNonNullElse(read(row, cell), 0.0))
                                .sum();
                        return total != null && !row.isFaulty() && Math.abs(total - sum) > 0.1 * total;
                    });
                    if (differs) {
                        new UnusedColumns(file, findings)
                                .refuse(
                                        index,
                                        "the number caught, as it is not the sum of its row",
                                        "--column catch_count=");
                    } else {
                        header.take("the sum of the row, checked", header.heading(index));
                    }
                });
    }
}
