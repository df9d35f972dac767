package io.krillstream.access.internal;

import io.quarkus.runtime.StartupEvent;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.vertx.http.runtime.security.HttpSecurityPolicy;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Decides on every request by its method and path, so that a new route is closed until it is named here. */
@ApplicationScoped
public class Gate implements HttpSecurityPolicy {
    static final String PROVIDER = "quarkus.oidc.auth-server-url";
    static final Set<String> READERS = Set.of("reader", "analyst");

    private static final Pattern PROBES = Pattern.compile("/q/(health(/(ready|live|started))?|metrics)");
    private static final Pattern ANALYSIS =
            Pattern.compile("PUT /api/(analyses|surveys/[^/]+/settings)|DELETE /api/surveys/[^/]+/hauls/[^/]+");

    private final boolean open;

    Gate(@ConfigProperty(name = "krill.open") boolean open) {
        this.open = open;
    }

    void requireAChoice(
            @Observes @Priority(0) StartupEvent start, @ConfigProperty(name = PROVIDER) Optional<String> provider) {
        if (open == provider.isPresent()) {
            throw new IllegalStateException(
                    open
                            ? "krill.open is set, and so is " + PROVIDER + ". Choose one"
                            : "there is no authentication. Set " + PROVIDER
                                    + ", or set krill.open=true to let anyone in");
        }
    }

    @Override
    public Uni<CheckResult> checkPermission(
            RoutingContext request, Uni<SecurityIdentity> identity, AuthorizationRequestContext context) {
        String method = request.request().method().name();
        String path = request.normalizedPath();
        if (open || (method.equals("GET") && PROBES.matcher(path).matches())) {
            return CheckResult.permit();
        }
        return identity.map(caller ->
                rolesFor(method, path).stream().anyMatch(caller::hasRole) ? CheckResult.PERMIT : CheckResult.DENY);
    }

    private static Set<String> rolesFor(String method, String path) {
        String route = method + " " + path;
        if (route.equals("POST /api/uploads")) {
            return Set.of("ship");
        }
        if (route.equals("GET /api/strata")) {
            return Set.of("ship", "reader", "analyst");
        }
        return ANALYSIS.matcher(route).matches()
                ? Set.of("analyst")
                : method.equals("GET") || method.equals("HEAD") ? READERS : Set.of();
    }
}
