package io.krillstream.survey;

import com.fasterxml.jackson.annotation.JsonProperty;

/** The sex of a krill, where it was determined. */
public enum Sex {
    @JsonProperty("juvenile")
    JUVENILE,
    @JsonProperty("male")
    MALE,
    @JsonProperty("female")
    FEMALE
}
