package io.krillstream.ingest.formats.internal.strata;

import static java.util.Objects.requireNonNullElse;

import io.krillstream.ingest.formats.RefusedFileException;
import io.krillstream.ingest.formats.internal.columns.Column;
import io.krillstream.ingest.formats.internal.columns.MeasurementUnit;
import io.krillstream.ingest.formats.internal.table.DelimitedTable;
import io.krillstream.ingest.formats.internal.table.Header;
import io.krillstream.ingest.formats.internal.table.Row;
import io.krillstream.ingest.formats.internal.table.RowReader;
import io.krillstream.ingest.formats.internal.text.Findings;
import io.krillstream.ingest.formats.internal.warnings.FileWarning;
import io.krillstream.survey.Stratum;
import io.krillstream.survey.SurveyRecord;
import io.krillstream.survey.internal.Words;
import java.io.IOException;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** Reads a table with a row for each stratum. */
public final class StrataReader implements RowReader {
    // The Earth's surface. Anything larger is in square metres, or a slip.
    private static final double MAX_AREA_KM2 = 5.1e8;
    private static final int MAX_TRANSECTS = 1_000_000;

    private static final Pattern STOX_HEADER = Pattern.compile("\"Stratum\"\t\"Area\"\\R");

    private static final Pattern WHOLE =
            Pattern.compile("(?i)(all|overall|combined|pooled|whole|entire|survey|study|gesamt|sum|total).*");

    private static final Pattern SUBAREA = Pattern.compile("(48|58|88)[.,]?\\d(\\.\\d[ab]?)?");

    private final Set<List<String>> names = new HashSet<>();
    private final Map<String, DoubleSummaryStatistics> areasKm2 = new HashMap<>();
    private final List<SurveyRecord> strata = new ArrayList<>();

    /** Settles the unit of the areas, which is never assumed. */
    public static Supplier<RowReader> of(DelimitedTable table, Findings findings)
            throws IOException, RefusedFileException {
        Header header = table.header();
        if (Column.bare(header.headingOf(Column.AREA_KM2)).equals("area")
                && header.meaning(Column.AREA_KM2).orElseThrow().isGuess()
                && table.anyRow(row -> true)
                && !table.anyRow(row -> !SUBAREA.matcher(requireNonNullElse(row.text(Column.AREA_KM2), ""))
                        .matches())) {
            throw findings.stop(
                    header.row(),
                    "has CCAMLR's subareas under Area, and not the sizes of strata. Say what it holds, as in --column length_mm=HEADING");
        }
        if (header.options().areaUnit() == null
                && STOX_HEADER.matcher(table.text().start()).lookingAt()) {
            header.fixUnit(Column.AREA_KM2, MeasurementUnit.NMI2);
            findings.note(
                    FileWarning.UNIT_ASSUMED,
                    "is laid out as StoX's table of areas, so they are taken as square nautical miles. If they are not, pass --area-unit");
        } else if (header.unit(Column.AREA_KM2) == null && !header.has(Column.UNIT)) {
            header.refuse(Column.AREA_KM2, "has no unit. Pass --area-unit " + MeasurementUnit.KM2.choices());
        }
        return StrataReader::new;
    }

    @Override
    public void add(Row row) {
        String survey = row.requiredName(Column.SURVEY);
        String stratum = row.requiredName(Column.STRATUM);
        row.require(Column.AREA_KM2);
        Double areaKm2 = row.positive(Column.AREA_KM2);
        if (areaKm2 != null && areaKm2 > MAX_AREA_KM2) {
            row.refuse(
                    Column.AREA_KM2,
                    Words.plain(areaKm2) + " is more than the Earth's surface. Give square kilometres");
        }
        Double transects = row.decimal(
                Column.PLANNED_TRANSECTS,
                value -> value >= 1 && value <= MAX_TRANSECTS && value == Math.rint(value),
                "a whole number of transects, from 1");
        Double plannedNmi = row.positive(Column.PLANNED_NMI);
        if (areaKm2 != null && WHOLE.matcher(stratum).matches() && isSumOfOthers(survey, areaKm2)) {
            row.warn(FileWarning.TOTAL_ROWS, Column.STRATUM, "is the sum of the strata above it, and was skipped");
        } else if (!row.isFaulty() && !names.add(List.of(survey, stratum))) {
            row.refuse(Column.STRATUM, stratum + " is given twice. Give one row, with the sum of its parts' areas");
        } else if (areaKm2 != null && !row.isFaulty()) {
            areasKm2.computeIfAbsent(survey, any -> new DoubleSummaryStatistics())
                    .accept(areaKm2);
            strata.add(new Stratum(
                    survey, stratum, areaKm2, null, transects == null ? null : transects.intValue(), plannedNmi));
        }
    }

    @Override
    public List<SurveyRecord> finish() {
        return strata;
    }

    private boolean isSumOfOthers(String survey, double areaKm2) {
        DoubleSummaryStatistics others = areasKm2.get(survey);
        return others != null && others.getCount() > 1 && Math.abs(others.getSum() / areaKm2 - 1) < 0.002;
    }
}
