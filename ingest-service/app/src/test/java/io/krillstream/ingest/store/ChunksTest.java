package io.krillstream.ingest.store;

import static org.assertj.core.api.Assertions.assertThat;

import io.krillstream.survey.Haul;
import io.krillstream.survey.Measurement;
import io.krillstream.survey.SurveyRecord;
import io.krillstream.survey.TrawlType;
import io.krillstream.survey.internal.Json;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ChunksTest {
    private static final SurveyRecord EMPTY = simulatedHaul(0);

    @Test
    void chunkHasAtMostAThousandRecords() {
        assertThat(chunks(Collections.nCopies(2001, EMPTY)))
                .extracting(List::size)
                .containsExactly(1000, 1000, 1);
    }

    @Test
    void chunkEndsBeforeItsJsonPasses300000Characters() {
        SurveyRecord haul = simulatedHaul(500);
        int fitting = 300_000 / Json.write(haul).length();

        assertThat(chunks(Collections.nCopies(fitting + 1, haul)))
                .extracting(List::size)
                .containsExactly(fitting, 1);
    }

    @Test
    void longerRecordGoesByItselfAndInItsTurn() {
        SurveyRecord huge = simulatedHaul(12_000);

        assertThat(chunks(List.of(EMPTY, huge, EMPTY))).containsExactly(List.of(EMPTY), List.of(huge), List.of(EMPTY));
    }

    @Test
    void takesRecordsOnlyAsTheyAreAskedFor() {
        Iterator<Chunks.Written> records =
                Collections.nCopies(1500, new Chunks.Written(EMPTY)).iterator();

        new Chunks(records).next();

        assertThat(records).toIterable().hasSize(500);
    }

    private static List<List<SurveyRecord>> chunks(List<SurveyRecord> records) {
        List<List<SurveyRecord>> chunks = new ArrayList<>();
        new Chunks(records.stream().map(Chunks.Written::new).iterator())
                .forEachRemaining(chunk ->
                        chunks.add(chunk.stream().map(Chunks.Written::record).toList()));
        return chunks;
    }

    private static Haul simulatedHaul(int lengths) {
        List<Measurement> krill = IntStream.range(0, lengths)
                .mapToObj(i -> Measurement.of(20 + i / 1000.0, 1))
                .toList();
        return new Haul("S", "north", null, "1", null, null, null, null, TrawlType.ROUTINE, krill);
    }
}
