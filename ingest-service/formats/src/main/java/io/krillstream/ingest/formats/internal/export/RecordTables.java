package io.krillstream.ingest.formats.internal.export;

import static io.krillstream.ingest.formats.internal.export.SparseTables.cells;
import static io.krillstream.ingest.formats.internal.export.SparseTables.word;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.krillstream.exchange.tables.TidyTable;
import io.krillstream.ingest.formats.internal.columns.TableKind;
import io.krillstream.ingest.formats.internal.strata.GeoJsonFormat;
import io.krillstream.survey.AcousticInterval;
import io.krillstream.survey.Cast;
import io.krillstream.survey.Haul;
import io.krillstream.survey.MoultExperiment;
import io.krillstream.survey.Observation;
import io.krillstream.survey.Position;
import io.krillstream.survey.Stratum;
import io.krillstream.survey.SurveyRecord;
import io.krillstream.survey.TargetStrengthTable;
import io.krillstream.survey.internal.Json;
import io.krillstream.survey.internal.Words;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Records as our own tables, which read back as the same records. */
public final class RecordTables {
    private RecordTables() {}

    /** A table for each kind of record that there is. Strata with polygons are left to {@link #geoJson}. */
    public static List<TidyTable> of(List<SurveyRecord> records) {
        List<Double> frequencies = only(TargetStrengthTable.class, records)
                .flatMap(table -> table.values().stream())
                .map(TargetStrengthTable.Value::frequencyKhz)
                .distinct()
                .sorted()
                .toList();
        return Stream.of(
                        strata(records),
                        table(
                                TableKind.TARGET_STRENGTH,
                                "survey length_mm"
                                        + frequencies.stream()
                                                .map(khz -> " ts_" + Words.plain(khz) + "_khz")
                                                .collect(Collectors.joining()),
                                only(TargetStrengthTable.class, records).flatMap(each -> rows(each, frequencies))),
                        table(
                                TableKind.ENVIRONMENT,
                                "survey stratum leg station variable value",
                                only(Observation.class, records)
                                        .map(each -> cells(
                                                each.survey(),
                                                each.stratum(),
                                                each.leg(),
                                                each.station(),
                                                each.variable(),
                                                each.value()))),
                        table(
                                TableKind.CASTS,
                                "survey stratum leg station depth_m potential_density chlorophyll",
                                only(Cast.class, records)
                                        .flatMap(cast -> cast.readings().stream()
                                                .map(each -> cells(
                                                        cast.survey(),
                                                        cast.stratum(),
                                                        cast.leg(),
                                                        cast.station(),
                                                        each.depthM(),
                                                        each.potentialDensity(),
                                                        each.chlorophyll())))),
                        table(
                                TableKind.MOULTS,
                                "survey experiment date length_mm igr days_since_capture sex",
                                only(MoultExperiment.class, records)
                                        .flatMap(all -> all.moults().stream()
                                                .map(each -> cells(
                                                        all.survey(),
                                                        all.experiment(),
                                                        each.date(),
                                                        each.lengthMm(),
                                                        each.igr(),
                                                        each.daysSinceCapture(),
                                                        word(each.sex()))))),
                        acoustics(only(AcousticInterval.class, records).toList()),
                        HaulTable.of(only(Haul.class, records).toList()))
                .filter(table -> !table.rows().isEmpty())
                .toList();
    }

    /** The strata that have polygons, if there are any. */
    public static Optional<String> geoJson(List<SurveyRecord> records) {
        ObjectNode collection = Json.MAPPER.createObjectNode().put("type", "FeatureCollection");
        ArrayNode features = collection.putArray("features");
        only(Stratum.class, records)
                .filter(stratum -> stratum.boundary() != null)
                .forEach(stratum -> {
                    ObjectNode feature = features.addObject().put("type", "Feature");
                    ObjectNode properties = feature.putObject("properties")
                            .put("survey", stratum.survey())
                            .put("stratum", stratum.stratum());
                    if (stratum.areaKm2() != requireNonNull(stratum.boundary()).areaKm2()) {
                        properties.put(GeoJsonFormat.FULL_AREA, stratum.areaKm2());
                    }
                    if (isPlanned(stratum)) {
                        properties
                                .put("planned_transects", stratum.plannedTransects())
                                .put("planned_nmi", stratum.plannedNmi());
                    }
                    feature.putObject("geometry")
                            .put("type", "MultiPolygon")
                            .putPOJO(
                                    "coordinates",
                                    requireNonNull(stratum.boundary()).polygons().stream()
                                            .map(rings -> rings.stream()
                                                    .map(ring -> ring.stream()
                                                            .map(point -> List.of(point.longitude(), point.latitude()))
                                                            .toList())
                                                    .toList())
                                            .toList());
                });
        return features.isEmpty() ? Optional.empty() : Optional.of(Json.write(collection));
    }

    private static TidyTable acoustics(List<AcousticInterval> intervals) {
        boolean made = intervals.stream()
                .anyMatch(each -> each.method() != null || each.calibration() != null || each.doubts() != null);
        boolean stated = made || intervals.stream().anyMatch(each -> each.frequencyKhz() != null);
        return table(
                TableKind.ACOUSTICS,
                "survey stratum leg transect interval time latitude longitude distance_nmi nasc density_g_m2"
                        + (stated ? " frequency_khz" : "") + (made ? " method calibration doubts" : ""),
                intervals.stream().map(each -> row(each).subList(0, made ? 15 : stated ? 12 : 11)));
    }

    private static TidyTable strata(List<SurveyRecord> records) {
        List<Stratum> strata = only(Stratum.class, records)
                .filter(each -> each.boundary() == null)
                .toList();
        boolean planned = strata.stream().anyMatch(RecordTables::isPlanned);
        return table(
                TableKind.STRATA,
                "survey stratum area_km2" + (planned ? " planned_transects planned_nmi" : ""),
                strata.stream()
                        .map(each -> cells(
                                        each.survey(),
                                        each.stratum(),
                                        each.areaKm2(),
                                        each.plannedTransects(),
                                        each.plannedNmi())
                                .subList(0, planned ? 5 : 3)));
    }

    private static boolean isPlanned(Stratum stratum) {
        return stratum.plannedTransects() != null || stratum.plannedNmi() != null;
    }

    private static Stream<List<@Nullable Object>> rows(TargetStrengthTable table, List<Double> frequencies) {
        Map<Double, List<@Nullable Object>> byLength = new TreeMap<>();
        for (TargetStrengthTable.Value value : table.values()) {
            List<@Nullable Object> row = byLength.computeIfAbsent(
                    value.lengthMm(),
                    lengthMm -> Arrays.asList(
                            Arrays.copyOf(new Object[] {table.survey(), lengthMm}, 2 + frequencies.size())));
            row.set(2 + frequencies.indexOf(value.frequencyKhz()), value.decibels());
        }
        return byLength.values().stream();
    }

    private static List<@Nullable Object> row(AcousticInterval each) {
        Position at = each.position();
        return cells(
                each.survey(),
                each.stratum(),
                each.leg(),
                each.transect(),
                each.interval(),
                each.time(),
                at == null ? null : at.latitude(),
                at == null ? null : at.longitude(),
                each.distanceNmi(),
                each.nasc(),
                each.densityGm2(),
                each.frequencyKhz(),
                each.method(),
                each.calibration(),
                each.doubts());
    }

    private static TidyTable table(TableKind table, String headings, Stream<List<@Nullable Object>> rows) {
        return new TidyTable(table.label(), List.of(headings.split(" ")), rows.toList());
    }

    private static <R> Stream<R> only(Class<R> type, List<SurveyRecord> records) {
        return records.stream().filter(type::isInstance).map(type::cast);
    }
}
