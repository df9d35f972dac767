package io.krillstream.messaging.kafka;

import jakarta.inject.Singleton;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.DescribeClusterOptions;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;

/** A service is ready only while the broker answers. */
@Readiness
@Singleton
record BrokerReadiness(Admin admin) implements HealthCheck {
    private static final int PATIENCE_MILLIS = 2000;

    @Override
    public HealthCheckResponse call() {
        boolean answers = admin.describeCluster(new DescribeClusterOptions().timeoutMs(PATIENCE_MILLIS))
                .nodes()
                .toCompletionStage()
                .handle((nodes, failure) -> failure == null)
                .toCompletableFuture()
                .join();
        return HealthCheckResponse.named("Kafka answers").status(answers).build();
    }
}
