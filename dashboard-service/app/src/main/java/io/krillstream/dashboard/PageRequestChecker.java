package io.krillstream.dashboard;

import io.quarkus.oidc.JavaScriptRequestChecker;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;

/** Recognises requests from the page's scripts. They cannot follow a redirect to sign in, so they get 499. */
@ApplicationScoped
class PageRequestChecker implements JavaScriptRequestChecker {
    @Override
    public boolean isJavaScriptRequest(RoutingContext request) {
        // An event stream cannot be given a header.
        return "JavaScript".equals(request.request().getHeader("X-Requested-With"))
                || "text/event-stream".equals(request.request().getHeader("Accept"));
    }
}
