package io.krillstream.ingest.formats.internal.strata;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import io.krillstream.ingest.formats.RefusedFileException;
import io.krillstream.ingest.formats.internal.text.BoundedReader;
import io.krillstream.ingest.formats.internal.text.Findings;
import io.krillstream.ingest.formats.internal.text.TextFile;
import io.krillstream.survey.Names;
import io.krillstream.survey.internal.Json;
import io.krillstream.survey.internal.Words;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** Streams the features of a GeoJSON file, keeping only their coordinates and short properties. */
final class GeoJsonFeatures {
    private static final int MAX_POINTS = 2_000_000;
    private static final int MAX_RINGS = 200_000;
    private static final int MAX_FEATURES = 20_000;
    private static final int MAX_PROPERTY_CHARACTERS = 20_000_000;
    private static final int MAX_FIELDS = 1000;

    /** An object of the file. Each ring holds x and y in turn. */
    static final class Feature {
        final Map<String, String> properties = new LinkedHashMap<>();
        final List<List<double[]>> polygons = new ArrayList<>();
        String type = "";
        /** How deeply its coordinates nest: 3 for a polygon, and 4 for several. */
        int depth;
    }

    final List<Feature> features = new ArrayList<>();

    @Nullable
    String crs;

    private final Findings findings;
    private final JsonParser json;
    private final BoundedReader bounded;
    private int points;
    private int rings;
    private long propertyCharacters;

    private GeoJsonFeatures(JsonParser json, BoundedReader bounded, Findings findings) {
        this.json = json;
        this.bounded = bounded;
        this.findings = findings;
    }

    static GeoJsonFeatures read(TextFile text, Findings findings) throws IOException, RefusedFileException {
        try (BoundedReader bounded = new BoundedReader(text.open());
                JsonParser json = Json.MAPPER.createParser(bounded)) {
            GeoJsonFeatures file = new GeoJsonFeatures(json, bounded, findings);
            file.next();
            Feature root = new Feature();
            file.object(root, true);
            if (root.type.isEmpty()) {
                throw findings.stop(
                        "is JSON, but not GeoJSON. It may be a mapping or settings, which are not survey files");
            }
            if (json.nextToken() != null) {
                throw file.refusal("has more after the end of its JSON");
            }
            if (!root.type.equals("FeatureCollection") && file.features.isEmpty()) {
                file.features.add(root);
            }
            return file;
        } catch (JsonProcessingException e) {
            throw findings.stop(
                    e.getLocation() == null
                            ? null
                            : (Long) (long) e.getLocation().getLineNr(),
                    "is not valid JSON: " + Findings.shown(e.getOriginalMessage()));
        }
    }

    /** A feature and its geometry fill one object. */
    private void object(Feature feature, boolean root) throws IOException, RefusedFileException {
        for (int fields = 0; next() == JsonToken.FIELD_NAME; fields++) {
            String name = json.currentName();
            JsonToken value = next();
            if (fields > MAX_FIELDS) {
                throw refusal("has an object with too many fields");
            } else if (name.equals("type") && value == JsonToken.VALUE_STRING) {
                feature.type = feature.type.endsWith("Polygon") ? feature.type : Findings.shown(json.getText());
            } else if (name.equals("geometry") && value == JsonToken.START_OBJECT) {
                object(feature, false);
            } else if (name.equals("coordinates") && value == JsonToken.START_ARRAY) {
                coordinates(feature);
            } else if (name.equals("features") && value == JsonToken.START_ARRAY && root) {
                features();
            } else if (name.equals("properties") && value == JsonToken.START_OBJECT) {
                flatten(feature.properties, 1);
            } else if (name.equals("crs") && value == JsonToken.START_OBJECT) {
                Map<String, String> said = new HashMap<>();
                flatten(said, 2);
                crs = said.getOrDefault("name", said.get("code"));
            } else {
                flatten(new HashMap<>(), 0);
            }
        }
    }

    private void features() throws IOException, RefusedFileException {
        while (next() != JsonToken.END_ARRAY) {
            if (json.currentToken() != JsonToken.START_OBJECT || features.size() >= MAX_FEATURES) {
                throw refusal("has something other than a feature among its features, or more than the limit of "
                        + Words.count(MAX_FEATURES, "feature"));
            }
            features.add(new Feature());
            object(features.get(features.size() - 1), false);
        }
    }

    /** Passes over the value that starts here, keeping the plain fields at one depth in it. */
    private void flatten(Map<String, String> kept, int keptDepth) throws IOException, RefusedFileException {
        long fields = 0;
        for (int depth = json.currentToken().isStructStart() ? 1 : 0; depth > 0; ) {
            JsonToken token = next();
            depth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
            fields += token == JsonToken.FIELD_NAME ? 1 : 0;
            if (depth == keptDepth
                    && token.isScalarValue()
                    && token != JsonToken.VALUE_NULL
                    && json.currentName() != null) {
                String value = json.getText().substring(0, Math.min(json.getTextLength(), Names.MAX_LENGTH + 1));
                kept.put(json.currentName(), value);
                propertyCharacters += 50L + json.currentName().length() + value.length();
            }
            if (propertyCharacters > MAX_PROPERTY_CHARACTERS || fields > MAX_FIELDS) {
                throw refusal("has too many properties");
            }
        }
    }

    private void coordinates(Feature feature) throws IOException, RefusedFileException {
        DoubleStream.Builder ring = DoubleStream.builder();
        List<double[]> polygon = new ArrayList<>();
        int inPoint = 0;
        for (int depth = 1; depth > 0; ) {
            JsonToken token = next();
            if (token == JsonToken.START_ARRAY) {
                depth++;
            } else if (token.isNumeric() && (feature.depth == 0 || feature.depth == depth)) {
                feature.depth = depth;
                if (inPoint++ < 2) {
                    ring.add(json.getDoubleValue());
                }
            } else if (token != JsonToken.END_ARRAY || (depth == feature.depth && inPoint < 2)) {
                throw refusal("has a point that is not two numbers");
            } else {
                if (depth == feature.depth) {
                    inPoint = 0;
                    points++;
                } else if (depth == feature.depth - 1) {
                    polygon.add(ring.build().toArray());
                    ring = DoubleStream.builder();
                    rings++;
                } else if (depth == feature.depth - 2 && !polygon.isEmpty()) {
                    feature.polygons.add(polygon);
                    polygon = new ArrayList<>();
                }
                depth--;
            }
            if (points > MAX_POINTS || rings > MAX_RINGS) {
                throw refusal("has more than the limit of " + Words.count(MAX_POINTS, "point") + " or "
                        + Words.count(MAX_RINGS, "ring") + ". Simplify the polygons");
            }
        }
    }

    private JsonToken next() throws IOException, RefusedFileException {
        bounded.nextItem();
        JsonToken token = json.nextToken();
        if (token == null) {
            throw refusal("is cut short");
        }
        return token;
    }

    private RefusedFileException refusal(String message) {
        return findings.stop((long) json.currentLocation().getLineNr(), message);
    }
}
