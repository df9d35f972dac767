package io.krillstream.echo.run;

import io.krillstream.echo.filters.PingColumn;
import io.krillstream.echo.filters.PingFilter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Function;

/** Runs filters on another thread, a batch of pings at a time. What they give is delivered on the caller's thread. */
final class Relay implements PingFilter {

    private static final int BATCH = 64;
    private static final int MAX_WAITING = 4;

    private final Executor worker;
    private final PingFilter filters;
    private final ArrayDeque<CompletableFuture<List<Runnable>>> waiting = new ArrayDeque<>();
    private List<PingColumn> batch = new ArrayList<>();

    /** Only the thread that is filtering touches these. */
    private List<Runnable> deliveries = new ArrayList<>();

    /** The worker has one thread. The filters are made with the means to hand {@link #back} their results. */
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
            List<PingColumn> full = batch;
            batch = new ArrayList<>(BATCH);
            waiting.add(CompletableFuture.supplyAsync(() -> filter(full), worker));
            while (!waiting.isEmpty()
                    && (waiting.size() > MAX_WAITING || waiting.element().isDone())) {
                waiting.remove().join().forEach(Runnable::run);
            }
        }
    }

    @Override
    public void finish() {
        waiting.forEach(each -> each.join().forEach(Runnable::run));
        batch.forEach(filters::push);
        filters.finish();
        deliveries.forEach(Runnable::run);
    }

    private List<Runnable> filter(List<PingColumn> columns) {
        columns.forEach(filters::push);
        List<Runnable> due = deliveries;
        deliveries = new ArrayList<>();
        return due;
    }
}
