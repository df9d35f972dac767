package io.krillstream.survey;

import com.fasterxml.jackson.annotation.JsonProperty;

/** How a sample was taken, which decides the estimates that it enters. */
public enum TrawlType {
    /** A net at a planned station. Enters every estimate. */
    @JsonProperty("routine")
    ROUTINE,
    /** A net aimed at a swarm. Its lengths are used, but it says nothing of density. */
    @JsonProperty("target")
    TARGET,
    /** Krill from a predator's diet. Stored, but enters none of the net estimates. */
    @JsonProperty("diet")
    DIET
}
