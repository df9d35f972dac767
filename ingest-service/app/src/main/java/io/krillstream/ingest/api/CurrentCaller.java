package io.krillstream.ingest.api;

import io.krillstream.access.Caller;
import io.krillstream.ingest.store.Author;
import io.quarkus.security.identity.SecurityIdentity;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.RequestScoped;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The caller of the current request. */
@RequestScoped
class CurrentCaller {
    private static final Pattern TRACE_PARENT =
            Pattern.compile("00-(?!0{32})[0-9a-f]{32}-(?!0{16})[0-9a-f]{16}-[0-9a-f]{2}");

    private final SecurityIdentity identity;
    private final RoutingContext request;

    CurrentCaller(SecurityIdentity identity, RoutingContext request) {
        this.identity = identity;
        this.request = request;
    }

    Caller caller() {
        return Caller.of(identity);
    }

    Author author() {
        return new Author(caller().name(), traceOf(request.request().getHeader("traceparent")));
    }

    /** A change joins the caller's trace, if there is one, and else starts its own. */
    static String traceOf(@Nullable String given) {
        if (given != null && TRACE_PARENT.matcher(given).matches()) {
            return given;
        }
        String random = (UUID.randomUUID().toString() + UUID.randomUUID()).replace("-", "");
        return "00-" + random.substring(0, 32) + "-" + random.substring(32, 48) + "-01";
    }
}
