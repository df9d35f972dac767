package io.krillstream.echo.run;

import io.krillstream.echo.filters.PingColumn;
import io.krillstream.echo.filters.PingFilter;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Function;

/** Runs filters on another thread, a batch of pings at a time. What they give is delivered on the caller's thread. */
final class Relay implements PingFilter {

    private static final int BATCH = 128;

    private final Executor worker;
    private final PingFilter filters;
    private List<PingColumn> batch = new ArrayList<>();
    private List<Runnable> deliveries = new ArrayList<>();
    private CompletableFuture<Void> running = CompletableFuture.completedFuture(null);

    /** @param filters makes them, given the means to {@link #back} their results */
    Relay(Executor worker, Function<Relay, PingFilter> filters) {
        this.worker = worker;
        this.filters = filters.apply(this);
    }

    /** A consumer for the filters to call, which passes each value to this one on the caller's thread. */
    <T> Consumer<T> back(Consumer<T> consumer) {
        return value -> deliveries.add(() -> consumer.accept(value));
    }

    @Override
    public void push(PingColumn column) {
        batch.add(column);
        if (batch.size() == BATCH) {
            running.join();
            List<PingColumn> full = batch;
            List<Runnable> due = deliveries;
            batch = new ArrayList<>(BATCH);
            deliveries = new ArrayList<>();
            running = CompletableFuture.runAsync(() -> full.forEach(filters::push), worker);
            due.forEach(Runnable::run);
        }
    }

    @Override
    public void finish() {
        running.join();
        batch.forEach(filters::push);
        filters.finish();
        deliveries.forEach(Runnable::run);
    }
}
