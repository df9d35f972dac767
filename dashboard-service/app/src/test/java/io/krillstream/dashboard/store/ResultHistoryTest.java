package io.krillstream.dashboard.store;

import static org.assertj.core.api.Assertions.assertThat;

import io.krillstream.exchange.event.HistoryEntry;
import io.krillstream.survey.result.Stage;
import io.krillstream.survey.result.Status;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class ResultHistoryTest {
    @AutoClose
    private final DiskMap disk = new DiskMap();

    private final ResultHistory history = new ResultHistory(disk);

    ResultHistoryTest() throws IOException {}

    @Test
    void keepsTheLastEntryOfEachRevisionInOrderOfRevision() {
        history.offer(entry("S", 2, Status.FAILED));
        history.offer(entry("S", 1, Status.ESTIMATED));
        history.offer(entry("S", 2, Status.ESTIMATED));

        assertThat(entries("S", false))
                .containsExactly(entry("S", 1, Status.ESTIMATED), entry("S", 2, Status.ESTIMATED));
    }

    @Test
    void keepsTheNewest300OfEachUnit() {
        history.offer(entry("T", 1, Status.ESTIMATED));
        LongStream.rangeClosed(1, 301).forEach(revision -> history.offer(entry("S", revision, Status.ESTIMATED)));

        assertThat(entries("S", false)).hasSize(300).startsWith(entry("S", 2, Status.ESTIMATED));
        assertThat(entries("T", false)).hasSize(1);
    }

    @Test
    void longCruiseKeepsAFewEntriesFromItsStartOnwards() {
        LongStream.rangeClosed(1, 5000).forEach(revision -> history.offer(entry("S", revision, Status.ESTIMATED)));
        List<Long> kept =
                entries("S", true).stream().map(HistoryEntry::revision).toList();

        assertThat(kept).isSorted().startsWith(1L).endsWith(5000L).hasSizeLessThan(600);
        IntStream.range(1, kept.size())
                .forEach(i -> assertThat(kept.get(i) - kept.get(i - 1)).isLessThanOrEqualTo(100));
    }

    private List<HistoryEntry> entries(String survey, boolean withOlder) {
        return history.batches(survey, null, withOlder).flatMap(List::stream).toList();
    }

    private static HistoryEntry entry(String survey, long revision, Status status) {
        return new HistoryEntry("growth", survey, "north", null, status, revision, Stage.FINAL, List.of());
    }
}
