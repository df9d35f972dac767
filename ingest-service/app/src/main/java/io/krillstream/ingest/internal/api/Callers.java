package io.krillstream.ingest.internal.api;

import static java.util.Objects.requireNonNullElse;

import io.krillstream.access.internal.Caller;
import io.krillstream.ingest.internal.store.Author;
import io.quarkus.security.identity.SecurityIdentity;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.RequestScoped;
import java.util.UUID;
import java.util.regex.Pattern;

/** The caller of the current request. */
@RequestScoped
class Callers {
    private static final Pattern TRACE_PARENT =
            Pattern.compile("00-(?!0{32})[0-9a-f]{32}-(?!0{16})[0-9a-f]{16}-[0-9a-f]{2}");

    private final SecurityIdentity identity;
    private final RoutingContext request;

    Callers(SecurityIdentity identity, RoutingContext request) {
        this.identity = identity;
        this.request = request;
    }

    Caller caller() {
        return Caller.of(identity);
    }

    /** The change joins the caller's trace, if there is one, and else starts its own. */
    Author author() {
        String given = requireNonNullElse(request.request().getHeader("traceparent"), "");
        String random = (UUID.randomUUID().toString() + UUID.randomUUID()).replace("-", "");
        return new Author(
                caller().name(),
                TRACE_PARENT.matcher(given).matches()
                        ? given
                        : "00-" + random.substring(0, 32) + "-" + random.substring(32, 48) + "-01");
    }
}
