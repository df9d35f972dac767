package io.krillstream.ingest.formats.internal.hauls;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.krillstream.exchange.upload.Problem;
import io.krillstream.ingest.formats.internal.columns.Column;
import io.krillstream.ingest.formats.internal.columns.MeasurementUnit;
import io.krillstream.ingest.formats.internal.columns.SpeciesChoice;
import io.krillstream.ingest.formats.internal.table.Header;
import io.krillstream.ingest.formats.internal.table.ReadContext;
import io.krillstream.ingest.formats.internal.table.Row;
import io.krillstream.ingest.formats.internal.table.RowReader;
import io.krillstream.ingest.formats.internal.table.TableForm;
import io.krillstream.ingest.formats.internal.warnings.HaulWarning;
import io.krillstream.survey.Haul;
import io.krillstream.survey.Names;
import io.krillstream.survey.SurveyRecord;
import io.krillstream.survey.internal.Words;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Reads a table with one row or more for each haul. */
final class HaulReader implements RowReader {
    private static final double FAR_FROM_THE_EQUATOR = 20;
    private static final int FEW_IN = 4;

    private final Header header;
    private final ReadContext context;
    private final SpeciesChoice species;
    private final KrillCells krill;
    private final MergedHauls merged;
    private final Map<List<String>, HaulRows> hauls = new LinkedHashMap<>();

    HaulReader(Header header, ReadContext context, SpeciesChoice species, KrillCells krill) {
        this.header = header;
        this.context = context;
        this.species = species;
        this.krill = krill;
        this.merged = new MergedHauls(header);
    }

    @Override
    public void add(Row row) {
        String survey = row.requiredName(Column.SURVEY);
        String leg = row.name(Column.LEG);
        String name = header.has(Column.HAUL) || header.standIn(Column.HAUL) != null
                ? row.requiredName(Column.HAUL)
                : pooledName(row);
        if (row.isFaulty()) {
            return;
        }
        HaulRows haul = hauls.computeIfAbsent(
                List.of(survey, requireNonNullElse(leg, ""), name), key -> new HaulRows(survey, leg, name, row));
        haul.describe(row);
        // A haul that caught only other species is an empty haul.
        if (row.isOf(
                species,
                header.indexOf(Column.SPECIES),
                header.form() != TableForm.LONG || row.text(Column.LENGTH_MM) != null)) {
            merged.add(haul, row);
            haul.describeCatch(row);
            krill.read(row, haul);
        }
        if (row.isFaulty()) {
            haul.spoil();
        }
    }

    @Override
    public List<SurveyRecord> finish() {
        merged.warn(context.findings());
        Map<HaulRows, Haul> records = new LinkedHashMap<>();
        for (HaulRows rows : hauls.values()) {
            refuseCentimetres(rows);
            rows.finish(context).ifPresent(haul -> records.put(rows, haul));
        }
        warnOfHemisphere(records);
        return List.copyOf(SummedHauls.leftOutOf(List.copyOf(records.values()), context.findings()));
    }

    /** A haul's key has no stratum, so each stratum's sample needs a name of its own. */
    private static String pooledName(Row row) {
        String name = "pooled " + requireNonNullElse(row.name(Column.STRATUM), "");
        return name.substring(0, Math.min(name.length(), Names.MAX_LENGTH)).strip();
    }

    /** One tiny length is a slip, but a whole haul of them is in the wrong unit. */
    private void refuseCentimetres(HaulRows rows) {
        if (header.form() == TableForm.LONG
                && header.unit(Column.LENGTH_MM) != MeasurementUnit.CM
                && context.options().lengthUnit() == null
                && rows.longestMm() < LengthCells.PLAUSIBLE_LENGTH_MM.min()) {
            String value = Words.plain(rows.firstLength());
            context.findings()
                    .problem(
                            new Problem(
                                    rows.firstMeasuredRow(),
                                    header.headingOf(Column.LENGTH_MM),
                                    value,
                                    value + " looks like centimetres, as does the rest of haul " + rows.name()
                                            + ". Rename the column length_cm, or pass --length-unit cm (or mm, if they are larvae)"));
        }
    }

    private void warnOfHemisphere(Map<HaulRows, Haul> records) {
        Function<Haul, Double> latitude =
                haul -> haul.position() == null ? 0 : haul.position().latitude();
        long south = records.values().stream()
                .filter(haul -> latitude.apply(haul) < -FAR_FROM_THE_EQUATOR)
                .count();
        List<HaulRows> north = records.keySet().stream()
                .filter(rows -> latitude.apply(requireNonNull(records.get(rows))) > FAR_FROM_THE_EQUATOR)
                .toList();
        if ((long) FEW_IN * north.size() <= south + north.size()) {
            north.forEach(
                    rows -> context.findings()
                            .warn(
                                    HaulWarning.HAUL_FAR_OFF,
                                    new Problem(
                                            rows.firstRow(),
                                            header.headingOf(Column.LATITUDE),
                                            null,
                                            "haul " + rows.name()
                                                    + " is in the north, and most are in the south. Has it lost its minus sign?")));
        }
    }
}
