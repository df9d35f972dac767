package io.krillstream.messaging.fit.store;

import static io.krillstream.messaging.fit.simulated.HaulCounter.haul;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import io.krillstream.exchange.event.CloudEvent;
import io.krillstream.exchange.event.RecordKind;
import io.krillstream.exchange.event.SurveyChange;
import io.krillstream.exchange.event.SurveyEvent;
import io.krillstream.messaging.fit.rules.Arrival;
import io.krillstream.messaging.fit.rules.SynthesisState;
import io.krillstream.messaging.fit.rules.UnitState;
import io.krillstream.messaging.fit.rules.WholeRevision;
import io.krillstream.messaging.fit.simulated.HaulCounter;
import io.krillstream.messaging.fit.simulated.TestDatabase;
import io.krillstream.survey.Survey;
import io.krillstream.survey.estimator.Estimation;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.result.Unit;
import io.krillstream.survey.settings.Settings;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jdbi.v3.core.HandleCallback;
import org.jdbi.v3.core.JdbiException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The fit loop's SQL, on simulated hauls. */
class StoreIT {
    private static final Unit NORTH = new Unit("S", "north", null);
    private static final SurveyChange ONE_HAUL = SurveyChange.Recorded.of(List.of(haul("S", "north", "1")));
    private static final SurveyChange CLOSED = new SurveyChange.RevisionClosed();

    private TestDatabase database;

    @BeforeEach
    void startWithAnEmptySurvey() throws SQLException {
        database = TestDatabase.empty();
        run(sql -> ProjectedSurvey.lock(sql, "S"));
    }

    @Test
    void inboxGivesARevisionOnceAndInOrderHoweverItsPartsCame() {
        Arrival unknown = Arrival.of(CloudEvent.of("ingest", "io.krillstream.survey.new.v1", "S", Map.of())
                        .at(1, 1))
                .orElseThrow();
        assertThat(addAndTake(arrival(2, CLOSED), unknown, arrival(2, CLOSED))).isEmpty();
        assertThat(addAndTake(arrival(0, ONE_HAUL)).orElseThrow()).containsExactly(ONE_HAUL, CLOSED);
        assertThat(addAndTake()).isEmpty();
    }

    @Test
    void surveyKeepsItsCorrectionsWithdrawalsAndSettings() {
        Settings seeded = Settings.parse("{\"seed\": 7}");
        advance(SurveyChange.Recorded.of(List.of(haul("S", "south", "1"), haul("S", "north", "2"))));
        advance(ONE_HAUL, new SurveyChange.HaulWithdrawn(null, "2"), new SurveyChange.SettingsChanged(seeded));

        Result stored = run(sql -> {
            ProjectedSurvey survey = ProjectedSurvey.lock(sql, "S");
            return survey.estimation(new HaulCounter(), new SurveyMemory()).result(NORTH, survey.revision(), 1);
        });

        assertThat(stored).isEqualTo(result(seeded, 2));
    }

    @Test
    void slowWorkerCannotOverwriteANewerResult() {
        Result newer = result(Settings.DEFAULTS, 2);
        run(sql -> {
            UnitLedger ledger = new UnitLedger(sql, "S");
            ledger.noteChanges(Map.of(NORTH, "digest"), 2);

            assertThat(ledger.store(newer)).isTrue();
            assertThat(ledger.store(newer)).isFalse();
            assertThat(ledger.store(result(Settings.DEFAULTS, 1))).isFalse();
            assertThat(ledger.states()).containsExactly(new UnitState(NORTH, "digest", 2, 2));
            assertThat(new StoredArchive(sql, new SurveyMemory()).results(unit -> true))
                    .containsExactly(newer);
            return ledger;
        });
    }

    @Test
    void onlyOneReplicaStoresTheSynthesesOfAState() {
        advance(ONE_HAUL);
        SynthesisState state = run(sql -> new SynthesisLedger(sql).state());

        boolean first = run(sql -> new SynthesisLedger(sql).store(state, List.of()));
        boolean second = run(sql -> new SynthesisLedger(sql).store(state, List.of()));

        assertThat(state).isEqualTo(new SynthesisState(1, 0, false, Map.of()));
        assertThat(List.of(first, second)).containsExactly(true, false);
    }

    @Test
    @Timeout(30)
    void misuseOfJdbiIsADefectThatIsNotTriedAgainAndQuotesNoValue() {
        assertThatExceptionOfType(JdbiException.class)
                .isThrownBy(() -> run(sql -> sql.createQuery("select :given, :forgotten")
                        .bind("given", "secret")
                        .mapTo(String.class)
                        .one()))
                .withMessageContaining("forgotten");
        assertThatExceptionOfType(JdbiException.class)
                .isThrownBy(() -> run(sql -> sql.execute("update unit set absent = ?", "secret")))
                .withMessageNotContaining("secret");
    }

    @Test
    void workThatThrowsLeavesNothing() {
        assertThatIllegalStateException()
                .isThrownBy(() -> run(sql -> {
                    new UnitLedger(sql, "S").noteChanges(Map.of(NORTH, "digest"), 1);
                    throw new IllegalStateException("a bug");
                }));

        List<UnitState> states = run(sql -> new UnitLedger(sql, "S").states());
        assertThat(states).isEmpty();
    }

    private Optional<List<SurveyChange>> addAndTake(Arrival... arrivals) {
        return run(sql -> {
            Inbox inbox = new Inbox(sql, "S");
            inbox.add(List.of(arrivals));
            Optional<WholeRevision> whole = inbox.whole(1);
            List<SurveyChange> changes = new ArrayList<>();
            if (whole.isPresent()) {
                inbox.take(whole.get(), changes::add);
            }
            return whole.map(any -> changes);
        });
    }

    private void advance(SurveyChange... changes) {
        database.advance("S", EnumSet.allOf(RecordKind.class), changes);
    }

    private <T> T run(HandleCallback<T, Exception> work) {
        return database.database().inTransaction("test", work);
    }

    private static Arrival arrival(int part, SurveyChange change) {
        return Arrival.of(SurveyEvent.write("S", 1, part, change)).orElseThrow();
    }

    private static Result result(Settings settings, long revision) {
        return new Estimation<>(new HaulCounter(), Survey.of("S", List.of(haul("S", "north", "1"))), settings)
                .result(NORTH, revision, 1);
    }
}
