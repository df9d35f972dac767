package io.krillstream.cli.sender;

import static org.assertj.core.api.Assertions.assertThat;

import io.krillstream.exchange.upload.Deletion;
import io.krillstream.ingest.formats.ReadOptions;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SpoolTest {
    @TempDir
    Path folder;

    @Test
    void refusalMakesOnlyTheRecordsOfItsOwnBatchNewAgain() throws Exception {
        try (Spool spool = Spool.open(folder.resolve("spool"))) {
            assertThat(add(spool, 100)).isEqualTo(100);
            assertThat(add(spool, 120)).isEqualTo(20);

            spool.forget(spool.batch(spool.waiting().get(1)), ReadOptions.NONE);

            assertThat(add(spool, 121)).isEqualTo(21);
        }
    }

    @Test
    void stepThatWasNotCommittedLeavesNothing() throws Exception {
        try (Spool spool = Spool.open(folder.resolve("spool"))) {
            spool.begin().withdraw("a.csv", List.of("S/haul//1"));
        }
        try (Spool spool = Spool.open(folder.resolve("spool"))) {
            add(spool, 1);

            assertThat(spool.waiting()).hasSize(1);
            assertThat(spool.batch(spool.waiting().get(0)).deletion()).isNull();
        }
    }

    @Test
    void stepThatWasCommittedIsFinishedAtTheNextStart() throws Exception {
        try (Spool spool = Spool.open(folder.resolve("spool"))) {
            spool.begin().withdraw("a.csv", List.of("A%2FB/haul//1"));
        }
        Files.move(folder.resolve("spool/staged"), folder.resolve("spool/committed"));

        try (Spool spool = Spool.open(folder.resolve("spool"))) {
            assertThat(spool.batch(spool.waiting().get(0)).deletion())
                    .isEqualTo(new Deletion("A/B", List.of("haul//1")));
        }
    }

    private int add(Spool spool, int count) throws Exception {
        String table = IntStream.range(0, count)
                .mapToObj(i -> "S,A,T," + i + ",5\n")
                .collect(Collectors.joining("", "survey,stratum,transect,interval,nasc\n", ""));
        Path file = Files.writeString(folder.resolve("a.csv"), table);
        SentFiles sent = new SentFiles(spool);
        try (Snapshot now = new Snapshot(file, "a.csv", WholeRows.Ending.CLOSED, ReadOptions.NONE, List::of)) {
            return sent.accept("a.csv", sent.compare(now), List.of());
        }
    }
}
