package io.krillstream.survey;

import java.util.List;

/**
 * The outline of a stratum: polygons, each an outer ring and then its holes. As in GeoJSON, edges are straight in
 * longitude and latitude. An edge takes the shorter way round, so a ring may cross 180 degrees, or circle a pole.
 */
public record Boundary(List<List<List<Position>>> polygons) {
    // WGS 84.
    private static final double EQUATOR_KM = 6378.137;
    private static final double ECCENTRICITY = 0.0818191908426215;
    private static final double STEP_DEGREES = 0.5;

    public Boundary {
        polygons = polygons.stream()
                .map(rings -> rings.stream().map(List::copyOf).toList())
                .toList();
    }

    /** The area on the ellipsoid. */
    public double areaKm2() {
        return polygons.stream()
                .mapToDouble(rings -> 2 * areaKm2(rings.get(0))
                        - rings.stream().mapToDouble(Boundary::areaKm2).sum())
                .sum();
    }

    /** A point on an edge that two strata share is in just one of them. */
    public boolean contains(Position point) {
        return polygons.stream()
                .anyMatch(rings -> contains(rings.get(0), point)
                        && rings.stream().skip(1).noneMatch(hole -> contains(hole, point)));
    }

    /** The sum over edges of the area between each and the ring's nearer pole, by Simpson's rule. */
    private static double areaKm2(List<Position> ring) {
        double pole = zone(isSouthern(ring) ? -90 : 90);
        double sum = 0;
        for (int i = 1; i < ring.size(); i++) {
            double from = ring.get(i - 1).latitude();
            double rise = ring.get(i).latitude() - from;
            int steps = 1 + (int) (Math.abs(rise) / STEP_DEGREES);
            for (int step = 0; step < steps; step++) {
                double mean = (zone(from + rise * step / steps)
                                + 4 * zone(from + rise * (step + 0.5) / steps)
                                + zone(from + rise * (step + 1) / steps))
                        / 6;
                sum += (mean - pole) * Math.toRadians(eastward(ring.get(i - 1), ring.get(i))) / steps;
            }
        }
        return Math.abs(sum);
    }

    /** The area from the equator to a latitude, for each radian of longitude. */
    private static double zone(double latitude) {
        double sine = Math.sin(Math.toRadians(latitude));
        double es = ECCENTRICITY * sine;
        return EQUATOR_KM
                * EQUATOR_KM
                * (1 - ECCENTRICITY * ECCENTRICITY)
                / 2
                * (sine / (1 - es * es) + Math.log((1 + es) / (1 - es)) / (2 * ECCENTRICITY));
    }

    /** Counts the edges between the point and the ring's farther pole, which is outside it. */
    private static boolean contains(List<Position> ring, Position point) {
        boolean southern = isSouthern(ring);
        boolean inside = false;
        for (int i = 1; i < ring.size(); i++) {
            double run = eastward(ring.get(i - 1), ring.get(i));
            Position west = ring.get(run > 0 ? i - 1 : i);
            Position east = ring.get(run > 0 ? i : i - 1);
            double along = point.longitude() - west.longitude();
            along -= 360 * Math.floor(along / 360);
            if (along < Math.abs(run)
                    && (west.latitude() + (east.latitude() - west.latitude()) * along / Math.abs(run)
                                    > point.latitude())
                            == southern) {
                inside = !inside;
            }
        }
        return inside;
    }

    private static double eastward(Position from, Position to) {
        double run = to.longitude() - from.longitude();
        // From -180 to 180 is how GeoJSON draws a band around the whole Earth.
        return Math.abs(run) <= 180 || Math.abs(run) == 360 ? run : run - 360 * Math.rint(run / 360);
    }

    private static boolean isSouthern(List<Position> ring) {
        return ring.get(0).latitude() + ring.get(ring.size() / 2).latitude() < 0;
    }
}
