package io.krillstream.ingest.formats.internal.strata;

import io.krillstream.survey.Boundary;
import io.krillstream.survey.Position;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;

/**
 * A stratum's boundary, with few enough points to travel as one event.
 *
 * @param toleranceM how far it may lie from the full one; 0 if it is the full one
 */
record Outline(Boundary boundary, double toleranceM) {
    static final int MAX_POINTS = 10_000;

    private static final double METRES_PER_DEGREE = 111_200;
    private static final double FIRST_TOLERANCE_M = 2;
    private static final double LAST_TOLERANCE_M = 5000;
    // An edge takes the shorter way round, so none may come to span half the world.
    private static final double BAND_DEGREES = 90;

    /** Empty if no outline within a few kilometres has so few points. */
    static Optional<Outline> of(Boundary full) {
        if (points(full) <= MAX_POINTS) {
            return Optional.of(new Outline(full, 0));
        }
        Boundary simpler = full;
        // Each pass thins what the last has left, so the tolerances add up.
        for (double toleranceM = FIRST_TOLERANCE_M; toleranceM <= LAST_TOLERANCE_M; toleranceM *= 2) {
            double degrees = toleranceM / METRES_PER_DEGREE;
            simpler = new Boundary(simpler.polygons().stream()
                    .map(rings ->
                            rings.stream().map(ring -> thinned(ring, degrees)).toList())
                    .filter(rings -> rings.get(0).size() >= 4)
                    .map(rings ->
                            rings.stream().filter(ring -> ring.size() >= 4).toList())
                    .toList());
            if (points(simpler) <= MAX_POINTS) {
                return Optional.of(new Outline(simpler, 2 * toleranceM))
                        .filter(outline -> outline.boundary().areaKm2() > 1e-6);
            }
        }
        return Optional.empty();
    }

    private static long points(Boundary boundary) {
        return boundary.polygons().stream()
                .flatMap(List::stream)
                .mapToLong(List::size)
                .sum();
    }

    private static List<Position> thinned(List<Position> ring, double degrees) {
        Coordinate[] line = new Coordinate[ring.size()];
        BitSet kept = new BitSet();
        double east = 0;
        double lastKept = 0;
        for (int i = 0; i < line.length; i++) {
            double step = i == 0 ? 0 : ring.get(i).longitude() - ring.get(i - 1).longitude();
            east += Math.abs(step) == 360 ? step : Math.IEEEremainder(step, 360);
            line[i] = new Coordinate(east, ring.get(i).latitude());
            if (Math.abs(east - lastKept) > BAND_DEGREES) {
                kept.set(i - 1, i + 1);
                lastKept = east;
            }
        }
        Arrays.stream(LineSimplifier.kept(line, degrees)).forEach(kept::set);
        return kept.stream().mapToObj(ring::get).toList();
    }
}
