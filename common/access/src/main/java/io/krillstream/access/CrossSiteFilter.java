package io.krillstream.access;

import io.krillstream.exchange.upload.ProblemDetails;
import io.krillstream.survey.internal.Json;
import io.vertx.core.net.HostAndPort;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Refuses requests that another site has made a browser send: by its own origin, or by a name that it points at us. */
@ApplicationScoped
class CrossSiteFilter {
    private static final int BEFORE_AUTHENTICATION = -9000;

    private final Optional<Set<String>> hosts;

    CrossSiteFilter(AccessConfig config) {
        this.hosts = config.allowedHosts();
    }

    void route(@Observes Router router) {
        router.route().order(BEFORE_AUTHENTICATION).handler(this::check);
    }

    /** The header that shows a request to be another site's, if one does. */
    Optional<String> foreignHeader(@Nullable HostAndPort authority, @Nullable String origin) {
        String host = authority == null ? "" : authority.host().toLowerCase(Locale.ROOT);
        boolean ownOrigin = origin == null
                || (authority != null
                        && origin.replaceFirst("^https?://", "")
                                .equalsIgnoreCase(host + (authority.port() < 0 ? "" : ":" + authority.port())));
        if (!ownOrigin) {
            return Optional.of("Origin");
        }
        return hosts.filter(allowed -> !allowed.contains(host)).map(allowed -> "Host");
    }

    private void check(RoutingContext request) {
        foreignHeader(request.request().authority(), request.request().getHeader("Origin"))
                .ifPresentOrElse(header -> refuse(request, header), request::next);
    }

    private static void refuse(RoutingContext request, String header) {
        request.response()
                .setStatusCode(403)
                .putHeader("Content-Type", ProblemDetails.MEDIA_TYPE)
                .putHeader("Connection", "close")
                .end(Json.write(
                        ProblemDetails.of(403, "Forbidden", "the request's " + header + " is not this service's")));
    }
}
