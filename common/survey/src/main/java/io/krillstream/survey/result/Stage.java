package io.krillstream.survey.result;

import com.fasterxml.jackson.annotation.JsonProperty;

/** How far the fit of one revision has come, in order. */
public enum Stage {
    /** The point estimate, while the bootstrap is still running. */
    @JsonProperty("point")
    POINT,
    @JsonProperty("final")
    FINAL
}
