package io.krillstream.messaging.fit.workers;

import io.krillstream.messaging.kafka.Defects;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Asks for a renewal at the start, and again while one is due, since a replica of another build may take the request. */
@ApplicationScoped
class RenewalReminder {
    private static final long EVERY_SECONDS = 10;

    private @Nullable Future<?> reminding;

    void start(@Observes StartupEvent event, RenewalWorker renewal, ScheduledExecutorService executor) {
        reminding = executor.scheduleWithFixedDelay(
                () -> Defects.failureOf("looking for results of another version", renewal::requestIfDue),
                0,
                EVERY_SECONDS,
                TimeUnit.SECONDS);
    }

    void stop(@Observes ShutdownEvent event) {
        if (reminding != null) {
            reminding.cancel(true);
        }
    }
}
