package io.krillstream.statistics.internal;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Runs numbered tasks on several threads, including the caller's. Calls may be nested: the outermost call's limit holds
 * for all of them, and an idle thread helps whichever has work.
 *
 * <p>A {@code ForkJoinPool} interrupts its tasks only when it is shut down, so each call would need a pool of its own.
 * That is measurably slower on two threads.
 */
public final class Parallel<T> {
    private static final ThreadLocal<Semaphore> SPARE_THREADS = new ThreadLocal<>();
    // A thread claims 1/16 of its share of the remaining tasks at a time, which keeps contention low for short tasks.
    private static final int CHUNKS_PER_THREAD = 16;
    private static final ExecutorService HELPERS = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work, "replicates");
        thread.setDaemon(true);
        return thread;
    });

    /** The values of two tasks. */
    public record Both<A, B>(A first, B second) {}

    private final IntFunction<T> task;
    private final int threads;
    private final Semaphore spare;
    private final AtomicReferenceArray<T> values;
    private final AtomicInteger next = new AtomicInteger();
    private final Queue<FutureTask<Boolean>> helpers = new ConcurrentLinkedQueue<>();
    private volatile boolean abandoned;

    private Parallel(int count, int threads, IntFunction<T> task, Semaphore spare) {
        this.task = task;
        this.threads = threads;
        this.spare = spare;
        this.values = new AtomicReferenceArray<>(count);
    }

    /** The values in order. If the caller is interrupted or a task throws, no more tasks are begun. */
    public static <T> List<T> map(int count, int threads, IntFunction<T> task) {
        Semaphore outer = SPARE_THREADS.get();
        Semaphore spare = outer == null || threads == 1 ? new Semaphore(threads - 1) : outer;
        SPARE_THREADS.set(spare);
        try {
            return new Parallel<>(count, threads, task, spare).run();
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
        boolean done = false;
        try {
            int count = values.length();
            while (next.get() < count) {
                int taken = Math.max(1, (count - next.get()) / threads / CHUNKS_PER_THREAD);
                int from = next.getAndAdd(taken);
                if (from + taken < count && spare.tryAcquire()) {
                    startHelper();
                }
                for (int i = from; i < Math.min(count, from + taken) && !abandoned; i++) {
                    if (Thread.currentThread().isInterrupted()) {
                        throw new CancellationException("the work was interrupted");
                    }
                    values.setRelease(i, task.apply(i));
                }
            }
            done = true;
        } finally {
            if (!done) {
                abandoned = true;
                next.set(values.length());
            }
        }
    }

    private void startHelper() {
        FutureTask<Boolean> helper = new FutureTask<>(this::work, true);
        helpers.add(helper);
        HELPERS.execute(() -> {
            SPARE_THREADS.set(spare);
            helper.run();
            SPARE_THREADS.remove();
            spare.release();
        });
    }

    /** Waits for the helpers, and meanwhile lends this thread's permit to another. */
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
