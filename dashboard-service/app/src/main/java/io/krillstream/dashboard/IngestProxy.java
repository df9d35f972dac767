package io.krillstream.dashboard;

import io.quarkus.oidc.AccessTokenCredential;
import io.quarkus.vertx.http.runtime.security.QuarkusHttpUser;
import io.vertx.core.Future;
import io.vertx.core.MultiMap;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.PoolOptions;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import io.vertx.httpproxy.HttpProxy;
import io.vertx.httpproxy.ProxyContext;
import io.vertx.httpproxy.ProxyInterceptor;
import io.vertx.httpproxy.ProxyResponse;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.net.URI;
import java.util.List;
import java.util.Optional;

/** Passes ingest's routes on to it, so that users need only one address. */
@ApplicationScoped
class IngestProxy {
    private static final String OPENAPI = "/api/openapi";
    private static final int MAX_CONNECTIONS = 200;

    private final HttpProxy proxy;

    IngestProxy(Vertx vertx, DashboardConfig config) {
        URI ingest = config.ingestUrl();
        boolean secure = "https".equals(ingest.getScheme());
        int usualPort = secure ? 443 : 80;
        int port = ingest.getPort() >= 0 ? ingest.getPort() : usualPort;
        this.proxy = HttpProxy.reverseProxy(vertx.createHttpClient(
                        new HttpClientOptions().setSsl(secure), new PoolOptions().setHttp1MaxSize(MAX_CONNECTIONS)))
                .origin(port, ingest.getHost())
                .addInterceptor(new ProxyInterceptor() {
                    @Override
                    public Future<ProxyResponse> handleProxyRequest(ProxyContext context) {
                        context.request().setURI(context.request().getURI().replaceFirst("^" + OPENAPI, "/q/openapi"));
                        return context.sendRequest();
                    }
                });
    }

    void route(@Observes Router router) {
        for (String path : List.of(
                "/api/uploads",
                "/api/uploads/*",
                "/api/surveys",
                "/api/surveys/*",
                "/api/analyses",
                "/api/strata",
                "/api/defaults",
                "/api/revisions",
                "/api/arrivals",
                OPENAPI)) {
            router.route(path).handler(this::forward);
        }
    }

    /** Replaces a browser's session cookie with its access token, which ingest checks. The origin is checked here. */
    private void forward(RoutingContext request) {
        MultiMap headers = request.request().headers().remove("Cookie").remove("Origin");
        if (request.user() instanceof QuarkusHttpUser user) {
            Optional.ofNullable(user.getSecurityIdentity().getCredential(AccessTokenCredential.class))
                    .ifPresent(access -> headers.set("Authorization", "Bearer " + access.getToken()));
        }
        proxy.handle(request.request());
    }
}
