package io.krillstream.messaging.kafka;

import io.smallrye.common.annotation.Identifier;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Disposes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AdminClientConfig;

/** The one admin client of a service, with the same address and credentials as its channels. */
@ApplicationScoped
class BrokerAdmin {
    @Produces
    @Singleton
    Admin open(@Identifier("default-kafka-broker") Map<String, Object> broker) {
        Map<String, Object> configuration = new HashMap<>(broker);
        configuration.put(AdminClientConfig.REQUEST_TIMEOUT_MS_CONFIG, 5000);
        configuration.put(AdminClientConfig.DEFAULT_API_TIMEOUT_MS_CONFIG, 10_000);
        return Admin.create(configuration);
    }

    void close(@Disposes Admin admin) {
        admin.close(Duration.ZERO);
    }
}
