package io.krillstream.messaging.outbox;

import io.krillstream.messaging.kafka.Outages;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import javax.sql.DataSource;
import org.jdbi.v3.core.HandleCallback;
import org.jdbi.v3.core.HandleConsumer;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;
import org.jdbi.v3.core.statement.StatementExceptions;
import org.jdbi.v3.core.statement.TemplateEngine;

/** A service's database, through Jdbi. A transaction starts again for as long as it fails in a way that can pass. */
@Singleton
public final class Database {
    private static final String UNABLE_TO_CONNECT = "08001";

    private final Jdbi jdbi;

    public Database(DataSource pool) {
        this.jdbi = Jdbi.create(() -> connect(pool))
                .setTemplateEngine(TemplateEngine.NOP)
                // The values of a statement are users' records, and may be a megabyte long.
                .configure(
                        StatementExceptions.class,
                        messages -> messages.setMessageRendering(StatementExceptions.MessageRendering.NONE));
    }

    /**
     * Does some work, commits it and returns its value.
     *
     * @param task what the work does, to follow "Could not" in the log
     */
    public <T> T inTransaction(String task, HandleCallback<T, Exception> work) {
        return Outages.outlast(
                task,
                () -> jdbi.inTransaction(handle -> {
                    T value = work.withHandle(handle);
                    // Work that a shutdown has interrupted may have mistaken that for a failure, and stored it.
                    if (Thread.currentThread().isInterrupted()) {
                        throw new InterruptedException("stopped before the commit");
                    }
                    return value;
                }));
    }

    /** The same, for work that has no value. */
    public void useTransaction(String task, HandleConsumer<Exception> work) {
        inTransaction(task, work.asCallback());
    }

    /** Registers a metric that runs a count whenever it is read. It is NaN while the database is away. */
    public void registerCount(String name, String sql, MeterRegistry metrics) {
        Gauge.builder(name, () -> count(sql)).strongReference(true).register(metrics);
    }

    private double count(String sql) {
        try {
            return jdbi.withHandle(
                    handle -> handle.createQuery(sql).mapTo(double.class).one());
        } catch (JdbiException unreachable) {
            return Double.NaN;
        }
    }

    /** Any failure to connect counts as an outage, since the work at hand cannot have caused it. */
    private static Connection connect(DataSource pool) throws SQLException {
        try {
            return pool.getConnection();
        } catch (SQLException | RuntimeException e) {
            throw new SQLTransientConnectionException("no connection: " + e.getMessage(), UNABLE_TO_CONNECT, e);
        }
    }
}
