package io.krillstream.exchange.upload;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An error over HTTP, as RFC 9457 has it. A refused file adds its name and its problems.
 *
 * @param problems the first hundred
 * @param columns for each heading of a refused table, what it was taken as
 * @param draftMapping a mapping to edit, as JSON text, with which the file may be sent again
 * @param newVersion what the sender must decide before the file is stored
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record ProblemDetails(
        String type,
        String title,
        int status,
        String detail,
        @Nullable String file,
        @Nullable Long totalProblems,
        @Nullable List<Problem> problems,
        @Nullable Map<String, String> columns,
        @Nullable String draftMapping,
        @Nullable NewVersion newVersion) {

    public static final String MEDIA_TYPE = "application/problem+json";

    /** An error that its status and a sentence describe. */
    public static ProblemDetails of(int status, String title, String detail) {
        return new ProblemDetails("about:blank", title, status, detail, null, null, null, null, null, null);
    }
}
