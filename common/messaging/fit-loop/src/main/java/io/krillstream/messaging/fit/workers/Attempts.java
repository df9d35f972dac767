package io.krillstream.messaging.fit.workers;

import io.krillstream.messaging.fit.store.AttemptLedger;
import io.krillstream.messaging.outbox.Transaction;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.Startup;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Consumer;
import javax.sql.DataSource;
import org.jboss.logging.Logger;

/**
 * Gives up on work that keeps killing its process, as by using up the heap. No handler can catch that, so each try is
 * noted in the database before it begins.
 */
@Startup
@ApplicationScoped
class Attempts {
    private static final int MAX_TRIES = 3;

    private static final Logger LOG = Logger.getLogger(Attempts.class);
    private static final long STOP_SECONDS = 3;

    private final DataSource database;
    private final Counter givenUp;
    private final Map<String, Integer> running = new ConcurrentHashMap<>();

    // Work that was under way at a death is next tried alone, so that the blame falls where it belongs.
    private final ReadWriteLock company = new ReentrantReadWriteLock(true);

    Attempts(DataSource database, MeterRegistry metrics) {
        this.givenUp = metrics.counter("krill.work.given.up");
        this.database = database;
    }

    /**
     * Does the work, unless it has had its tries. After that, each later call gets one.
     *
     * @param task the same at every try, and fit to follow "while"
     * @param instead what to do on giving up, given the reason
     */
    void run(String task, Runnable work, Consumer<String> instead) {
        int tries =
                Transaction.run(database, "note an attempt", transaction -> new AttemptLedger(transaction).begin(task));
        if (tries > MAX_TRIES) {
            String reason = "the service kept dying while " + task
                    + ", most likely for want of memory. Undo the upload, or give the service a larger heap and rebuild";
            LOG.error(reason);
            givenUp.increment();
            instead.accept(reason);
            allowOneTry(task);
            return;
        }
        Lock turn = tries == 1 ? company.readLock() : company.writeLock();
        running.put(task, tries);
        turn.lock();
        try {
            work.run();
        } finally {
            turn.unlock();
            running.remove(task);
        }
        set(task, 0);
    }

    void allowOneTry(String task) {
        set(task, MAX_TRIES - 1);
    }

    /** A try that an orderly stop cuts short does not count. The stop does not wait for a database that is away. */
    void stop(@Observes ShutdownEvent event) {
        Map<String, Integer> cutShort = Map.copyOf(running);
        CompletableFuture.runAsync(() -> cutShort.forEach((task, tries) -> set(task, tries - 1)), task -> {
                    Thread thread = new Thread(task, "attempts");
                    thread.setDaemon(true);
                    thread.start();
                })
                .completeOnTimeout(null, STOP_SECONDS, TimeUnit.SECONDS)
                .join();
    }

    private void set(String task, int tries) {
        Transaction.run(database, "note an attempt's end", transaction -> {
            new AttemptLedger(transaction).set(task, tries);
            return tries;
        });
    }
}
