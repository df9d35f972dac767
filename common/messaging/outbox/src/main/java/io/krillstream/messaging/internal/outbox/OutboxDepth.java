package io.krillstream.messaging.internal.outbox;

import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import javax.sql.DataSource;

/** Measures how many records are waiting for the broker. */
@ApplicationScoped
class OutboxDepth {
    void register(@Observes StartupEvent start, DataSource database, MeterRegistry metrics) {
        io.micrometer.core.instrument.Gauge.builder("krill.outbox.depth", () -> count(database))
                .strongReference(true)
                .register(metrics);
    }

    private static double count(DataSource database) {
        try (Connection connection = database.getConnection();
                Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery("select count(*) from outbox")) {
            return rows.next() ? rows.getDouble(1) : Double.NaN;
        } catch (SQLException unreachable) {
            return Double.NaN;
        }
    }
}
