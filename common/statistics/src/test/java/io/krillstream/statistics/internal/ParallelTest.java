package io.krillstream.statistics.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ParallelTest {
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
