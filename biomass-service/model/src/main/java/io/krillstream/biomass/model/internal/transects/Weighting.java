package io.krillstream.biomass.model.internal.transects;

import java.util.Collection;
import org.hipparchus.util.KthSelector;

/**
 * What each interval of a track counts for.
 *
 * @param byDistance if not, all count alike
 * @param assumedNmi the distance of an interval that has none
 */
record Weighting(boolean byDistance, double assumedNmi, TrackRules rules) {
    /** A few intervals with no distance must not make all the others count alike, so they take the median. */
    static Weighting of(Collection<TransectSamples> transects, TrackRules rules) {
        int known = transects.stream().mapToInt(TransectSamples::known).sum();
        int withDistance =
                transects.stream().mapToInt(TransectSamples::withDistance).sum();
        if (withDistance == known || 2 * withDistance <= known) {
            return new Weighting(withDistance == known, Double.NaN, rules);
        }
        double[] distancesNmi = transects.stream()
                .flatMapToDouble(TransectSamples::knownDistancesNmi)
                .toArray();
        return new Weighting(true, new KthSelector().select(distancesNmi, null, withDistance / 2), rules);
    }

    /** Whatever their distances. */
    Weighting allAlike() {
        return new Weighting(false, Double.NaN, rules);
    }

    /** Night or day, and on the line or off it. */
    Weighting asSailed() {
        return new Weighting(byDistance, assumedNmi, TrackRules.NONE);
    }

    double of(double distanceNmi) {
        if (!byDistance) {
            return 1;
        }
        return Double.isNaN(distanceNmi) ? assumedNmi : distanceNmi;
    }
}
