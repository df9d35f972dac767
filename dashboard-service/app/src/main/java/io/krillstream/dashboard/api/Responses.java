package io.krillstream.dashboard.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.krillstream.dashboard.live.ResultTopics;
import io.krillstream.exchange.upload.ProblemDetails;
import io.krillstream.survey.Names;
import io.krillstream.survey.internal.Json;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.Iterator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Builds the routes' responses. A long one is written a survey at a time, and is never held whole in memory. */
final class Responses {
    private Responses() {}

    /** Answers 503 until the topics have been read, because a client would take some of the results for all. */
    static void requireCaughtUp(ResultTopics topics) {
        if (!topics.isCaughtUp()) {
            throw problem(
                    Response.Status.SERVICE_UNAVAILABLE,
                    "the service has just started, and is still reading the results");
        }
    }

    static WebApplicationException problem(Response.Status status, String detail) {
        return new WebApplicationException(Response.status(status)
                .type(ProblemDetails.MEDIA_TYPE)
                .entity(Json.write(ProblemDetails.of(status.getStatusCode(), status.getReasonPhrase(), detail)))
                .build());
    }

    /** The survey that a request names, or all if it names none. */
    static Stream<String> surveys(@Nullable String named, Stream<String> all) {
        return named == null ? all : validName(named);
    }

    /** The name in its normal form, or nothing if no survey could have it. */
    static Stream<String> validName(String named) {
        return Stream.of(Names.normal(named)).filter(name -> Names.fault(name).isEmpty());
    }

    static StreamingOutput array(Stream<String> items) {
        return joined("[", items, ",", "]");
    }

    static StreamingOutput joined(String before, Stream<String> items, String between, String after) {
        return out -> {
            Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
            text.write(before);
            String separator = "";
            for (Iterator<String> each = items.iterator(); each.hasNext(); separator = between) {
                text.append(separator).append(each.next());
            }
            text.append(after).flush();
        };
    }
}
