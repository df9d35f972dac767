package io.krillstream.messaging.fit.store;

import static org.assertj.core.api.Assertions.assertThat;

import io.krillstream.exchange.event.RecordKind;
import io.krillstream.exchange.event.SurveyChange;
import io.krillstream.messaging.fit.simulated.HaulCounter;
import io.krillstream.messaging.fit.simulated.TestDatabase;
import io.krillstream.survey.AcousticInterval;
import io.krillstream.survey.Ancillary;
import io.krillstream.survey.Haul;
import io.krillstream.survey.SurveyRecord;
import io.krillstream.survey.internal.Json;
import io.krillstream.survey.internal.packed.PackedIntervals;
import io.krillstream.survey.internal.packed.PackedTransect;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.result.Unit;
import java.sql.SQLException;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jdbi.v3.core.statement.PreparedBatch;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Stored blocks, against a plain map of the same simulated intervals. */
class IntervalsIT {
    private final Random random = new Random(1);
    private final SurveyMemory memory = new SurveyMemory();
    private TestDatabase database;

    @BeforeEach
    void start() throws SQLException {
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
    void rowsOfVersion1MoveIntoBlocksAndMayThenBeCorrected() throws SQLException {
        List<AcousticInterval> old = LongStream.range(0, 2500)
                .mapToObj(number -> interval("T1", number))
                .toList();
        storeAsVersion1(old);
        TestDatabase.migrate("latest", EnumSet.allOf(RecordKind.class));
        assertThat(load(memory).digests()).isEqualTo(PackedIntervals.of(old).digests());

        AcousticInterval corrected = interval("T1", 2499);
        advance(recorded(List.of(corrected)));

        assertThat(load(memory)).hasSize(2500).endsWith(corrected);
        assertThat(database.count("survey_record")).isZero();
    }

    @Test
    void otherRowsOfVersion1GetTheDigestsThatTheyWouldBeWrittenWith() throws SQLException {
        Haul haul = HaulCounter.haul("S", "Tromsø", "1");
        storeAsVersion1(List.of(haul));
        TestDatabase.migrate("latest", EnumSet.allOf(RecordKind.class));
        assertThat(database.count("survey_record where digest = '" + Json.digest(haul) + "'"))
                .isOne();
    }

    @Test
    void unreadableIntervalOfVersion1FailsItsSurveyAndNotTheMigration() throws SQLException {
        storeAsVersion1(List.of(interval("T1", 1), interval("T1", 2)));
        database.execute("update survey_record set payload = '{}' where record_key = '"
                + interval("T1", 2).key() + "'");
        TestDatabase.migrate("latest", EnumSet.allOf(RecordKind.class));

        Result result = database.database()
                .inTransaction(
                        "load",
                        handle -> ProjectedSurvey.lock(handle, "S")
                                .estimation(new HaulCounter(), memory)
                                .result(new Unit("S", null, null), 1, 1));

        assertThat(result.reason())
                .startsWith("the stored record " + interval("T1", 2).key() + " cannot be read");
        assertThat(load(memory)).hasSize(1);
    }

    @Test
    void serviceThatNeedsNoIntervalsKeepsNone() throws SQLException {
        storeAsVersion1(List.of(interval("T1", 1)));
        TestDatabase.migrate("latest", Set.of(RecordKind.HAUL));
        database.advance("S", Set.of(RecordKind.HAUL), recorded(some(10)));

        assertThat(List.of(database.count("survey_record"), database.count("interval_block")))
                .containsOnly(0L);
    }

    private void storeAsVersion1(List<? extends SurveyRecord> records) throws SQLException {
        database = TestDatabase.emptyAt("1.3");
        database.database().useTransaction("store as version 1", handle -> {
            handle.execute("insert into survey (name) values (?)", "S");
            PreparedBatch batch = handle.prepareBatch("insert into survey_record values (?, ?, ?, ?)");
            records.forEach(
                    record -> batch.add("S", record.key(), RecordKind.of(record).label(), Json.write(record)));
            batch.execute();
        });
    }

    private void advance(SurveyChange... changes) {
        database.advance("S", EnumSet.allOf(RecordKind.class), changes);
    }

    private PackedIntervals load(SurveyMemory known) {
        return database.database().inTransaction("load", sql -> new IntervalBlocks(sql, "S").load(known));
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
