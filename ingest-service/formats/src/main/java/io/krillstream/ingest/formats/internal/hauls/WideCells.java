package io.krillstream.ingest.formats.internal.hauls;

import static java.util.Objects.requireNonNull;

import io.krillstream.ingest.formats.ReadOptions.Lengths;
import io.krillstream.ingest.formats.internal.cells.SexCodes;
import io.krillstream.ingest.formats.internal.columns.Column;
import io.krillstream.ingest.formats.internal.table.Header;
import io.krillstream.ingest.formats.internal.table.Row;
import io.krillstream.survey.settings.Range;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The cells of a row that holds a whole haul, or one sex or stage of it, with a column for each length. */
final class WideCells implements KrillCells {
    private record Given(
            HaulRows haul, WideValues.Krill krill, @Nullable String species) {}

    private final Header header;
    private final WideValues values;
    private final Subsampling subsampling;
    private final Map<Double, Range> classes;
    private final List<Double> statedWidthsMm;
    private final Map<Given, Long> rows = new HashMap<>();

    WideCells(Header header, WideValues values, Subsampling subsampling) {
        this.header = header;
        this.values = values;
        this.subsampling = subsampling;
        Map<Double, Range> spaced = values.classes(header.numbered().values(), header.row());
        this.classes = header.statedClasses().isEmpty() ? spaced : header.statedClasses();
        this.statedWidthsMm = header.statedClasses().values().stream()
                .map(edges -> WideValues.tidy(edges.max() - edges.min()))
                .distinct()
                .toList();
    }

    @Override
    public void read(Row row, HaulRows haul) {
        WideValues.Krill krill = new WideValues.Krill(
                row.parsed(Column.SEX, SexCodes::parse), row.name(Column.MATURITY), row.name(Column.SUBGROUP));
        Long earlier = rows.putIfAbsent(new Given(haul, krill, row.text(Column.SPECIES)), row.number());
        if (earlier != null) {
            if (!row.isFaulty()) {
                row.refuse(
                        Column.HAUL,
                        "row " + earlier + " is the same haul. If these are two, give them different names or legs");
            }
            return;
        }
        if (statedWidthsMm.size() == 1 && Lengths.CLASS_MM.contains(statedWidthsMm.get(0))) {
            haul.stateClassWidth(statedWidthsMm.get(0), row);
        }
        Double factor = subsampling.factor(row);
        header.numbered()
                .forEach((index, label) -> values.add(
                        haul, requireNonNull(classes.get(label)), values.read(row, index), krill, factor, row));
    }
}
