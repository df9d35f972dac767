package io.krillstream.messaging.outbox;

import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import javax.sql.DataSource;

/** Measures how many records are waiting for the broker. */
@ApplicationScoped
class OutboxDepth {
    void register(@Observes StartupEvent start, DataSource database, MeterRegistry metrics) {
        CountGauge.register("krill.outbox.depth", "select count(*) from outbox", database, metrics);
    }
}
