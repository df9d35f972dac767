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

/** What the routes for results share. A long answer is written a survey at a time, and never held whole. */
final class Answers {
    private Answers() {}

    /** Half the results would look like all of them. */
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

    /** The one that is named, or else all. */
    static Stream<String> surveys(@Nullable String named, Stream<String> all) {
        return named == null
                ? all
                : Stream.of(Names.normal(named))
                        .filter(name -> Names.fault(name).isEmpty());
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
