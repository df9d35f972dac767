package io.krillstream.recruitment.model;

import com.fasterxml.jackson.annotation.JsonProperty;

/** What the recruitment likelihood does with a length class that fewer than two hauls caught in differing amounts. */
public enum SparseClasses {
    /** Such classes count, through the chance of catching any krill in them. */
    @JsonProperty("count")
    COUNT,
    /** Such classes are left out, as in the CMIX program. An age group can then hide among them. */
    @JsonProperty("ignore")
    IGNORE
}
