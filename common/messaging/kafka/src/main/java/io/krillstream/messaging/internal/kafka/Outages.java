package io.krillstream.messaging.internal.kafka;

import dev.failsafe.Failsafe;
import dev.failsafe.RetryPolicy;
import dev.failsafe.function.CheckedRunnable;
import dev.failsafe.function.CheckedSupplier;
import java.time.Duration;
import org.jboss.logging.Logger;

/** Work that needs the database or the broker is tried until it succeeds: giving up would lose it. */
public final class Outages {
    private static final Logger LOG = Logger.getLogger(Outages.class);

    private Outages() {}

    public static <T> T outlast(String task, CheckedSupplier<T> attempt) {
        RetryPolicy<T> forever = RetryPolicy.<T>builder()
                .handle(Exception.class)
                .abortIf((value, failure) -> failure instanceof InterruptedException
                        || Thread.currentThread().isInterrupted())
                .withMaxRetries(-1)
                .withBackoff(Duration.ofMillis(200), Duration.ofSeconds(5))
                .onRetry(failed -> LOG.warnf("Could not %s, and will try again: %s", task, failed.getLastException()))
                .build();
        return Failsafe.with(forever).get(attempt);
    }

    public static void outlast(String task, CheckedRunnable attempt) {
        outlast(task, () -> {
            attempt.run();
            return true;
        });
    }
}
