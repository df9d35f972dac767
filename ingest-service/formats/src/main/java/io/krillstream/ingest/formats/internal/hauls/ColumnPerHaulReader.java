package io.krillstream.ingest.formats.internal.hauls;

import static java.util.Objects.requireNonNull;

import io.krillstream.exchange.upload.Problem;
import io.krillstream.ingest.formats.ReadOptions.LengthUnit;
import io.krillstream.ingest.formats.internal.columns.Column;
import io.krillstream.ingest.formats.internal.columns.MeasurementUnit;
import io.krillstream.ingest.formats.internal.table.Header;
import io.krillstream.ingest.formats.internal.table.ReadContext;
import io.krillstream.ingest.formats.internal.table.Row;
import io.krillstream.ingest.formats.internal.table.RowReader;
import io.krillstream.ingest.formats.internal.table.SpeciesChoice;
import io.krillstream.ingest.formats.internal.text.Namesakes;
import io.krillstream.survey.Haul;
import io.krillstream.survey.Names;
import io.krillstream.survey.SurveyRecord;
import io.krillstream.survey.settings.Range;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Reads a table with a row for each length and a column for each haul. A last row with no values is an upper edge. */
final class ColumnPerHaulReader implements RowReader {
    private static final int MAX_LENGTHS = 1000;

    private record Place(
            String survey, String stratum, @Nullable String leg) {}

    private final Header header;
    private final WideValues values;
    private final SpeciesChoice species;
    private final ReadContext context;
    private final Column lengthColumn;
    private final Map<Place, NavigableMap<Double, Row>> tables = new LinkedHashMap<>();

    ColumnPerHaulReader(Header header, WideValues values, SpeciesChoice species, ReadContext context) {
        this.species = species;
        this.header = header;
        this.values = values;
        this.context = context;
        this.lengthColumn = header.has(Column.LOWER_MM) ? Column.LOWER_MM : Column.LENGTH_MM;
    }

    @Override
    public void add(Row row) {
        if (!row.isOf(species, header.indexOf(Column.SPECIES), true)) {
            return;
        }
        Place place =
                new Place(row.requiredName(Column.SURVEY), row.requiredName(Column.STRATUM), row.name(Column.LEG));
        row.require(lengthColumn);
        Double length = row.notNegative(lengthColumn);
        if (length == null || row.isFaulty()) {
            return;
        }
        NavigableMap<Double, Row> rows = tables.computeIfAbsent(place, any -> new TreeMap<>());
        Row earlier = rows.size() < MAX_LENGTHS
                ? rows.putIfAbsent(
                        lengthColumn == Column.LOWER_MM && context.options().lengthUnit() == LengthUnit.CM
                                ? MeasurementUnit.CM.toOurs(length)
                                : length,
                        row)
                : row;
        // Lengths in no order are those of single krill, beside columns that say where each is from.
        boolean inOrder = context.options().wide().values() != null
                || row.equals(rows.lastEntry().getValue())
                || row.equals(rows.firstEntry().getValue());
        if (earlier != null || !inOrder) {
            row.refuse(
                    lengthColumn,
                    "the table has no column haul, so each other column is taken as a haul; but then it needs one row for each length, in order, and at most "
                            + MAX_LENGTHS + ". A mapping can name the column haul, as can --column haul=HEADING");
        }
    }

    @Override
    public List<SurveyRecord> finish() {
        Map<String, Haul> records = new LinkedHashMap<>();
        Map<String, Haul> byName = new HashMap<>();
        tables.forEach((place, rows) -> {
            Map<Double, Range> classes =
                    values.classes(rows.keySet(), rows.lastEntry().getValue().number());
            if (header.numbered().keySet().stream()
                            .allMatch(index -> rows.lastEntry().getValue().text(index) == null)
                    && rows.size() > 1) {
                rows.pollLastEntry();
            }
            for (int index : header.numbered().keySet()) {
                haul(place, index, rows, classes).ifPresent(haul -> {
                    Haul first = byName.putIfAbsent(Names.key(haul.survey()) + haul.key(), haul);
                    String twice = "another column or stratum has a haul of this name";
                    if (records.putIfAbsent(Names.key(haul.survey(), haul.stratum()) + haul.key(), haul) != null) {
                        header.refuse(index, twice);
                    } else if (first != null) {
                        context.namesakes()
                                .add(
                                        haul.survey(),
                                        requireNonNull(Namesakes.sampleOf(haul)),
                                        first.stratum(),
                                        Namesakes.evidence(first, haul),
                                        new Problem(null, header.heading(index), null, twice));
                    }
                });
            }
        });
        return List.copyOf(SummedHauls.leftOutOf(List.copyOf(records.values()), context.findings()));
    }

    private Optional<Haul> haul(Place place, int index, NavigableMap<Double, Row> rows, Map<Double, Range> classes) {
        Optional<String> fault = Names.fault(header.heading(index));
        if (fault.isPresent()) {
            header.refuse(index, fault.get());
            return Optional.empty();
        }
        Row first = rows.firstEntry().getValue();
        HaulRows haul = new HaulRows(place.survey(), place.leg(), Names.normal(header.heading(index)), first);
        haul.describe(first);
        haul.describeCatch(first);
        rows.forEach((label, row) -> values.add(
                haul,
                requireNonNull(classes.get(label)),
                values.read(row, index),
                WideValues.Krill.UNLABELLED,
                null,
                row));
        return haul.finish(context);
    }
}
