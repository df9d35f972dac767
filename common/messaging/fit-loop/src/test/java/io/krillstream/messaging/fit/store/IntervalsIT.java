package io.krillstream.messaging.fit.store;

import static org.assertj.core.api.Assertions.assertThat;

import io.krillstream.exchange.event.SurveyChange;
import io.krillstream.messaging.fit.simulated.HaulCounter;
import io.krillstream.messaging.fit.simulated.TestDatabase;
import io.krillstream.messaging.outbox.Transaction;
import io.krillstream.survey.AcousticInterval;
import io.krillstream.survey.Ancillary;
import io.krillstream.survey.internal.packed.PackedIntervals;
import io.krillstream.survey.internal.packed.PackedTransect;
import java.io.IOException;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Stored blocks, against a plain map of the same simulated intervals. */
class IntervalsIT {
    private final Random random = new Random(1);
    private final SurveyMemory memory = new SurveyMemory();
    private TestDatabase database;

    @BeforeEach
    void start() throws IOException, SQLException {
        database = TestDatabase.empty();
    }

    @Test
    void anyHistoryGivesTheIntervalsAndDigestsOfItsOutcome() {
        Map<String, AcousticInterval> plain = new HashMap<>();
        for (int revision = 0; revision < 30; revision++) {
            List<AcousticInterval> come = some(revision % 5 == 0 ? 3000 : 20);
            List<AcousticInterval> go = some(revision % 7 == 6 ? 5000 : 20);
            come.forEach(interval -> plain.put(interval.key(), interval));
            go.forEach(interval -> plain.remove(interval.key()));

            advance(recorded(come), new SurveyChange.RecordsWithdrawn(go, List.of(), Ancillary.NONE));

            PackedIntervals afresh = PackedIntervals.of(List.copyOf(plain.values()));
            for (SurveyMemory each : List.of(memory, new SurveyMemory())) {
                assertThat(load(each).equals(afresh))
                        .as("revision %d", revision)
                        .isTrue();
                assertThat(load(each).digests()).isEqualTo(afresh.digests());
            }
        }
        assertThat(database.count("interval_block")).isGreaterThan(6);
    }

    @Test
    void newIntervalLeavesTheOtherTransectsAsTheyWereInMemory() {
        advance(recorded(some(3000)));
        List<PackedTransect> before = load(memory).transects();

        advance(recorded(List.of(interval("T1", 1_000_000))));

        List<PackedTransect> after = load(memory).transects();
        assertThat(IntStream.range(0, 3).mapToObj(i -> after.get(i) == before.get(i)))
                .containsExactly(true, false, true);
    }

    @Test
    void rowsOfVersion1MoveIntoBlocksAndMayThenBeCorrected() {
        advance();
        Transaction.run(database.source(), "store as version 1", sql -> {
            new RecordRows(sql, "S").put(List.of(interval("T1", 1), interval("T1", 2)));
            return true;
        });
        AcousticInterval corrected = interval("T1", 2);

        advance(recorded(List.of(corrected)));

        assertThat(load(memory)).hasSize(2).endsWith(corrected);
        assertThat(database.count("survey_record")).isZero();
    }

    @Test
    void writerThatNeedsNoIntervalsKeepsNone() {
        advance();
        Transaction.run(database.source(), "write", sql -> {
            new RecordRows(sql, "S").put(List.of(interval("T1", 1)));
            RecordWriter writer = RecordWriter.open(sql, "S", false);
            writer.apply(recorded(some(10)));
            writer.flush();
            return true;
        });

        assertThat(List.of(database.count("survey_record"), database.count("interval_block")))
                .containsOnly(0L);
    }

    private void advance(SurveyChange... changes) {
        database.advance("S", new HaulCounter(), changes);
    }

    private PackedIntervals load(SurveyMemory known) {
        return Transaction.run(database.source(), "load", sql -> new IntervalBlocks(sql, "S").load(known));
    }

    private static SurveyChange recorded(List<AcousticInterval> intervals) {
        return new SurveyChange.Recorded(List.of(), intervals, List.of(), Ancillary.NONE);
    }

    private List<AcousticInterval> some(int count) {
        return Stream.generate(() -> interval("T" + random.nextInt(3), random.nextInt(2500)))
                .limit(count)
                .toList();
    }

    private AcousticInterval interval(String transect, long number) {
        return new AcousticInterval(
                "S", "A" + random.nextInt(2), null, transect, number, null, null, 1.0, random.nextDouble(), null);
    }
}
