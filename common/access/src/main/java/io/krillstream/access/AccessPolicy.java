package io.krillstream.access;

import io.quarkus.runtime.StartupEvent;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.vertx.http.runtime.security.HttpSecurityPolicy;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import org.eclipse.microprofile.config.Config;

/** Decides on every request by its method and path, as {@link RouteRoles} says, unless the service is open. */
@ApplicationScoped
public class AccessPolicy implements HttpSecurityPolicy {
    static final String PROVIDER = "quarkus.oidc.auth-server-url";

    private final boolean open;

    AccessPolicy(AccessConfig config) {
        this.open = config.open();
    }

    void start(@Observes @Priority(0) StartupEvent start, Config config) {
        requireAChoice(open, config.getOptionalValue(PROVIDER, String.class).isPresent());
    }

    static void requireAChoice(boolean open, boolean hasProvider) {
        if (open && hasProvider) {
            throw new IllegalStateException("krill.open is set, and so is " + PROVIDER + ". Choose one");
        }
        if (!open && !hasProvider) {
            throw new IllegalStateException(
                    "there is no authentication. Set " + PROVIDER + ", or set krill.open=true to let anyone in");
        }
    }

    @Override
    public Uni<CheckResult> checkPermission(
            RoutingContext request, Uni<SecurityIdentity> identity, AuthorizationRequestContext context) {
        String method = request.request().method().name();
        String path = request.normalizedPath();
        if (open || RouteRoles.isProbe(method, path)) {
            return CheckResult.permit();
        }
        return identity.map(caller -> RouteRoles.rolesFor(method, path).stream().anyMatch(caller::hasRole)
                ? CheckResult.PERMIT
                : CheckResult.DENY);
    }
}
