package io.krillstream.biomass.model;

import io.krillstream.statistics.Limits;
import io.krillstream.statistics.Spread;
import org.jspecify.annotations.Nullable;

/**
 * Routine against target trawls.
 *
 * @param distance the two-sample Kolmogorov-Smirnov D between their lengths
 * @param p the chance of so large a D if whole hauls were dealt to the two types at random
 */
public record TrawlComparison(OfType routine, OfType target, double distance, double p) {
    /**
     * The estimate from one type's hauls alone.
     *
     * @param halvesDistance for scale: D between random halves of these hauls
     */
    public record OfType(
            int hauls,
            long measuredKrill,
            double a,
            double b,
            double conversionFactor,
            @Nullable Limits conversionFactorLimits,
            @Nullable Double biomassTonnes,
            @Nullable Spread halvesDistance) {}
}
