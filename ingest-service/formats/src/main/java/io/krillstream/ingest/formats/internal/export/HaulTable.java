package io.krillstream.ingest.formats.internal.export;

import static io.krillstream.ingest.formats.internal.export.SparseTables.cells;
import static io.krillstream.ingest.formats.internal.export.SparseTables.word;

import io.krillstream.exchange.tables.TidyTable;
import io.krillstream.ingest.formats.internal.columns.TableKind;
import io.krillstream.ingest.formats.internal.hauls.LengthCells;
import io.krillstream.survey.Haul;
import io.krillstream.survey.Measurement;
import io.krillstream.survey.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Hauls as our own table. The columns that few surveys use are there only if some haul has them. */
final class HaulTable {
    private static final String HEADINGS = "survey stratum leg haul date latitude longitude volume_m3 catch_count"
            + " trawl_type length_mm count sex mass_g lower_mm upper_mm class_density maturity subgroup raising_factor"
            + " length_class_mm length_standard gear mesh_mm";
    private static final int FIRST_OPTIONAL = 14;

    private HaulTable() {}

    static TidyTable of(List<Haul> hauls) {
        List<List<@Nullable Object>> rows =
                hauls.stream().flatMap(HaulTable::rows).toList();
        return SparseTables.of(TableKind.HAULS.label(), HEADINGS, rows, column -> column >= FIRST_OPTIONAL);
    }

    private static Stream<List<@Nullable Object>> rows(Haul haul) {
        Position at = haul.position();
        return krillCells(haul).map(cells -> {
            List<@Nullable Object> row = new ArrayList<>(cells(
                    haul.survey(),
                    haul.stratum(),
                    haul.leg(),
                    haul.haul(),
                    haul.date(),
                    at == null ? null : at.latitude(),
                    at == null ? null : at.longitude(),
                    haul.volumeM3(),
                    haul.catchCount(),
                    word(haul.trawlType())));
            row.addAll(cells);
            row.addAll(cells(haul.lengthClassMm(), haul.lengthStandard(), haul.gear(), haul.meshMm()));
            return row;
        });
    }

    /** The cells from {@code length_mm} to {@code raising_factor}. */
    private static Stream<List<@Nullable Object>> krillCells(Haul haul) {
        if (!haul.densities().isEmpty()) {
            return haul.densities().stream()
                    .map(each -> cells(
                            null, null, null, null, each.lowerMm(), each.upperMm(), each.density(), null, null, null));
        }
        return haul.measurements().isEmpty()
                ? Stream.of(cells(null, null, null, null, null, null, null, null, null, null))
                : haul.measurements().stream().flatMap(HaulTable::krillCells);
    }

    /** More than one row only where merged counts pass what a row may hold. */
    private static Stream<List<@Nullable Object>> krillCells(Measurement krill) {
        return IntStream.iterate(krill.count(), left -> left > 0, left -> left - LengthCells.MAX_COUNT)
                .mapToObj(left -> cells(
                        krill.lengthMm(),
                        Math.min(left, LengthCells.MAX_COUNT),
                        word(krill.sex()),
                        krill.massG(),
                        null,
                        null,
                        null,
                        krill.maturity(),
                        krill.subgroup(),
                        krill.raisingFactor()));
    }
}
