package io.krillstream.survey.upload;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An error over HTTP, as RFC 9457 has it. A refused file adds its name and its problems.
 *
 * @param problems the first hundred
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record ProblemDetails(
        String type,
        String title,
        int status,
        String detail,
        @Nullable String file,
        @Nullable Long totalProblems,
        @Nullable List<Problem> problems) {

    /** The media type of these details. */
    public static final String MEDIA_TYPE = "application/problem+json";

    /** An error that its status and a sentence describe. */
    public static ProblemDetails of(int status, String title, String detail) {
        return new ProblemDetails("about:blank", title, status, detail, null, null, null);
    }
}
