package io.krillstream.messaging.fit.store;

import io.krillstream.messaging.outbox.Database;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;

/** Measures how many units wait for a fit. Kafka's lag leaves out the requests that have already been fetched. */
@ApplicationScoped
class PendingUnits {
    void register(@Observes StartupEvent start, Database database, MeterRegistry metrics) {
        database.registerCount(
                "krill.units.pending", "select count(*) from unit where result_revision < revision", metrics);
    }
}
