package io.krillstream.biomass.model;

import com.fasterxml.jackson.annotation.JsonProperty;
import org.jspecify.annotations.Nullable;

/**
 * What one source adds to the error of a biomass.
 *
 * @param cv the CV from this source alone. Null means unknown or not modelled, not zero
 * @param share of the variance from the sources that have a CV
 */
public record ErrorSource(Source source, @Nullable Double cv, double share) {

    /** Where error comes from. */
    public enum Source {
        /** The differences among transects. */
        @JsonProperty("transects")
        TRANSECTS,
        /** The differences in length among hauls. */
        @JsonProperty("nets")
        NETS,
        /** The fit of mass to length. */
        @JsonProperty("massLaw")
        MASS_LAW,
        /** The errors of the model's parameters, and any that all lengths share. */
        @JsonProperty("targetStrength")
        TARGET_STRENGTH
    }
}
