package io.krillstream.dashboard.page;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import io.krillstream.survey.result.Result;
import org.jspecify.annotations.Nullable;

/** A result as the page reads it: its own fields, and one more, {@code facts}. */
public record ResultWithFacts(@JsonUnwrapped Result result, Facts facts) {
    /**
     * What the page says beside a result's headlines. Each is absent where the result has no such field.
     *
     * @param level the confidence level of the limits
     * @param lengthMm the length at which growth is reported
     * @param nextSample in advice, where one more sample would help most
     */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record Facts(
            @Nullable Number level,
            @Nullable Number recruitAge,
            @Nullable Number lengthMm,
            @Nullable Number targetCv,
            @Nullable JsonNode nextSample) {}

    /** Takes the facts from a full result's settings and estimate. */
    public static ResultWithFacts of(Result full) {
        JsonNode settings = requireNonNullElse(full.settings(), MissingNode.getInstance());
        JsonNode estimate = requireNonNullElse(full.estimate(), MissingNode.getInstance());
        return new ResultWithFacts(
                full,
                new Facts(
                        settings.at("/level").numberValue(),
                        estimate.at("/recruitAge").numberValue(),
                        estimate.at("/headline/lengthMm").numberValue(),
                        estimate.at("/targetCv").numberValue(),
                        estimate.at("/estimates/0/places").get(0)));
    }
}
