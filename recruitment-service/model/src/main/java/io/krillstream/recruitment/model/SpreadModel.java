package io.krillstream.recruitment.model;

import com.fasterxml.jackson.annotation.JsonProperty;

/** How the standard deviation of an age group's lengths is modelled. */
public enum SpreadModel {
    /** One standard deviation for all groups, drawn towards that of Antarctic krill. It goes with the season's ages. */
    @JsonProperty("constant")
    CONSTANT,
    /** One ratio of standard deviation to mean, for all groups. */
    @JsonProperty("cv")
    CV,
    /** An intercept plus a slope times the mean. */
    @JsonProperty("linear")
    LINEAR,
    /** One for each group, within its own bounds. */
    @JsonProperty("free")
    FREE
}
