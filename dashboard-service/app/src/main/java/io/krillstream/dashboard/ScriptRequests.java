package io.krillstream.dashboard;

import io.quarkus.oidc.JavaScriptRequestChecker;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;

/** Tells the requests of the page's scripts, which cannot follow a redirect to sign in. They get 499, and reload the page. */
@ApplicationScoped
class ScriptRequests implements JavaScriptRequestChecker {
    @Override
    public boolean isJavaScriptRequest(RoutingContext request) {
        // An event stream cannot be given a header.
        return "JavaScript".equals(request.request().getHeader("X-Requested-With"))
                || "text/event-stream".equals(request.request().getHeader("Accept"));
    }
}
