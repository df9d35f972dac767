package io.krillstream.dashboard;

import io.krillstream.exchange.upload.ProblemDetails;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.util.Set;

/** Adds the security and caching headers to every response. */
@ApplicationScoped
class BrowserHeaders {
    // ECharts styles its SVG through attributes. Scripts have no such exception.
    private static final String POLICY =
            "default-src 'none'; script-src 'self'; connect-src 'self'; img-src 'self' data:;"
                    + " style-src 'self' 'unsafe-inline'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";
    private static final int BEFORE_ALL_ROUTES = -10_000;

    void route(@Observes Router router) {
        router.route().order(BEFORE_ALL_ROUTES).handler(request -> {
            request.addHeadersEndHandler(end -> finish(request));
            request.next();
        });
    }

    private static void finish(RoutingContext request) {
        HttpServerResponse response = request.response();
        response.putHeader("Content-Security-Policy", POLICY)
                .putHeader("X-Content-Type-Options", "nosniff")
                .putHeader("Referrer-Policy", "same-origin")
                .putHeader("Cache-Control", "no-cache");
        // Browsers log every 4xx as an error, so the page asks for 200 and reads the status from the body.
        if (Set.of(400, 404, 409, 412, 422).contains(response.getStatusCode())
                && "problems-as-200".equals(request.request().getHeader("Prefer"))
                && String.valueOf(response.headers().get("Content-Type")).startsWith(ProblemDetails.MEDIA_TYPE)) {
            response.setStatusCode(200).setStatusMessage("OK").putHeader("Preference-Applied", "problems-as-200");
        }
    }
}
