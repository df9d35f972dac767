package io.krillstream.statistics.internal;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Shares numbered tasks among threads, of which the caller's is one. */
public final class Parallel {
    private Parallel() {}

    /** The values in order. If the caller is interrupted or a task throws, no more tasks are begun. */
    public static <T> List<T> map(int count, int threads, IntFunction<T> task) {
        AtomicReferenceArray<T> values = new AtomicReferenceArray<>(count);
        AtomicInteger next = new AtomicInteger();
        Runnable work = () -> {
            try {
                for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
                    if (Thread.currentThread().isInterrupted()) {
                        throw new CancellationException("the work was interrupted");
                    }
                    values.set(i, task.apply(i));
                }
            } finally {
                next.set(count);
            }
        };
        List<FutureTask<Boolean>> helpers = IntStream.range(1, Math.min(threads, count))
                .mapToObj(i -> start(work))
                .toList();
        try {
            work.run();
            for (FutureTask<Boolean> helper : helpers) {
                helper.get();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("the work was interrupted");
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e.getCause());
        } finally {
            helpers.forEach(helper -> helper.cancel(true));
        }
        return IntStream.range(0, count).mapToObj(values::get).toList();
    }

    private static FutureTask<Boolean> start(Runnable work) {
        FutureTask<Boolean> helper = new FutureTask<>(work, true);
        Thread thread = new Thread(helper, "replicates");
        thread.setDaemon(true);
        thread.start();
        return helper;
    }
}
