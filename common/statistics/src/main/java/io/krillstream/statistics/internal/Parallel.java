package io.krillstream.statistics.internal;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Shares numbered tasks among threads, of which the caller's is one. Tasks may share out tasks of their own: no more threads
 * work at once than the outermost call allows, and one that runs out of work goes wherever there is some.
 */
public final class Parallel<T> {
    private static final ThreadLocal<Semaphore> SPARE_THREADS = new ThreadLocal<>();

    /** The values of two tasks. */
    public record Both<A, B>(A first, B second) {}

    private final IntFunction<T> task;
    private final Semaphore spare;
    private final AtomicReferenceArray<T> values;
    private final AtomicInteger next = new AtomicInteger();
    private final Queue<FutureTask<Boolean>> helpers = new ConcurrentLinkedQueue<>();

    private Parallel(int count, IntFunction<T> task, Semaphore spare) {
        this.task = task;
        this.spare = spare;
        this.values = new AtomicReferenceArray<>(count);
    }

    /** The values in order. If the caller is interrupted or a task throws, no more tasks are begun. */
    public static <T> List<T> map(int count, int threads, IntFunction<T> task) {
        Semaphore outer = SPARE_THREADS.get();
        Semaphore spare = outer == null || threads == 1 ? new Semaphore(threads - 1) : outer;
        SPARE_THREADS.set(spare);
        try {
            return new Parallel<>(count, task, spare).run();
        } finally {
            SPARE_THREADS.set(outer);
        }
    }

    /** Two tasks, side by side if there is a thread for each. */
    public static <A, B> Both<A, B> both(int threads, Supplier<A> first, Supplier<B> second) {
        AtomicReference<A> one = new AtomicReference<>();
        AtomicReference<B> other = new AtomicReference<>();
        map(
                2,
                threads,
                which -> which == 0 ? one.compareAndSet(null, first.get()) : other.compareAndSet(null, second.get()));
        return new Both<>(requireNonNull(one.get()), requireNonNull(other.get()));
    }

    private List<T> run() {
        try {
            work();
            if (!helpers.isEmpty()) {
                awaitHelpers();
            }
        } finally {
            helpers.forEach(helper -> helper.cancel(true));
        }
        return IntStream.range(0, values.length()).mapToObj(values::get).toList();
    }

    private void work() {
        try {
            for (int i = next.getAndIncrement(); i < values.length(); i = next.getAndIncrement()) {
                if (Thread.currentThread().isInterrupted()) {
                    throw new CancellationException("the work was interrupted");
                }
                if (i + 1 < values.length() && spare.tryAcquire()) {
                    startHelper();
                }
                values.set(i, task.apply(i));
            }
        } finally {
            next.set(values.length());
        }
    }

    private void startHelper() {
        FutureTask<Boolean> helper = new FutureTask<>(this::work, true);
        Thread thread = new Thread(
                () -> {
                    SPARE_THREADS.set(spare);
                    helper.run();
                    spare.release();
                },
                "replicates");
        helpers.add(helper);
        thread.setDaemon(true);
        thread.start();
    }

    /** Meanwhile, another thread may work in this one's place. */
    private void awaitHelpers() {
        spare.release();
        try {
            for (FutureTask<Boolean> helper = helpers.peek(); helper != null; helper = helpers.peek()) {
                helper.get();
                helpers.remove();
            }
            spare.acquire();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("the work was interrupted");
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e.getCause());
        }
    }
}
