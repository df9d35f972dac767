package io.krillstream.statistics.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ParallelTest {
    @Test
    void everyTaskIsDoneOnceWhateverTheirNumber() {
        for (int count : new int[] {0, 1, 2, 63, 64, 65, 5000}) {
            AtomicInteger done = new AtomicInteger();

            assertThat(Parallel.map(count, 4, task -> {
                        done.incrementAndGet();
                        return task;
                    }))
                    .isEqualTo(IntStream.range(0, count).boxed().toList());
            assertThat(done).hasValue(count);
        }
    }

    @Test
    void aHelpersFailureEndsTheCallersTasksToo() {
        Thread caller = Thread.currentThread();
        AtomicInteger begun = new AtomicInteger();

        assertThatThrownBy(() -> Parallel.map(3_200_000, 2, task -> {
                    if (Thread.currentThread() != caller) {
                        throw new ArithmeticException("in a helper");
                    }
                    LockSupport.parkNanos(100_000);
                    return begun.incrementAndGet();
                }))
                .hasMessage("in a helper");
        // The caller had taken 100,000.
        assertThat(begun).hasValueLessThan(100_000);
    }

    @Test
    void tasksWithinTasksUseAllTheThreadsAndNoMore() {
        AtomicInteger working = new AtomicInteger();
        AtomicInteger most = new AtomicInteger();

        List<List<Integer>> values = Parallel.map(
                2,
                3,
                outer -> Parallel.map(200, 3, inner -> {
                    most.accumulateAndGet(working.incrementAndGet(), Math::max);
                    LockSupport.parkNanos(500_000);
                    working.decrementAndGet();
                    return 200 * outer + inner;
                }));

        assertThat(values.stream().flatMap(List::stream))
                .isEqualTo(IntStream.range(0, 400).boxed().toList());
        assertThat(most).hasValue(3);
    }
}
