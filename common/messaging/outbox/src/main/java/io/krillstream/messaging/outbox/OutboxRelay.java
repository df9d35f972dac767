package io.krillstream.messaging.outbox;

import io.krillstream.messaging.kafka.DeadLetters;
import io.krillstream.messaging.kafka.Outages;
import io.krillstream.messaging.kafka.Outgoing;
import io.krillstream.messaging.kafka.Publisher;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.sql.SQLException;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;
import org.jboss.logging.Logger;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.PreparedBatch;

/**
 * Sends the outbox in order, and deletes a row only once the broker has it. After a crash some records go twice,
 * which every reader allows for. Replicas take turns, so that the order holds.
 */
@ApplicationScoped
public class OutboxRelay {
    private static final Logger LOG = Logger.getLogger(OutboxRelay.class);
    private static final int BATCH = 50;
    // Polling finds the rows that another replica wrote before it died.
    private static final long POLL_MILLIS = 1000;

    private static final int ANSWER_SECONDS = 5;

    private record Row(long id, Outgoing record) {}

    private final Database database;
    private final Publisher publisher;
    private final DeadLetters deadLetters;
    private final MeterRegistry metrics;
    private final Semaphore written = new Semaphore(0);
    private final ExecutorService thread = Executors.newSingleThreadExecutor(task -> new Thread(task, "outbox-relay"));
    private volatile boolean stuck;

    public OutboxRelay(Database database, Publisher publisher, DeadLetters deadLetters, MeterRegistry metrics) {
        this.database = database;
        this.publisher = publisher;
        this.deadLetters = deadLetters;
        this.metrics = metrics;
    }

    /** Puts records in the outbox. They are sent if, and only if, the handle's transaction commits. */
    public void enqueue(Handle handle, List<Outgoing> records) {
        PreparedBatch batch = handle.prepareBatch("insert into outbox (topic, record_key, payload) values (?, ?, ?)");
        for (Outgoing record : records) {
            batch.add(record.topic(), record.key(), record.value());
        }
        batch.execute();
        handle.afterCommit(this::wake);
    }

    /** Says that a transaction has put rows in the outbox, so that they need not wait for the next look. */
    public void wake() {
        written.release();
    }

    void start(@Observes StartupEvent event) {
        database.registerCount("krill.outbox.depth", "select count(*) from outbox", metrics);
        thread.execute(this::relay);
    }

    void stop(@Observes ShutdownEvent event) {
        thread.shutdownNow();
    }

    /** The service is not ready while a defect keeps its outbox from being sent. */
    @Produces
    @Readiness
    @Singleton
    public HealthCheck readiness() {
        return () -> HealthCheckResponse.named("The outbox can be sent")
                .status(!stuck)
                .build();
    }

    private void relay() {
        try {
            while (!thread.isShutdown()) {
                if (sendSome() == 0 && written.tryAcquire(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
                    written.drainPermits();
                }
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
        }
    }

    /** Sends one batch, and returns its size. After a defect its rows stay, since none may overtake another. */
    public int sendSome() {
        try {
            int sent = database.inTransaction("send the outbox", this::sendBatch);
            metrics.counter("krill.outbox.sent").increment(sent);
            stuck = false;
            return sent;
        } catch (RuntimeException failure) {
            if (!stuck && !Outages.isStopping(failure)) {
                stuck = true;
                LOG.error("Cannot send the outbox. Its records are kept, and the service is not ready", failure);
            }
            return 0;
        }
    }

    private int sendBatch(Handle handle) throws InterruptedException, ExecutionException, TimeoutException {
        handle.execute("select pg_advisory_xact_lock('outbox'::regclass::oid::bigint)");
        List<Row> rows = handle.createQuery(
                        "select id, topic, record_key, payload from outbox order by id limit :batch")
                .bind("batch", BATCH)
                .map((row, context) -> new Row(
                        row.getLong("id"),
                        new Outgoing(row.getString("topic"), row.getString("record_key"), row.getString("payload"))))
                .list();
        if (!rows.isEmpty()) {
            publisher.send(
                    rows.stream().map(Row::record).map(deadLetters::sendable).toList(), () -> holdsLock(handle));
            handle.createUpdate("delete from outbox where id = any (:ids)")
                    .bindArray("ids", Long.class, rows.stream().map(Row::id).toList())
                    .execute();
        }
        return rows.size();
    }

    /** A transaction holds its locks for as long as its connection answers. */
    private static boolean holdsLock(Handle handle) {
        try {
            return handle.getConnection().isValid(ANSWER_SECONDS);
        } catch (SQLException broken) {
            return false;
        }
    }
}
