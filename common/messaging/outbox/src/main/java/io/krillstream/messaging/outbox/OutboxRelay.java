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
import java.sql.SQLException;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javax.sql.DataSource;
import org.jboss.logging.Logger;

/**
 * Sends the outbox in order, and deletes a row only once the broker has it. After a crash some records go twice,
 * which every reader allows for. Replicas take turns, so that the order holds.
 */
@ApplicationScoped
public class OutboxRelay {
    private static final Logger LOG = Logger.getLogger(OutboxRelay.class);
    private static final int BATCH = 50;
    // Rows that another replica wrote before it died are found this way.
    private static final long POLL_MILLIS = 1000;

    private record Row(long id, Outgoing record) {}

    private final DataSource database;
    private final Publisher publisher;
    private final DeadLetters deadLetters;
    private final MeterRegistry metrics;
    private final Semaphore written = new Semaphore(0);
    private final ExecutorService thread = Executors.newSingleThreadExecutor(task -> new Thread(task, "outbox-relay"));
    private volatile boolean stuck;

    public OutboxRelay(DataSource database, Publisher publisher, DeadLetters deadLetters, MeterRegistry metrics) {
        this.database = database;
        this.publisher = publisher;
        this.deadLetters = deadLetters;
        this.metrics = metrics;
    }

    /** Says that a transaction has put rows in the outbox, so that they need not wait for the next look. */
    public void wake() {
        written.release();
    }

    void start(@Observes StartupEvent event) {
        thread.execute(this::relay);
    }

    void stop(@Observes ShutdownEvent event) {
        thread.shutdownNow();
    }

    /** Whether the last attempt to send ended in a failure that is no outage. */
    public boolean isStuck() {
        return stuck;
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

    /** Sends one batch, and returns its size. After a defect the rows stay where they are, since none may overtake another. */
    public int sendSome() {
        try {
            int sent = Transaction.run(database, "send the outbox", this::sendBatch);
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

    private int sendBatch(Transaction transaction)
            throws SQLException, InterruptedException, ExecutionException, TimeoutException {
        transaction.query("select pg_advisory_xact_lock('outbox'::regclass::oid::bigint)", row -> true);
        List<Row> rows = transaction.query(
                "select id, topic, record_key, payload from outbox order by id limit ?",
                row -> new Row(row.getLong(1), new Outgoing(row.getString(2), row.getString(3), row.getString(4))),
                BATCH);
        publisher.send(rows.stream().map(Row::record).map(deadLetters::sendable).toList(), transaction::isAlive);
        transaction.updateEach(
                "delete from outbox where id = ?",
                rows.stream().map(row -> List.of(row.id())).toList());
        return rows.size();
    }
}
