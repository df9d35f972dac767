package io.krillstream.survey.result;

import com.fasterxml.jackson.annotation.JsonProperty;

/** How far a fit has come. Only finished fits are published, and consumers filter on that. */
public enum Stage {
    @JsonProperty("final")
    FINAL
}
