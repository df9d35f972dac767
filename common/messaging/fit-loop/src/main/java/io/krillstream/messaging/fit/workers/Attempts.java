package io.krillstream.messaging.fit.workers;

import io.krillstream.messaging.fit.store.AttemptLedger;
import io.krillstream.messaging.outbox.Database;
import io.krillstream.survey.internal.CallResult;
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
import java.util.function.Supplier;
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

    private final Database database;
    private final Counter givenUp;
    private final Map<String, Integer> running = new ConcurrentHashMap<>();

    // Work that was under way when the process died is next tried alone, so that only the cause is given up.
    private final ReadWriteLock isolation = new ReentrantReadWriteLock(true);

    Attempts(Database database, MeterRegistry metrics) {
        this.givenUp = metrics.counter("krill.work.given.up");
        this.database = database;
    }

    /**
     * Does the work, unless it has had its tries. The caller must then store the reason, and call {@link #allowOneTry}.
     *
     * @param task the same at every try, and worded to follow "while"
     * @return the work's value, or the reason for giving up
     */
    <T> CallResult<T> run(String task, Supplier<T> work) {
        int tries = database.inTransaction("note an attempt", handle -> new AttemptLedger(handle).begin(task));
        if (tries > MAX_TRIES) {
            String reason = "the service kept dying while " + task
                    + ", most likely for want of memory. Undo the upload, or give the service a larger heap and rebuild";
            LOG.error(reason);
            givenUp.increment();
            return new CallResult.Failed<>(reason);
        }
        Lock turn = tries == 1 ? isolation.readLock() : isolation.writeLock();
        running.put(task, tries);
        T value;
        turn.lock();
        try {
            value = work.get();
        } finally {
            turn.unlock();
            running.remove(task);
        }
        set(task, 0);
        return new CallResult.Returned<>(value);
    }

    /** Lets the next call for this task run once, since its cause may have been mended by then. */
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
        database.useTransaction("note an attempt's end", handle -> new AttemptLedger(handle).set(task, tries));
    }
}
