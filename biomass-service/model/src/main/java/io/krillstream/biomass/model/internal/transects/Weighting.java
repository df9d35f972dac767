package io.krillstream.biomass.model.internal.transects;

/**
 * What each interval of a track counts for.
 *
 * @param hasDistances if so, an interval without one was made on station, and counts for nothing
 * @param alike whether all the others count alike, and not by their distances
 */
record Weighting(boolean hasDistances, boolean alike, TrackRules rules) {
    private static final double MIN_SHARE_WITH_DISTANCE = 0.1;

    /** Positions that mostly repeat are too coarse to give distances, and a few distances cannot stand for a track. */
    static Weighting of(int intervals, int placed, int withDistance, TrackRules rules) {
        boolean hasDistances = withDistance == intervals
                || (2 * withDistance > placed && withDistance > MIN_SHARE_WITH_DISTANCE * intervals);
        return new Weighting(hasDistances, !hasDistances, rules);
    }

    /** Whatever their distances. */
    Weighting allAlike() {
        return new Weighting(hasDistances, true, rules);
    }

    /** Night or day, and on the line or off it. */
    Weighting asSailed() {
        return new Weighting(hasDistances, alike, TrackRules.NONE);
    }

    double of(double distanceNmi) {
        if (hasDistances && !(distanceNmi > 0)) {
            return 0;
        }
        return alike ? 1 : distanceNmi;
    }
}
