package io.krillstream.ingest.formats.internal.strata;

import static java.util.Objects.requireNonNull;

import io.krillstream.ingest.formats.internal.text.Findings;
import io.krillstream.ingest.formats.internal.warnings.FileWarning;
import io.krillstream.survey.Position;
import io.krillstream.survey.Stratum;
import io.krillstream.survey.internal.Words;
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
 * Warns of strata that share water, and of an outline that crosses or repeats itself. Both make a total count some
 * water wrongly. It counts scattered points on an equal-area chart, which works on outlines that are not valid geometry
 * too.
 */
final class Overlaps {
    private static final int POINTS = 4000;
    // Pairs are compared, and the time that a point takes grows with the outline's wiggles.
    private static final int MAX_PAIRS = 400;
    private static final int MAX_STRATA = 200;
    private static final double MIN_SHARE = 0.005;
    private static final double EARTH_KM = 6371;
    private static final double LONGEST_EDGE_DEGREES = 0.25;
    private static final int MAX_STEPS = 5000;
    // The plastic number, whose multiples scatter points evenly over a square.
    private static final double PLASTIC = 1.324717957244746;
    private static final GeometryFactory GEOMETRY = new GeometryFactory();

    private record Charted(Stratum stratum, Geometry shape, IndexedPointInAreaLocator locator) {
        boolean holds(Coordinate point) {
            return locator.locate(point) == Location.INTERIOR;
        }
    }

    private final double pole;
    private int steps;

    private Overlaps(double pole) {
        this.pole = pole;
    }

    static void report(List<Stratum> strata, Findings findings) {
        if (strata.isEmpty()) {
            return;
        }
        Overlaps chart = new Overlaps(Math.copySign(
                90,
                requireNonNull(strata.get(0).boundary())
                        .polygons()
                        .get(0)
                        .get(0)
                        .get(0)
                        .latitude()));
        List<Charted> all =
                strata.stream().limit(MAX_STRATA).map(chart::charted).toList();
        int pairs = 0;
        for (int i = 0; i < all.size(); i++) {
            Charted one = all.get(i);
            checkCrossing(one, findings);
            for (Charted other : all.subList(i + 1, all.size())) {
                Envelope both = one.shape()
                        .getEnvelopeInternal()
                        .intersection(other.shape().getEnvelopeInternal());
                if (both.getArea() > 0
                        && one.stratum().survey().equals(other.stratum().survey())
                        && pairs++ < MAX_PAIRS) {
                    checkPair(one, other, both, findings);
                }
            }
        }
        if (pairs > MAX_PAIRS || strata.size() > MAX_STRATA) {
            findings.note(FileWarning.STRATA_OVERLAP, "has so many strata that not all were checked for overlaps");
        }
    }

    private static void checkPair(Charted one, Charted other, Envelope both, Findings findings) {
        long hits = hits(both, point -> one.holds(point) && other.holds(point));
        double sharedKm2 = both.getArea() * hits / POINTS;
        if (hits > 2
                && sharedKm2
                        > MIN_SHARE
                                * Math.min(
                                        one.stratum().areaKm2(), other.stratum().areaKm2())) {
            findings.note(
                    FileWarning.STRATA_OVERLAP,
                    "strata " + one.stratum().stratum() + " and "
                            + other.stratum().stratum() + " share about " + Words.rounded(sharedKm2, 2)
                            + " km2, which a total counts twice");
        }
    }

    private static void checkCrossing(Charted one, Findings findings) {
        Envelope around = one.shape().getEnvelopeInternal();
        double expected = POINTS * one.shape().getArea() / around.getArea();
        if (Math.abs(hits(around, one::holds) - expected) > Math.max(0.05 * expected, 5 + 3 * Math.sqrt(expected))) {
            findings.note(
                    FileWarning.OUTLINE_CROSSES,
                    "the outline of " + one.stratum().stratum()
                            + " crosses or repeats itself, so its area is wrong. Check the order of its points");
        }
    }

    private static long hits(Envelope box, Predicate<Coordinate> inside) {
        return IntStream.rangeClosed(1, POINTS)
                .mapToObj(i -> new Coordinate(
                        box.getMinX() + box.getWidth() * ((i / PLASTIC) % 1),
                        box.getMinY() + box.getHeight() * ((i / PLASTIC / PLASTIC) % 1)))
                .filter(inside)
                .count();
    }

    private Charted charted(Stratum stratum) {
        steps = 0;
        Geometry shape = GEOMETRY.createMultiPolygon(requireNonNull(stratum.boundary()).polygons().stream()
                .map(rings -> GEOMETRY.createPolygon(
                        ring(rings.get(0)),
                        rings.stream().skip(1).map(this::ring).toArray(LinearRing[]::new)))
                .toArray(Polygon[]::new));
        return new Charted(stratum, shape, new IndexedPointInAreaLocator(shape));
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
