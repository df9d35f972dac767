package io.krillstream.biomass.model.internal.transects;

import static java.util.Objects.requireNonNullElse;

import io.krillstream.survey.AcousticInterval;
import io.krillstream.survey.Position;
import java.util.List;

/**
 * CCAMLR's weight for an interval on which the ship left its line (Hewitt et al. 2004): {@code 1 − |E − d|/E}, where d
 * is the change in latitude and E that expected. The line runs from the transect's first position to its last. On one
 * that runs more east than north, latitude says little, and the change in longitude takes its place.
 */
final class TrackDeviation {

    private static final double CLOSE_ENOUGH = 0.9;

    // A step this many times the intervals' own lengths is a break in the transect.
    private static final double BREAK = 1.5;

    private final List<AcousticInterval> intervals;
    private final boolean northward;

    /** The part of each mile along the line that goes north, or east. */
    private final double expectedShare;

    TrackDeviation(List<AcousticInterval> intervals, TransectDiagnostics.Line line) {
        double north = northNmi(line.from(), line.to());
        double east = eastNmi(line.from(), line.to());
        this.intervals = intervals;
        this.northward = Math.abs(north) >= Math.abs(east);
        this.expectedShare = (northward ? north : east) / Math.hypot(north, east);
    }

    /** From the step to the next interval, or else from the one before. NaN if there is neither. */
    double weight(int place) {
        double ahead =
                place + 1 < intervals.size() ? weight(intervals.get(place), intervals.get(place + 1)) : Double.NaN;
        return Double.isNaN(ahead) && place > 0 ? weight(intervals.get(place - 1), intervals.get(place)) : ahead;
    }

    private double weight(AcousticInterval one, AcousticInterval next) {
        if (one.position() == null || next.position() == null) {
            return Double.NaN;
        }
        double stepNmi = one.position().distanceNmi(next.position());
        double oneNmi = requireNonNullElse(one.distanceNmi(), stepNmi);
        double nextNmi = requireNonNullElse(next.distanceNmi(), stepNmi);
        if (stepNmi > BREAK * Math.max(oneNmi, nextNmi)) {
            return Double.NaN;
        }
        // A position may mark an interval's start, middle or end, so the ship has sailed at least the shorter of the
        // two.
        double expected = expectedShare * Math.max(stepNmi, Math.min(oneNmi, nextNmi));
        double made = northward ? northNmi(one.position(), next.position()) : eastNmi(one.position(), next.position());
        double weight = 1 - Math.abs((expected - made) / expected);
        return weight >= CLOSE_ENOUGH ? 1 : Math.max(0, weight);
    }

    private static double northNmi(Position from, Position to) {
        return 60 * (to.latitude() - from.latitude());
    }

    private static double eastNmi(Position from, Position to) {
        return 60
                * Math.IEEEremainder(to.longitude() - from.longitude(), 360)
                * Math.cos(Math.toRadians((from.latitude() + to.latitude()) / 2));
    }
}
