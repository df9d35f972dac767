package io.krillstream.survey.result;

import com.fasterxml.jackson.annotation.JsonProperty;

/** Whether a result holds an estimate. Every other status comes with a reason. */
public enum Status {
    @JsonProperty("estimated")
    ESTIMATED,
    /** The data are too few, or do not fit together. */
    @JsonProperty("not_estimable")
    NOT_ESTIMABLE,
    /** The fit went wrong, through no fault of the data. */
    @JsonProperty("failed")
    FAILED,
    /** The unit's data have all been withdrawn, or moved by a correction. */
    @JsonProperty("withdrawn")
    WITHDRAWN
}
