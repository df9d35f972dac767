package io.krillstream.ingest.formats.internal.hauls;

import static java.util.Objects.requireNonNull;

import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.ingest.formats.ReadOptions.Lengths;
import io.krillstream.ingest.formats.internal.columns.Caption;
import io.krillstream.ingest.formats.internal.columns.Column;
import io.krillstream.ingest.formats.internal.columns.HeadingMatch;
import io.krillstream.ingest.formats.internal.columns.MeasurementUnit;
import io.krillstream.ingest.formats.internal.table.DelimitedTable;
import io.krillstream.ingest.formats.internal.table.Header;
import io.krillstream.ingest.formats.internal.table.SpeciesChoice;
import io.krillstream.ingest.formats.internal.table.UnusedColumns;
import io.krillstream.ingest.formats.internal.text.Findings;
import io.krillstream.ingest.formats.internal.warnings.HaulWarning;
import java.util.Set;

/** Decides each row's haul in a long table, and whether its numbers are counts, raised counts or shares. */
final class LongTable {
    private static final int ENOUGH_ROWS = 12;
    private static final double FRACTIONS_BY_CHANCE = 0.05;
    private static final double SUM_TOLERANCE = 0.05;
    private static final double WIDEST_CLASS_MM = 5;

    private final DelimitedTable table;
    private final Header header;
    private final Findings findings;
    private final Column numbers;

    private final LongTableScan scan = new LongTableScan();

    LongTable(DelimitedTable table, SpeciesChoice species, Findings findings) {
        this.table = table;
        this.header = table.header();
        this.findings = findings;

        boolean sharesMapped =
                rank(Column.PROPORTION) == HeadingMatch.MAPPED && rank(Column.COUNT) != HeadingMatch.MAPPED;
        this.numbers = header.has(Column.PROPORTION) && (sharesMapped || !header.has(Column.COUNT))
                ? Column.PROPORTION
                : Column.COUNT;
        table.lookAhead(row -> {
            if (species.includes(row.text(Column.SPECIES))) {
                scan.add(row, LengthCells.totalMm(header, row, null), row.notNegative(numbers));
            }
        });
    }

    KrillCells cells(Subsampling subsampling) {
        if (!header.has(Column.LENGTH_MM)
                && header.has(Column.CARAPACE_MM)
                && header.options().carapace().isEmpty()) {
            header.refuse(
                    Column.CARAPACE_MM,
                    "has carapace lengths, and estimates need total lengths. Pass --carapace INTERCEPT,SLOPE for the line that gives them in mm");
        }
        boolean pooled = settleHaul();
        ReadOptions.Values values = values();
        if (values == ReadOptions.Values.COUNTS) {
            checkCounts();
            return new LengthCells(header, subsampling, scan.zeros > 0, pooled);
        }
        if (header.unit(header.lengthColumn()) != MeasurementUnit.CM
                && header.options().lengthUnit() == null
                && !scan.lengthsMm.isEmpty()
                && scan.lengthsMm.last() < LengthCells.PLAUSIBLE_LENGTH_MM.min()) {
            header.refuse(header.lengthColumn(), LengthCells.likeCentimetres(scan.lengthsMm.last()));
        }
        return new RaisedCells(header, subsampling, numbers, values, classWidthMm(), pooled);
    }

    /** Whether the table is taken as one pooled length frequency for each stratum. */
    private boolean settleHaul() {
        if (header.has(Column.HAUL) || header.standIn(Column.HAUL) != null) {
            if (header.meaning(Column.HAUL).filter(HeadingMatch::isGuess).isPresent()
                    && scan.rows >= ENOUGH_ROWS
                    && scan.following == 0
                    && !header.has(numbers)) {
                header.refuse(
                        Column.HAUL,
                        "differs from row to row, so it may name krill and not hauls. Pass --column haul=HEADING for the hauls' own column");
            }
            return false;
        }
        boolean frequency = header.has(numbers)
                && header.spare().isEmpty()
                && !header.has(Column.DATE)
                && !header.has(Column.LATITUDE);
        if (frequency || header.isDarwinCore()) {
            findings.note(
                    HaulWarning.POOLED_LENGTHS,
                    "has no column of hauls, so it is taken as one pooled sample. That gives a conversion factor, but no limits");
            return frequency;
        }
        header.await(
                Column.HAUL,
                "this column is missing. Pass --column haul=HEADING, with + between headings if several name a haul. If all is one sample, pass --haul NAME");
        return false;
    }

    private ReadOptions.Values values() {
        ReadOptions.Values given = header.options().values();
        if (!header.has(numbers)
                || (given != null && (numbers == Column.COUNT || given != ReadOptions.Values.COUNTS))) {
            return header.has(numbers) ? requireNonNull(given) : ReadOptions.Values.COUNTS;
        }
        Caption caption = header.caption(numbers);
        if (numbers == Column.COUNT && (caption.isPercent() || caption.isDensity())) {
            findings.note(
                    HaulWarning.RAISED_COUNTS,
                    header.headingOf(numbers) + " is taken as " + (caption.isPercent() ? "shares" : "densities")
                            + ", and not as krill measured");
            return caption.isPercent() ? ReadOptions.Values.PROPORTIONS : ReadOptions.Values.DENSITIES;
        }
        if (numbers == Column.PROPORTION) {
            if (rank(numbers) != HeadingMatch.MAPPED
                    && !scan.sums.values().stream().allMatch(LongTable::isWhole)) {
                header.refuse(
                        numbers,
                        "does not add up to 1 or 100 in every haul. If it is each length's share, pass --values proportions."
                                + " If it is the part of the catch that was measured, pass --column "
                                + Findings.quoted("sampled_fraction=" + header.headingOf(numbers)));
            }
            return ReadOptions.Values.PROPORTIONS;
        }
        // One fraction among many counts is a slip, which its own row is refused for.
        if (scan.fractions < 2 || scan.fractions < FRACTIONS_BY_CHANCE * scan.aboveZero) {
            return ReadOptions.Values.COUNTS;
        }
        if (header.has(Column.VOLUME_M3) || header.has(Column.CATCH_COUNT)) {
            header.refuse(
                    numbers,
                    "has fractions, beside a volume or a catch. Pass --values raised if they are numbers in the catch, densities if they are"
                            + " already for each volume, or proportions");
        } else {
            findings.note(
                    HaulWarning.RAISED_COUNTS,
                    header.headingOf(numbers)
                            + " has fractions, so it is taken as raised numbers or densities, and not as krill measured");
        }
        return ReadOptions.Values.DENSITIES;
    }

    private void checkCounts() {
        if (header.has(Column.COUNT)
                && rank(Column.COUNT) < HeadingMatch.OWN
                && scan.rows >= ENOUGH_ROWS
                && scan.countingUp > 0.8 * scan.rows) {
            header.refuse(
                    Column.COUNT,
                    "goes up by one from row to row, so it may number the krill. If it does, pass --ignore "
                            + Findings.quoted(header.headingOf(Column.COUNT)) + ". If not, pass --column "
                            + Findings.quoted("count=" + header.headingOf(Column.COUNT)));
        }
        UnusedColumns spare = new UnusedColumns(table, findings);
        if (header.has(Column.PROPORTION)) {
            header.take("not needed beside the count", header.heading(header.indexOf(Column.PROPORTION)));
            if (2 * scan.sameProportion > scan.otherCount) {
                spare.refuse(
                        header.indexOf(Column.PROPORTION),
                        "the part of the catch that was measured",
                        "--column sampled_fraction=");
            }
        }
        // Krill measured one by one repeat their lengths. Classes do not.
        if (!header.has(Column.COUNT)
                && !header.has(Column.CLASS_DENSITY)
                && scan.following >= ENOUGH_ROWS
                && scan.longer == scan.following
                && scan.lengthsMm.stream().allMatch(lengthMm -> 2 * lengthMm == Math.rint(2 * lengthMm))) {
            header.spare().stream()
                    .limit(ENOUGH_ROWS)
                    .filter(index -> {
                        Set<String> texts = table.distinct(index, ENOUGH_ROWS);
                        return texts.size() > 1 && texts.stream().allMatch(text -> text.matches("[\\d.,]+"));
                    })
                    .findFirst()
                    .ifPresent(index -> spare.refuse(
                            index, "the number at each length, as no length comes twice", "--column count="));
        }
    }

    /** The closest spacing of the lengths. Lengths that are far apart are taken as a few classes of 1 mm. */
    private double classWidthMm() {
        double closestMm = WideValues.closestSpacing(scan.lengthsMm);
        return closestMm > WIDEST_CLASS_MM ? 1 : Math.max(Lengths.CLASS_MM.min(), closestMm);
    }

    private static boolean isWhole(double sum) {
        return sum == 0 || Math.abs(sum - 1) <= SUM_TOLERANCE || Math.abs(sum / 100 - 1) <= SUM_TOLERANCE;
    }

    private int rank(Column column) {
        return header.meaning(column).map(HeadingMatch::rank).orElse(Integer.MIN_VALUE);
    }
}
