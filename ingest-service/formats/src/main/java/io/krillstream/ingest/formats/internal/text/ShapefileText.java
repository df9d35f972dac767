package io.krillstream.ingest.formats.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonEncoding;
import com.fasterxml.jackson.core.JsonGenerator;
import io.krillstream.survey.internal.Json;
import io.krillstream.survey.internal.Require;
import io.krillstream.survey.internal.Words;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;

/** Turns a shapefile of polygons into GeoJSON, by ESRI's Shapefile Technical Description (1998) and dBASE III. */
final class ShapefileText {
    static final String MAGIC = "\0\0\47\n";

    private static final int MAX_BYTES = 40 << 20;
    private static final int FILE_HEADER_BYTES = 100;
    private static final int FIELD_BYTES = 32;
    private static final Set<Integer> POLYGON_TYPES = Set.of(5, 15, 25);
    private static final int MAX_RINGS = 5000;
    private static final Pattern PARAMETER = Pattern.compile("PARAMETER\\[\"[^\"]*\", ?(-?\\d+(?:\\.\\d+)?)");

    private ShapefileText() {}

    /** Writes the shapes with their attributes, if the .dbf is there, and their projection, if the .prj is. */
    static void write(Path shp, @Nullable Path dbf, @Nullable Path prj, Path geoJson) throws IOException {
        ByteBuffer shapes = bytes(shp).position(FILE_HEADER_BYTES);
        ByteBuffer table = dbf == null ? null : bytes(dbf);
        try (JsonGenerator json = Json.MAPPER.createGenerator(geoJson.toFile(), JsonEncoding.UTF8)) {
            json.writeStartObject();
            json.writeStringField("type", "FeatureCollection");
            if (prj != null) {
                json.writePOJOField("crs", Map.of("properties", Map.of("name", system(TextDecoder.start(prj, 4000)))));
            }
            json.writeArrayFieldStart("features");
            for (int record = 0; shapes.hasRemaining(); record++) {
                int size = 2 * Integer.reverseBytes(shapes.getInt(shapes.position() + 4));
                ByteBuffer shape = shapes.slice(shapes.position() + 8, size).order(ByteOrder.LITTLE_ENDIAN);
                shapes.position(shapes.position() + 8 + size);
                Map<String, String> properties = table == null ? Map.of() : attributes(table, record);
                if (properties != null && shape.getInt(0) != 0) {
                    json.writePOJO(Map.of(
                            "properties",
                            properties,
                            "geometry",
                            Map.of("type", "MultiPolygon", "coordinates", polygons(shape))));
                }
            }
        }
    }

    private static ByteBuffer bytes(Path file) throws IOException {
        Require.that(Files.size(file) <= MAX_BYTES, "it is over " + (MAX_BYTES >> 20) + " MB. Simplify the polygons");
        return ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** The EPSG code of a system that we read, and otherwise its name. */
    private static String system(String wkt) {
        if (wkt.startsWith("GEOGCS")) {
            return "4326";
        }
        Set<Double> parameters = PARAMETER
                .matcher(wkt)
                .results()
                .map(found -> Double.valueOf(found.group(1)))
                .filter(value -> value != 0 && value != 1)
                .collect(Collectors.toSet());
        Map<Set<Double>, String> codes = wkt.contains("Lambert_Azimuthal_Equal_Area")
                ? Map.of(Set.of(-90.0), "6932")
                : wkt.contains("Stereographic") ? Map.of(Set.of(-71.0), "3031", Set.of(-70.0), "3976") : Map.of();
        return codes.containsKey(parameters) && wkt.matches("(?is).*UNIT\\[\"met(er|re)\".*")
                ? requireNonNull(codes.get(parameters))
                : wkt.replaceFirst("(?s)[^\"]*\"([^\"]*).*", "$1");
    }

    /** Null for a record that is marked as deleted. */
    private static @Nullable Map<String, String> attributes(ByteBuffer table, int record) {
        int at = table.getChar(8) + record * table.getChar(10);
        if (table.get(at++) == '*') {
            return null;
        }
        Map<String, String> attributes = new LinkedHashMap<>();
        for (int field = FIELD_BYTES; table.get(field) != '\r'; field += FIELD_BYTES) {
            int width = Byte.toUnsignedInt(table.get(field + 16));
            String value = text(table, at, width);
            if (!value.matches("\\**")) {
                attributes.put(text(table, field, 11), value);
            }
            at += width;
        }
        return attributes;
    }

    private static String text(ByteBuffer table, int from, int length) {
        String text = UTF_8.decode(table.slice(from, length)).toString();
        return (text.indexOf('\uFFFD') < 0
                        ? text
                        : TextDecoder.WINDOWS_1252
                                .decode(table.slice(from, length))
                                .toString())
                .replaceFirst("(?s)\0.*", "")
                .strip();
    }

    /** A ring that runs counterclockwise inside another is a hole in the smallest such. */
    private static List<List<List<double[]>>> polygons(ByteBuffer shape) {
        Require.that(POLYGON_TYPES.contains(shape.getInt(0)), "it holds points or lines, and strata are polygons");
        int parts = shape.getInt(36);
        Require.that(parts <= MAX_RINGS, "a shape has over " + Words.count(MAX_RINGS, "ring") + ". Simplify it");
        ByteBuffer points = shape.slice(44 + 4 * parts, 16 * shape.getInt(40)).order(ByteOrder.LITTLE_ENDIAN);
        List<Coordinate[]> rings = IntStream.range(0, parts)
                .mapToObj(part -> IntStream.range(
                                shape.getInt(44 + 4 * part), shape.getInt(part + 1 < parts ? 48 + 4 * part : 40))
                        .mapToObj(i -> new Coordinate(points.getDouble(16 * i), points.getDouble(16 * i + 8)))
                        .toArray(Coordinate[]::new))
                .sorted(Comparator.comparingDouble(ring -> -Area.ofRing(ring)))
                .toList();
        Deque<List<Coordinate[]>> smallestFirst = new ArrayDeque<>();
        for (Coordinate[] ring : rings) {
            smallestFirst.stream()
                    .filter(polygon -> Orientation.isCCW(ring) && PointLocation.isInRing(ring[0], polygon.get(0)))
                    .findFirst()
                    .ifPresentOrElse(
                            polygon -> polygon.add(ring),
                            () -> smallestFirst.push(new ArrayList<>(List.<Coordinate[]>of(ring))));
        }
        return smallestFirst.stream()
                .map(polygon -> polygon.stream()
                        .map(ring -> Stream.of(ring)
                                .map(point -> new double[] {point.x, point.y})
                                .toList())
                        .toList())
                .toList();
    }
}
