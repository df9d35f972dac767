package io.krillstream.messaging.outbox;

import jakarta.enterprise.context.ApplicationScoped;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;

/** A service is not ready while a defect keeps its outbox from being sent. */
@Readiness
@ApplicationScoped
class RelayReadiness implements HealthCheck {
    private final OutboxRelay relay;

    RelayReadiness(OutboxRelay relay) {
        this.relay = relay;
    }

    @Override
    public HealthCheckResponse call() {
        return HealthCheckResponse.named("The outbox can be sent")
                .status(!relay.isStuck())
                .build();
    }
}
