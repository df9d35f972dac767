package io.krillstream.ingest.formats;

import com.fasterxml.jackson.annotation.JsonProperty;

/** The unit of a file's lengths. */
public enum LengthUnit {
    @JsonProperty("mm")
    MM,
    @JsonProperty("cm")
    CM
}
