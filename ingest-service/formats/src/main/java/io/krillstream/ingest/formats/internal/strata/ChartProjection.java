package io.krillstream.ingest.formats.internal.strata;

import io.krillstream.survey.Position;
import io.krillstream.survey.internal.Require;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.proj.Projection;

/** Turns the points of a ring into positions, from degrees or from one of the projections of the Antarctic. */
final class ChartProjection {
    private static final String EQUAL_AREA = "+proj=laea +lat_0=-90 +lon_0=0";
    private static final Map<String, String> BY_CODE = Map.of(
            "6932",
            EQUAL_AREA,
            "102020",
            EQUAL_AREA,
            "3031",
            "+proj=stere +lat_0=-90 +lat_ts=-71 +lon_0=0",
            "3976",
            "+proj=stere +lat_0=-90 +lat_ts=-70 +lon_0=0");
    private static final Set<String> IN_DEGREES = Set.of("4326", "CRS84", "CRS84H", "4979", "WGS84");
    // An edge is straight on the chart, but a stratum's edges are straight in degrees. This is how far the two may
    // part.
    private static final double TOLERANCE_NMI = 0.002;
    private static final int MAX_HALVINGS = 12;
    private static final int MAX_POINTS_ADDED = 500_000;
    private static final double FARTHEST_M = 9e6;
    private static final double BESIDE_THE_POLE_M = 7000;

    private final @Nullable Projection projection;
    private int added;

    private ChartProjection(@Nullable Projection projection) {
        this.projection = projection;
    }

    /** Empty if the name is of no system that we know. With no name, points are in degrees. */
    static Optional<ChartProjection> named(@Nullable String name) {
        String code = name == null ? "4326" : name.replaceFirst(".*[:/]", "").toUpperCase(Locale.ROOT);
        return IN_DEGREES.contains(code)
                ? Optional.of(new ChartProjection(null))
                : Optional.ofNullable(BY_CODE.get(code))
                        .map(parameters -> new ChartProjection(new CRSFactory()
                                .createFromParameters(code, parameters + " +datum=WGS84 +units=m")
                                .getProjection()));
    }

    /** Takes x and y in turn, of a ring that ends where it starts. */
    List<Position> positions(double[] ring) {
        Require.that(
                projection == null || Arrays.stream(ring).anyMatch(metres -> Math.abs(metres) > BESIDE_THE_POLE_M),
                "lies within 10 km of the pole. Its projection is in metres, and its points seem to be in degrees or kilometres");
        List<Position> positions = new ArrayList<>(ring.length / 2);
        for (int i = 0; i < ring.length; i += 2) {
            Position next = position(ring[i], ring[i + 1]);
            if (i > 0 && projection != null) {
                follow(new double[] {ring[i - 2], ring[i - 1], ring[i], ring[i + 1]}, next, MAX_HALVINGS, positions);
            }
            positions.add(next);
        }
        stepAcross180(positions);
        return positions;
    }

    /** From 180 to -180 is no step at all, unless it is the top or bottom of a band around the whole Earth. */
    private static void stepAcross180(List<Position> ring) {
        int corners = ring.size() - 1;
        for (int i = 1; i <= corners; i++) {
            Position from = ring.get(i - 1);
            Position to = ring.get(i);
            boolean ofABand = from.latitude() == to.latitude()
                    && ring.get(Math.floorMod(i - 2, corners)).longitude() == from.longitude()
                    && ring.get((i + 1) % corners).longitude() == to.longitude();
            if (Math.abs(to.longitude() - from.longitude()) == 360 && !ofABand) {
                ring.set(i, new Position(to.latitude(), from.longitude()));
            }
        }
    }

    /** Adds the points between the last so far and the end of an edge. */
    private void follow(double[] edge, Position end, int halvings, List<Position> positions) {
        double x = (edge[0] + edge[2]) / 2;
        double y = (edge[1] + edge[3]) / 2;
        Position middle = position(x, y);
        if (halvings > 0
                && positions.get(positions.size() - 1).towards(end, 0.5).distanceNmi(middle) > TOLERANCE_NMI) {
            Require.that(added++ < MAX_POINTS_ADDED, "has too many long edges to be taken from its projection");
            follow(new double[] {edge[0], edge[1], x, y}, middle, halvings - 1, positions);
            positions.add(middle);
            follow(new double[] {x, y, edge[2], edge[3]}, end, halvings - 1, positions);
        }
    }

    private Position position(double x, double y) {
        if (projection == null) {
            Require.that(
                    Math.abs(y) <= 90 && Math.abs(x) <= 360,
                    "has a point that is not [longitude, latitude] in degrees. If it is in CCAMLR's projection, pass --crs EPSG:6932");
            return new Position(y, x);
        }
        Require.that(Math.hypot(x, y) < FARTHEST_M, "has a point that is beyond the edge of its projection");
        try {
            ProjCoordinate degrees = projection.inverseProject(new ProjCoordinate(x, y), new ProjCoordinate());
            // Nine decimals are a tenth of a millimetre, and keep the last digits alike on every machine.
            return new Position(Math.rint(degrees.y * 1e9) / 1e9, Math.rint(degrees.x * 1e9) / 1e9);
        } catch (Proj4jException e) {
            throw new IllegalArgumentException("has a point that is beyond the edge of its projection", e);
        }
    }
}
