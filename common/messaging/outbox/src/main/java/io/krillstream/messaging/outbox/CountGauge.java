package io.krillstream.messaging.outbox;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import javax.sql.DataSource;

/** A metric that the database counts whenever it is read. */
public final class CountGauge {
    private CountGauge() {}

    public static void register(String name, String sql, DataSource database, MeterRegistry metrics) {
        Gauge.builder(name, () -> count(sql, database)).strongReference(true).register(metrics);
    }

    private static double count(String sql, DataSource database) {
        try (Connection connection = database.getConnection();
                Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery(sql)) {
            return rows.next() ? rows.getDouble(1) : Double.NaN;
        } catch (SQLException unreachable) {
            return Double.NaN;
        }
    }
}
