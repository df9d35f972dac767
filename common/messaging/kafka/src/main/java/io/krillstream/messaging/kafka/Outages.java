package io.krillstream.messaging.kafka;

import dev.failsafe.Failsafe;
import dev.failsafe.RetryPolicy;
import dev.failsafe.function.CheckedRunnable;
import dev.failsafe.function.CheckedSupplier;
import java.time.Duration;
import org.jboss.logging.Logger;

/**
 * Work that needs the database or the broker is tried for as long as its failure can pass: giving up would lose it. Any
 * other failure is thrown at once, since trying again would only hold up the work behind it.
 */
public final class Outages {
    private static final Logger LOG = Logger.getLogger(Outages.class);

    private Outages() {}

    public static <T> T outlast(String task, CheckedSupplier<T> attempt) {
        RetryPolicy<T> forever = RetryPolicy.<T>builder()
                .handleIf((value, failure) ->
                        failure != null && FailureKind.of(failure).canPass())
                .abortIf((value, failure) -> Thread.currentThread().isInterrupted())
                .withMaxRetries(-1)
                .withBackoff(Duration.ofMillis(200), Duration.ofSeconds(5))
                .onRetry(failed -> report(task, failed.getLastException()))
                .build();
        return Failsafe.with(forever).get(attempt);
    }

    public static void outlast(String task, CheckedRunnable attempt) {
        outlast(task, () -> {
            attempt.run();
            return true;
        });
    }

    /** Whether a failure that {@code outlast} has thrown means only that this process is stopping. */
    public static boolean isStopping(Throwable failure) {
        return Thread.currentThread().isInterrupted() || FailureKind.of(failure) == FailureKind.STOPPING;
    }

    private static void report(String task, Throwable failure) {
        if (FailureKind.of(failure) == FailureKind.REFUSAL) {
            LOG.errorf("Could not %s, and will try again until an operator mends the cause: %s", task, failure);
        } else {
            LOG.warnf("Could not %s, and will try again: %s", task, failure);
        }
    }
}
