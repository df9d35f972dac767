package io.krillstream.biomass.model.internal.transects;

/** What an acoustic interval can say about its krill. */
public enum IntervalValue {
    /** Backscatter, which conversion factors turn into density. */
    NASC,
    /** A density that was converted elsewhere. */
    DENSITY_GM2
}
