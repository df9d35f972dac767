package io.krillstream.messaging.outbox;

import io.krillstream.messaging.kafka.Defects;
import io.quarkus.runtime.ShutdownEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/** Work that the start does not wait for. A defect in it is logged, and the service's stop interrupts it. */
@Singleton
public final class BackgroundWork {
    private final ScheduledExecutorService executor;
    private final List<Future<?>> started = new CopyOnWriteArrayList<>();

    BackgroundWork(ScheduledExecutorService executor) {
        this.executor = executor;
    }

    public void once(String task, Runnable work) {
        started.add(executor.submit(() -> Defects.failureOf(task, work)));
    }

    public void every(long seconds, String task, Runnable work) {
        started.add(executor.scheduleWithFixedDelay(() -> Defects.failureOf(task, work), 0, seconds, TimeUnit.SECONDS));
    }

    void stop(@Observes ShutdownEvent event) {
        started.forEach(work -> work.cancel(true));
    }
}
