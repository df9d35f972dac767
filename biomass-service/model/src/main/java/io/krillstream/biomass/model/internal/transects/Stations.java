package io.krillstream.biomass.model.internal.transects;

import io.krillstream.survey.AcousticInterval;
import io.krillstream.survey.Position;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/** Tells which of a transect's intervals without a distance were made on station, and which under way. */
final class Stations {
    /** The median of the transect's distances, or NaN if it has none. */
    final double usualNmi;

    int leftOut;
    int assumed;

    /** Whether some that are left out may have been made under way. */
    boolean unsure;

    private final List<AcousticInterval> intervals;

    /**
     * Fills in the missing distances: zero on station, and the usual one under way.
     *
     * @param intervals those with a value, each with its entry in {@code distancesNmi}
     */
    Stations(List<AcousticInterval> intervals, double[] distancesNmi) {
        this.intervals = intervals;
        this.usualNmi = StatUtils.percentile(
                Arrays.stream(distancesNmi).filter(nmi -> nmi > 0).toArray(), 50);
        for (int i = 0; i < distancesNmi.length; i++) {
            if (Double.isNaN(distancesNmi[i]) && repeatsPosition(i)) {
                distancesNmi[i] = 0;
                leftOut++;
                unsure |= Double.isNaN(usualNmi);
            }
        }
        int from = 0;
        for (int to = 0; to <= distancesNmi.length; to++) {
            if (to == distancesNmi.length || !Double.isNaN(distancesNmi[to])) {
                if (from < to) {
                    Arrays.fill(distancesNmi, from, to, settle(from, to));
                }
                from = to + 1;
            }
        }
    }

    /** The distance of each interval of a run, from the room that the positions on either side leave for it. */
    private double settle(int from, int to) {
        Position before = position(from - 1);
        Position after = position(to);
        int size = to - from;
        double room = before == null || after == null ? Double.NaN : before.distanceNmi(after) / usualNmi - 1;
        if (2 * room >= size) {
            return usualNmi;
        }
        boolean noRoom = 2 * room < 1;
        if (!noRoom && (Double.isNaN(usualNmi) || size == 1 || areZeros(from, to))) {
            assumed += size;
            return usualNmi;
        }
        leftOut += size;
        unsure |= !noRoom;
        return 0;
    }

    /** The empty water beyond a transect's first and last swarms has no positions. */
    private boolean areZeros(int from, int to) {
        return IntStream.range(from, to)
                .mapToObj(intervals::get)
                .map(each -> each.nasc() == null ? each.densityGm2() : each.nasc())
                .allMatch(value -> Objects.equals(value, 0.0));
    }

    private boolean repeatsPosition(int index) {
        Position here = position(index);
        return here != null && (here.equals(position(index - 1)) || here.equals(position(index + 1)));
    }

    private @Nullable Position position(int index) {
        return index < 0 || index >= intervals.size()
                ? null
                : intervals.get(index).position();
    }
}
