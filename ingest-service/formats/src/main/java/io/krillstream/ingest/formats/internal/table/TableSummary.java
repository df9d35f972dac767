package io.krillstream.ingest.formats.internal.table;

import io.krillstream.ingest.formats.internal.columns.MeasurementUnit;
import io.krillstream.ingest.formats.internal.columns.TableKind;
import io.krillstream.ingest.formats.internal.columns.Vocabulary;
import io.krillstream.ingest.formats.internal.mapping.FileOption;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How one table of a file was understood.
 *
 * @param sheet null outside a workbook
 * @param columns for each heading that was used, what it was taken as
 */
public record TableSummary(@Nullable String sheet, TableKind table, String format, Map<String, String> columns) {
    /** Whether an option could change how this table is read. */
    public boolean honours(FileOption.Given given) {
        boolean hauls = table == TableKind.HAULS;
        boolean acoustics = table == TableKind.ACOUSTICS;
        return switch (given.option()) {
            case TRANSECT -> acoustics && !columns.containsValue("transect");
            case HAUL -> hauls && !columns.containsValue("haul");
            case TRAWL_TYPE -> hauls && !columns.containsValue("trawl_type");
            case SPECIES -> hasMeaning("species|category");
            case COLUMN ->
                columns.keySet().stream()
                        .map(Vocabulary::key)
                        .anyMatch(Vocabulary.key(given.value().split("=", 2)[1])::equals);
            case LENGTH_UNIT, VALUES, CARAPACE -> hauls && !format.startsWith("ICES");
            case DISTANCE_UNIT ->
                format.equals(TableForm.ECHOVIEW.description())
                        || (hasMeaning("distance_nmi") && !isInOtherUnit("distance_nmi", given));
            case EMPTY_IS_ZERO -> hauls || acoustics;
            case FREQUENCY, STRAIGHT, REGIONS -> acoustics;
            case DEPTH -> acoustics && hasMeaning("depth|channel");
            case INTERVALS, FILL_GAPS -> format.equals(TableForm.ECHOVIEW.description());
            case AREA_UNIT -> hasMeaning("area") && !isInOtherUnit("area_km2", given);
            case CRS -> format.equals("GeoJSON");
            default -> true;
        };
    }

    /** A unit that a heading states prevails over the option's. */
    private boolean isInOtherUnit(String column, FileOption.Given given) {
        MeasurementUnit unit = MeasurementUnit.named(given.value()).orElseThrow();
        return column.endsWith("_" + unit.label())
                ? hasMeaning(column + ", from")
                : hasMeaning(column) && !hasMeaning(column + ", from " + unit.label() + "\\b");
    }

    private boolean hasMeaning(String start) {
        return columns.values().stream().anyMatch(meaning -> meaning.matches("(" + start + ").*"));
    }
}
