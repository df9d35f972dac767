package io.krillstream.messaging.outbox;

import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;

/** Measures how many records are waiting for the broker. */
@ApplicationScoped
class OutboxDepth {
    void register(@Observes StartupEvent start, Database database, MeterRegistry metrics) {
        database.registerCount("krill.outbox.depth", "select count(*) from outbox", metrics);
    }
}
