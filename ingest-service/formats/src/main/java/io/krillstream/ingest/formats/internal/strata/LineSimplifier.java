package io.krillstream.ingest.formats.internal.strata;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/** The points of a line that Douglas and Peucker's method keeps. */
public final class LineSimplifier {
    // The method recurses, at worst once for each point, so a long line is taken in pieces.
    private static final int PIECE = 1000;
    private static final GeometryFactory GEOMETRY = new GeometryFactory();

    private LineSimplifier() {}

    /** Their places in the line, rising. No other point is further than the tolerance from the line through these. */
    public static int[] kept(Coordinate[] line, double tolerance) {
        BitSet kept = new BitSet();
        for (int from = 0; from + 1 < line.length; from += PIECE) {
            Coordinate[] piece = IntStream.rangeClosed(from, Math.min(line.length - 1, from + PIECE))
                    .mapToObj(i -> new Coordinate(line[i].x, line[i].y, i))
                    .toArray(Coordinate[]::new);
            kept.set(from);
            kept.set(from + piece.length - 1);
            for (Coordinate point : DouglasPeuckerSimplifier.simplify(GEOMETRY.createLineString(piece), tolerance)
                    .getCoordinates()) {
                kept.set((int) point.getZ());
            }
        }
        return kept.stream().toArray();
    }
}
