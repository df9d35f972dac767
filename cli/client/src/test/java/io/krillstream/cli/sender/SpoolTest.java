package io.krillstream.cli.sender;

import static org.assertj.core.api.Assertions.assertThat;

import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.ingest.formats.SurveyFile;
import java.nio.file.Files;
import java.nio.file.Path;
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
            assertThat(spool.add(intervals(100))).isEqualTo(100);
            assertThat(spool.add(intervals(120))).isEqualTo(20);

            spool.forget(spool.batch(spool.waiting().get(1)), ReadOptions.NONE);

            assertThat(spool.add(intervals(121))).isEqualTo(21);
        }
    }

    private SurveyFile intervals(int count) throws Exception {
        String table = IntStream.range(0, count)
                .mapToObj(i -> "S,A,T," + i + ",5\n")
                .collect(Collectors.joining("", "survey,stratum,transect,interval,nasc\n", ""));
        return SurveyFile.read(Files.writeString(folder.resolve("a.csv"), table), "a.csv", ReadOptions.NONE);
    }
}
