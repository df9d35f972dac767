package io.krillstream.biomass.model.internal.transects;

/**
 * What each interval of a track counts for.
 *
 * @param hasDistances if so, an interval of no length was made on station, and counts for nothing
 * @param usualNmi the length of an interval on a transect that has no distances
 * @param alike whether all the others count alike, and not by their distances
 */
record Weighting(boolean hasDistances, double usualNmi, boolean alike, TrackRules rules) {
    private static final double MIN_SHARE_WITH_DISTANCE = 0.1;

    /** Positions that mostly repeat are too coarse to give distances, and a few distances cannot stand for a track. */
    static Weighting of(int intervals, int placed, int withDistance, double usualNmi, TrackRules rules) {
        boolean hasDistances = withDistance == intervals
                || (2 * withDistance > placed && withDistance > MIN_SHARE_WITH_DISTANCE * intervals);
        return new Weighting(hasDistances, usualNmi, !hasDistances, rules);
    }

    /** Whatever their distances. */
    Weighting allAlike() {
        return new Weighting(hasDistances, usualNmi, true, rules);
    }

    /** Night or day, and on the line or off it. */
    Weighting asSailed() {
        return new Weighting(hasDistances, usualNmi, alike, TrackRules.NONE);
    }

    double of(double distanceNmi) {
        double nmi = Double.isNaN(distanceNmi) ? usualNmi : distanceNmi;
        if (hasDistances && !(nmi > 0)) {
            return 0;
        }
        return alike ? 1 : nmi;
    }
}
