package io.krillstream.ingest.formats.internal.strata;

import io.krillstream.ingest.formats.internal.columns.Column;
import io.krillstream.ingest.formats.internal.table.ReadContext;
import io.krillstream.ingest.formats.internal.table.Row;
import io.krillstream.ingest.formats.internal.table.RowReader;
import io.krillstream.survey.Position;
import io.krillstream.survey.SurveyRecord;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Reads a table with a row for each corner of each stratum, in order. A return to the first corner ends a polygon. */
public final class VertexReader implements RowReader {
    private final ReadContext context;
    private final Map<List<String>, List<Position>> openRings = new LinkedHashMap<>();
    private final List<GeoJsonFeatures.Feature> features = new ArrayList<>();

    public VertexReader(ReadContext context) {
        this.context = context;
    }

    @Override
    public void add(Row row) {
        List<String> name = List.of(row.requiredName(Column.SURVEY), row.requiredName(Column.STRATUM));
        List.of(Column.LATITUDE, Column.LONGITUDE).forEach(row::require);
        Position corner = row.position();
        if (corner == null || row.isFaulty()) {
            return;
        }
        List<Position> ring = openRings.computeIfAbsent(name, any -> new ArrayList<>());
        if (ring.size() > 2 && ring.get(0).equals(corner)) {
            close(name, ring);
            openRings.remove(name);
        } else {
            ring.add(corner);
        }
    }

    @Override
    public List<SurveyRecord> finish() {
        openRings.forEach(this::close);
        return new GeoJsonReader(context)
                .strata(features, ChartProjection.named(null).orElseThrow());
    }

    private void close(List<String> name, List<Position> ring) {
        GeoJsonFeatures.Feature feature = new GeoJsonFeatures.Feature();
        feature.type = "Polygon";
        feature.depth = 3;
        feature.properties.putAll(Map.of(Column.SURVEY.label(), name.get(0), Column.STRATUM.label(), name.get(1)));
        feature.polygons.add(List.of(Stream.concat(ring.stream(), Stream.of(ring.get(0)))
                .flatMapToDouble(corner -> DoubleStream.of(corner.longitude(), corner.latitude()))
                .toArray()));
        features.add(feature);
    }
}
