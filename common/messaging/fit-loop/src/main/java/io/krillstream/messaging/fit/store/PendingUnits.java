package io.krillstream.messaging.fit.store;

import io.krillstream.messaging.outbox.CountGauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import javax.sql.DataSource;

/** Measures how many units wait for a fit. The client's own lag leaves out the requests that it has fetched already. */
@ApplicationScoped
class PendingUnits {
    void register(@Observes StartupEvent start, DataSource database, MeterRegistry metrics) {
        CountGauge.register(
                "krill.units.pending", "select count(*) from unit where result_revision < revision", database, metrics);
    }
}
