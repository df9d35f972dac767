package io.krillstream.ingest.formats.internal.hauls;

import static java.util.Objects.requireNonNullElse;

import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.ingest.formats.internal.cells.SexCodes;
import io.krillstream.ingest.formats.internal.columns.Column;
import io.krillstream.ingest.formats.internal.table.Header;
import io.krillstream.ingest.formats.internal.table.Row;
import io.krillstream.ingest.formats.internal.warnings.HaulWarning;
import io.krillstream.survey.LengthDensity;
import io.krillstream.survey.Measurement;
import io.krillstream.survey.Sex;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.settings.MassLaw;
import io.krillstream.survey.settings.Range;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The cells of a row that stands for one krill, for the krill of one length, or for the density in one class.
 *
 * @param padded whether the table lists classes with no krill too, and so may have one of length 0
 * @param pooled whether it was taken as one sample, for lack of a column of hauls
 */
public record LengthCells(Header header, Subsampling subsampling, boolean padded, boolean pooled)
        implements KrillCells {
    public static final int MAX_COUNT = 1_000_000;
    static final Range PLAUSIBLE_LENGTH_MM = new Range(8, 70);
    private static final Range PLAUSIBLE_MASS_RATIO = new Range(0.25, 4);

    /** What to say of a table whose longest length is too short to be in millimetres. */
    static String likeCentimetres(double longest) {
        return "the lengths end at " + Words.plain(longest)
                + ", which looks like centimetres. Pass --length-unit cm (or mm, if they are larvae)";
    }

    @Override
    public void read(Row row, HaulRows haul) {
        if (row.text(Column.CLASS_DENSITY) != null) {
            density(row, haul);
            return;
        }
        Sex sex = row.parsed(Column.SEX, SexCodes::parse);
        Double lengthMm = totalMm(header, row, sex);
        Long count = count(row);
        Double massG = row.positive(Column.MASS_G);
        String maturity = row.name(Column.MATURITY);
        String subgroup = row.name(Column.SUBGROUP);
        Double factor = subsampling.factor(row);
        if (row.isFaulty() || (lengthMm == null && row.text(Column.CARAPACE_MM) != null)) {
            return;
        }
        if (lengthMm == null) {
            if ((count != null && count > 0) || massG != null || row.text(Column.LOWER_MM) != null) {
                row.refuse(
                        header.lengthColumn(),
                        "is empty, but the row has a count, a mass or a class. Only an empty haul has no length");
            }
            haul.withoutLength(
                    row.at(header.lengthColumn(), "is empty, in a haul that has krill. The row is not counted"));
            return;
        }
        if (pooled) {
            haul.refuseRepeat(lengthMm, row);
        }
        if (count == null && header.has(Column.COUNT)) {
            row.warn(
                    HaulWarning.EMPTY_COUNT,
                    Column.COUNT,
                    "is empty, so the row is taken as one krill. If it is none, pass --empty-is-zero");
        }
        if (count != null && count == 0) {
            return;
        }
        if (lengthMm > 0) {
            Measurement measurement = new Measurement(
                    lengthMm, count == null ? 1 : count.intValue(), sex, massG, maturity, subgroup, factor);
            doubt(measurement, row);
            haul.add(measurement);
        } else if (padded) {
            row.warn(
                    HaulWarning.NO_LENGTH,
                    header.lengthColumn(),
                    "has krill of length 0, which are taken as not measured. The row is not counted");
        } else {
            row.refuse(header.lengthColumn(), "expected a number above zero, but found 0");
        }
    }

    private @Nullable Long count(Row row) {
        if (header.has(Column.COUNT)
                && row.text(Column.COUNT) == null
                && Boolean.TRUE.equals(header.options().emptyIsZero())) {
            return 0L;
        }
        Double count = row.decimal(
                Column.COUNT, value -> value >= 0 && value <= MAX_COUNT, "a whole number from 0 to " + MAX_COUNT);
        if (count != null && count != Math.rint(count)) {
            row.refuse(
                    Column.COUNT,
                    "expected a whole number, but found " + Words.plain(count)
                            + ". If the counts are raised, pass --values raised");
        }
        return count == null ? null : count.longValue();
    }

    private static void density(Row row, HaulRows haul) {
        row.require(Column.LOWER_MM);
        row.require(Column.UPPER_MM);
        Double lowerMm = row.notNegative(Column.LOWER_MM);
        Double upperMm = row.decimal(
                Column.UPPER_MM, value -> value > requireNonNullElse(lowerMm, 0.0), "a length above lower_mm");
        Double density = row.notNegative(Column.CLASS_DENSITY);
        if (lowerMm != null && upperMm != null && density != null && density > 0) {
            haul.densities().addNew(new LengthDensity(lowerMm, upperMm, density), row);
        }
    }

    private void doubt(Measurement krill, Row row) {
        if (!PLAUSIBLE_LENGTH_MM.contains(krill.lengthMm())) {
            row.warn(
                    HaulWarning.IMPLAUSIBLE_LENGTH,
                    header.lengthColumn(),
                    Words.plain(krill.lengthMm()) + " mm is implausible for krill");
        }
        if (krill.massG() == null) {
            return;
        }
        double usualG = MassLaw.CCAMLR_2000.massG(krill.lengthMm());
        if (krill.count() > 1) {
            row.warn(
                    HaulWarning.MASS_OF_SEVERAL,
                    Column.MASS_G,
                    "is on a row of several krill. Only krill weighed singly enter the mass law");
        } else if (!PLAUSIBLE_MASS_RATIO.contains(krill.massG() / usualG)) {
            row.warn(
                    HaulWarning.IMPLAUSIBLE_MASS,
                    Column.MASS_G,
                    Words.plain(krill.massG()) + " g is implausible at " + Words.plain(krill.lengthMm())
                            + " mm, where about " + Words.rounded(usualG, 2) + " g is usual");
        }
    }

    /** Null if the row has no length, or only a carapace that no line converts. */
    static @Nullable Double totalMm(Header header, Row row, @Nullable Sex sex) {
        Double totalMm = row.notNegative(Column.LENGTH_MM);
        if (totalMm != null || !header.has(Column.CARAPACE_MM)) {
            return totalMm;
        }
        Double carapaceMm = row.notNegative(Column.CARAPACE_MM);
        Map<String, ReadOptions.CarapaceLine> lines = header.options().carapace();
        ReadOptions.CarapaceLine line =
                lines.getOrDefault(sex == null ? "all" : sex.name().toLowerCase(Locale.ROOT), lines.get("all"));
        if (carapaceMm == null || carapaceMm == 0) {
            return carapaceMm;
        }
        if (line == null) {
            row.warn(
                    HaulWarning.CARAPACE_ONLY,
                    Column.CARAPACE_MM,
                    "has a carapace length alone, and was left out. If these krill differ from the rest, that biases the lengths: pass --carapace to convert them");
            return null;
        }
        return Math.max(0, Math.rint(1e6 * (line.interceptMm() + line.slope() * carapaceMm)) / 1e6);
    }
}
