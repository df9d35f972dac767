package io.krillstream.biomass.model.internal.transects;

import io.krillstream.survey.AcousticInterval;
import org.jspecify.annotations.Nullable;

/** What an acoustic interval can say about its krill. */
public enum IntervalValue {
    /** Backscatter, which conversion factors turn into density. */
    NASC,
    /** A density that was converted elsewhere. */
    DENSITY_GM2;

    /** Null if the interval lacks this value. */
    @Nullable
    Double of(AcousticInterval interval) {
        return this == NASC ? interval.nasc() : interval.densityGm2();
    }
}
