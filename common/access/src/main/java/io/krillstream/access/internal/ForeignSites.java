package io.krillstream.access.internal;

import io.krillstream.survey.internal.Json;
import io.krillstream.survey.upload.ProblemDetails;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Refuses requests that another site has made a browser send: by its own origin, or by a name that it points at us. */
@ApplicationScoped
class ForeignSites {
    private static final int BEFORE_AUTHENTICATION = -9000;

    private final Optional<Set<String>> hosts;

    ForeignSites(@ConfigProperty(name = "krill.allowed-hosts") Optional<Set<String>> hosts) {
        this.hosts = hosts;
    }

    void route(@Observes Router router) {
        router.route().order(BEFORE_AUTHENTICATION).handler(this::check);
    }

    private void check(RoutingContext request) {
        io.vertx.core.net.HostAndPort authority = request.request().authority();
        String host = authority == null ? "" : authority.host().toLowerCase(Locale.ROOT);
        String origin = request.request().getHeader("Origin");
        boolean ownOrigin = origin == null
                || (authority != null
                        && origin.replaceFirst("^https?://", "")
                                .equalsIgnoreCase(host + (authority.port() < 0 ? "" : ":" + authority.port())));
        if (ownOrigin && hosts.map(allowed -> allowed.contains(host)).orElse(true)) {
            request.next();
        } else {
            request.response()
                    .setStatusCode(403)
                    .putHeader("Content-Type", ProblemDetails.MEDIA_TYPE)
                    .putHeader("Connection", "close")
                    .end(Json.write(ProblemDetails.of(
                            403,
                            "Forbidden",
                            "the request's " + (ownOrigin ? "Host" : "Origin") + " is not this service's")));
        }
    }
}
