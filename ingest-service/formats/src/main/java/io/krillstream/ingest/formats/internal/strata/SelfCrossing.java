package io.krillstream.ingest.formats.internal.strata;

import io.krillstream.survey.Boundary;
import io.krillstream.survey.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;

/**
 * Finds an outline that crosses or repeats itself, and so has a wrong area. It counts scattered points on an equal-area
 * chart, which works on outlines that are not valid geometry too.
 */
final class SelfCrossing {
    private static final int POINTS = 4000;
    private static final double EARTH_KM = 6371;
    private static final double LONGEST_EDGE_DEGREES = 0.25;
    private static final int MAX_STEPS = 5000;
    // The plastic number, whose multiples scatter points evenly over a square.
    private static final double PLASTIC = 1.324717957244746;
    private static final GeometryFactory GEOMETRY = new GeometryFactory();

    private final double pole;
    private int steps;

    private SelfCrossing(double pole) {
        this.pole = pole;
    }

    static boolean isIn(Boundary boundary) {
        Geometry shape = new SelfCrossing(Math.copySign(
                        90, boundary.polygons().get(0).get(0).get(0).latitude()))
                .charted(boundary);
        IndexedPointInAreaLocator locator = new IndexedPointInAreaLocator(shape);
        Envelope around = shape.getEnvelopeInternal();
        double expected = POINTS * shape.getArea() / around.getArea();
        long hits = hits(around, point -> locator.locate(point) == Location.INTERIOR);
        return Math.abs(hits - expected) > Math.max(0.05 * expected, 5 + 3 * Math.sqrt(expected));
    }

    private static long hits(Envelope box, Predicate<Coordinate> inside) {
        return IntStream.rangeClosed(1, POINTS)
                .mapToObj(i -> new Coordinate(
                        box.getMinX() + box.getWidth() * ((i / PLASTIC) % 1),
                        box.getMinY() + box.getHeight() * ((i / PLASTIC / PLASTIC) % 1)))
                .filter(inside)
                .count();
    }

    private Geometry charted(Boundary boundary) {
        return GEOMETRY.createMultiPolygon(boundary.polygons().stream()
                .map(rings -> GEOMETRY.createPolygon(
                        ring(rings.get(0)),
                        rings.stream().skip(1).map(this::ring).toArray(LinearRing[]::new)))
                .toArray(Polygon[]::new));
    }

    private LinearRing ring(List<Position> positions) {
        List<Coordinate> points = new ArrayList<>();
        for (int i = 1; i < positions.size(); i++) {
            Position from = positions.get(i - 1);
            double run = positions.get(i).longitude() - from.longitude();
            double east = Math.abs(run) == 360 ? run : Math.IEEEremainder(run, 360);
            int parts = steps > MAX_STEPS ? 1 : 1 + (int) (Math.abs(east) / LONGEST_EDGE_DEGREES);
            steps += parts - 1;
            for (int part = 0; part < parts; part++) {
                double latitude = from.latitude() + (positions.get(i).latitude() - from.latitude()) * part / parts;
                double radiusKm = 2 * EARTH_KM * Math.sin(Math.toRadians(Math.abs(latitude - pole)) / 2);
                double angle = Math.toRadians(from.longitude() + east * part / parts);
                points.add(new Coordinate(radiusKm * Math.sin(angle), radiusKm * Math.cos(angle)));
            }
        }
        points.add(points.get(0));
        return GEOMETRY.createLinearRing(points.toArray(Coordinate[]::new));
    }
}
