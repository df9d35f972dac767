package io.krillstream.biomass.model.internal.transects;

import io.krillstream.biomass.model.BiomassSettings;

/** The settings that make some intervals count for less. */
record TrackRules(BiomassSettings.Daylight daylight, boolean trackDeviation) {

    /** Every interval counts in full. */
    static final TrackRules NONE = new TrackRules(BiomassSettings.Daylight.DEFAULTS, false);

    static TrackRules of(BiomassSettings settings) {
        return new TrackRules(
                settings.daylight().only() ? settings.daylight() : NONE.daylight(), settings.trackDeviation());
    }
}
