package io.krillstream.messaging.fit.workers;

import static io.krillstream.messaging.fit.simulated.HaulCounter.BREAKS_INPUTS;
import static io.krillstream.messaging.fit.simulated.HaulCounter.BREAKS_SYNTHESIS;
import static io.krillstream.messaging.fit.simulated.HaulCounter.BREAKS_UNITS;
import static io.krillstream.messaging.fit.simulated.HaulCounter.KILLS_UNITS;
import static io.krillstream.messaging.fit.simulated.HaulCounter.haul;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatRuntimeException;

import io.krillstream.exchange.event.CloudEvent;
import io.krillstream.exchange.event.SurveyChange;
import io.krillstream.messaging.fit.simulated.HaulCounter;
import io.krillstream.messaging.fit.simulated.TestDatabase;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.result.Status;
import io.krillstream.survey.settings.Settings;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Bugs and outages, on simulated hauls. Survey S meets them, and survey T comes after it. */
// A bug that is taken for an outage would be retried for ever.
@Timeout(120)
class FitLoopIT {
    private static final String S = "count/S//";
    private static final String S_NORTH = "count/S/north/";
    private static final String S_SOUTH = "count/S/south/";
    private static final String T_NORTH = "count/T/north/";
    private static final String ALL = "count/*//";
    private static final String TOTAL = "count-total/*//";

    private TestDatabase database;
    private FitLoop loop;
    private final HaulCounter counter = new HaulCounter();

    @BeforeEach
    void startWithOneHaul() throws SQLException {
        database = TestDatabase.empty();
        loop = new FitLoop(database.database(), counter);
        loop.upload(haul("S", "north", "1"));
    }

    @Test
    void archiveIsNotReadAgainUntilWhatWasReadChanges() {
        Runnable idleRevision = () -> loop.withdraw("S", "never stored");
        idleRevision.run();
        int readings = counter.readings;
        idleRevision.run();
        idleRevision.run();
        assertThat(counter.readings).isEqualTo(readings);

        loop.revise("S", new SurveyChange.SettingsChanged(Settings.DEFAULTS.with(HaulCounter.KIND, "weight", 2)));
        assertThat(loop.current()).containsEntry(TOTAL, "2");
        idleRevision.run();
        loop.revise("*", new SurveyChange.SettingsChanged(Settings.DEFAULTS.with(HaulCounter.TOTAL, "weight", 5)));
        assertThat(loop.current()).containsEntry(TOTAL, "10");
        idleRevision.run();
        loop.restoreTopics();
        assertThat(loop.current()).containsEntry(TOTAL, "10");
    }

    @Test
    void errorInUnitsFailsItsSurveyAloneUntilARevisionMendsIt() {
        loop.upload(haul("S", "south", BREAKS_UNITS));
        loop.upload(haul("T", "north", "1"));

        String failed = "FAILED: listing the survey's units failed: java.lang.StackOverflowError: a bug in units";
        assertThat(loop.current()).isEqualTo(Map.of(S, failed, S_NORTH, failed, T_NORTH, "1", TOTAL, "1"));

        loop.withdraw("S", BREAKS_UNITS);

        assertThat(loop.current()).isEqualTo(Map.of(S, "withdrawn", S_NORTH, "1", T_NORTH, "1", TOTAL, "2"));
        assertThat(loop.deadLetters()).isEmpty();
    }

    @Test
    void exceptionInInputsFailsItsUnitAloneUntilARevisionMendsIt() {
        loop.upload(haul("S", "south", "2"), haul("S", "south", BREAKS_INPUTS));
        loop.upload(haul("T", "north", "1"));

        String failed = "FAILED: choosing the unit's records failed: java.lang.IllegalStateException: a bug in inputs";
        assertThat(loop.current()).isEqualTo(Map.of(S_NORTH, "1", S_SOUTH, failed, T_NORTH, "1", TOTAL, "2"));

        loop.withdraw("S", BREAKS_INPUTS);

        assertThat(loop.current()).isEqualTo(Map.of(S_NORTH, "1", S_SOUTH, "1", T_NORTH, "1", TOTAL, "3"));
    }

    @Test
    void exceptionInASynthesisFailsItAloneUntilARevisionMendsIt() {
        loop.upload(haul("S", "north", BREAKS_SYNTHESIS));
        loop.upload(haul("T", "north", "1"));

        String failed = "FAILED: gathering the inputs failed: java.lang.IllegalStateException: a bug in the synthesis";
        assertThat(loop.current()).isEqualTo(Map.of(S_NORTH, "2", T_NORTH, "1", TOTAL, failed));

        loop.withdraw("S", BREAKS_SYNTHESIS);

        assertThat(loop.current()).containsEntry(TOTAL, "2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            S | {"count": {"old": 1}}       | count/S/north/  | the settings cannot be used
            S | [                           | count/S/north/  | the stored settings cannot be read
            * | {"count-total": {"old": 1}} | count-total/*// | the settings cannot be used
            * | [                           | count-total/*// | reading the surveys
            """)
    void storedSettingsThatNoLongerPassFailTheirResultsUntilReplaced(
            String survey, String settings, String key, String reason) throws SQLException {
        database.execute("update survey set settings = '" + settings + "' where name = '" + survey + "'");
        loop.upload(haul("S", "north", "2"));
        loop.upload(haul("T", "north", "1"));

        assertThat(loop.current().get(key)).startsWith("FAILED").contains(reason);
        assertThat(loop.current()).containsEntry(T_NORTH, "1");

        loop.revise(survey, new SurveyChange.SettingsChanged(Settings.DEFAULTS.with(HaulCounter.KIND, "weight", 1)));

        assertThat(loop.current()).containsEntry(S_NORTH, "2").containsEntry(TOTAL, "3");
        assertThat(loop.current().values()).noneMatch(shown -> shown.startsWith("FAILED"));
    }

    @Test
    void storedRecordThatNoLongerParsesFailsItsSurveyUntilItIsSentAgain() throws SQLException {
        database.execute("update survey_record set payload = '{}'");
        loop.restart();
        loop.upload(haul("S", "north", "2"));

        assertThat(loop.current().get(S_NORTH)).startsWith("FAILED: the stored record haul//1 cannot be read");

        loop.upload(haul("S", "north", "1"));

        assertThat(loop.current()).containsEntry(S_NORTH, "2").containsEntry(S, "withdrawn");
    }

    @Test
    void revisionThatTheDatabaseRejectsFailsItsSurveyAndIsKept() throws SQLException {
        database.execute("alter table survey_record add constraint bug check (record_key <> 'haul//2')");
        loop.upload(haul("S", "north", "2"));
        loop.upload(haul("T", "north", "1"));

        assertThat(loop.current().get(S))
                .startsWith("FAILED: taking in the survey's next revision failed")
                .endsWith("violates check constraint \"bug\"");
        assertThat(loop.current()).containsEntry(T_NORTH, "1");

        database.execute("alter table survey_record drop constraint bug");
        loop.upload(haul("S", "north", "3"));

        assertThat(loop.current()).isEqualTo(Map.of(S, "withdrawn", S_NORTH, "3", T_NORTH, "1", TOTAL, "4"));
        assertThat(loop.deadLetters()).isEmpty();
    }

    @Test
    void resultThatTheDatabaseRejectsFailsItsUnitUntilTheNextRevision() throws SQLException {
        database.execute("alter table unit add constraint bug check (result not like '%\"hauls\":2%')");
        loop.upload(haul("S", "north", "2"));
        loop.upload(haul("T", "north", "1"));

        assertThat(loop.current().get(S_NORTH)).startsWith("FAILED: reading the unit or storing its result failed");
        assertThat(loop.current()).containsEntry(TOTAL, "1");

        database.execute("alter table unit drop constraint bug");
        loop.upload(haul("S", "south", "3"));

        assertThat(loop.current()).isEqualTo(Map.of(S_NORTH, "2", S_SOUTH, "1", T_NORTH, "1", TOTAL, "4"));
    }

    @Test
    void archiveThatCannotBeQueriedFailsTheResultsAcrossSurveys() throws SQLException {
        whenASynthesisReadsHauls("raise exception 'a bug' using errcode = '22000'");
        loop.upload(haul("S", "north", "2"));

        assertThat(loop.current()).containsEntry(S_NORTH, "2");
        assertThat(List.of(loop.current().get(ALL), loop.current().get(TOTAL)))
                .allMatch(shown -> shown.startsWith("FAILED") && shown.endsWith("a bug"));
    }

    @Test
    void eventsAreDeadLettersOnlyIfTheyCannotEvenBeKept() throws SQLException {
        database.execute("alter table inbox add constraint bug check (survey <> 'S')");
        loop.upload(haul("S", "north", "2"));
        loop.upload(haul("T", "north", "1"));

        assertThat(loop.deadLetters()).hasSize(2);
        assertThat(loop.current().get(S)).startsWith("FAILED");
        assertThat(loop.current()).containsEntry(T_NORTH, "1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            survey_record | perform pg_terminate_backend(pg_backend_pid())
            outbox        | raise exception using errcode = 'disk_full'
            unit          | raise exception using errcode = 'deadlock_detected'
            synthesis     | raise exception using errcode = 'insufficient_privilege'
            """)
    void outageInAWriteIsOutlasted(String table, String outage) throws SQLException {
        database.execute("""
                create sequence attempts;
                create function outage() returns trigger language plpgsql as $$
                begin if nextval('attempts') = 1 then %s; end if; return new; end $$;
                create trigger outage before insert or update on %s for each row execute function outage()
                """.formatted(outage, table));
        loop.upload(haul("S", "north", "2"));

        assertOutlasted();
    }

    @Test
    void outageThatReachesASynthesisIsNotTakenForItsBug() throws SQLException {
        database.execute("create sequence attempts");
        whenASynthesisReadsHauls(
                "if nextval('attempts') = 1 then raise exception using errcode = 'query_canceled'; end if");
        loop.upload(haul("S", "north", "2"));

        assertOutlasted();
    }

    @Test
    void surveyThatKillsItsReaderFailsAloneUntilItIsWithdrawn() {
        loop.upload(haul("S", "north", KILLS_UNITS));
        loop.upload(haul("T", "north", "1"));

        assertThat(loop.deaths()).isEqualTo(3);
        assertThat(loop.current().get(S_NORTH)).startsWith("FAILED: the service kept dying while reading the survey S");
        assertThat(loop.current()).containsEntry(T_NORTH, "1");

        loop.upload(haul("S", "north", "2"));
        assertThat(loop.deaths()).as("one try for a later change").isEqualTo(4);

        loop.revise("S", new SurveyChange.SurveyWithdrawn());
        assertThat(loop.current()).isEqualTo(Map.of(S, "withdrawn", S_NORTH, "withdrawn", T_NORTH, "1", TOTAL, "1"));
    }

    @Test
    void mendingRevisionThatWaitsBehindADeadlyOneIsReached() {
        List<CloudEvent> events = new ArrayList<>(
                loop.nextRevision("S", SurveyChange.Recorded.of(List.of(haul("S", "north", KILLS_UNITS)))));
        events.addAll(loop.nextRevision("S", new SurveyChange.HaulWithdrawn(null, KILLS_UNITS)));

        loop.project(events);
        loop.settle();

        assertThat(loop.current()).isEqualTo(Map.of(S, "withdrawn", S_NORTH, "1", TOTAL, "1"));
    }

    @Test
    void unitThatKillsItsWorkerFailsAloneHoweverManyRequestsWait() {
        for (String name : List.of("2", "3", "4")) {
            loop.project(loop.nextRevision("S", SurveyChange.Recorded.of(List.of(haul("S", "south", name)))));
        }
        loop.project(loop.nextRevision("T", SurveyChange.Recorded.of(List.of(haul("T", "north", "1")))));
        loop.project(loop.nextRevision("S", SurveyChange.Recorded.of(List.of(haul("S", "west", "5")))));
        counter.deadlySurvey = "S";

        loop.settle();

        assertThat(loop.deaths())
                .as("three for the first unit, and one for the next")
                .isEqualTo(4);
        assertThat(loop.current().get(S_SOUTH)).startsWith("FAILED: the service kept dying while fitting S/south/");
        assertThat(loop.current())
                .containsEntry(S_NORTH, "1")
                .containsEntry(T_NORTH, "1")
                .containsEntry(TOTAL, "2");
    }

    @Test
    void restoredTopicsHoldEveryResultAndTheRequestsThatWereLost() {
        loop.upload(haul("S", "south", "2"), haul("S", "north", "3"));
        loop.withdraw("S", "2");
        loop.project(loop.nextRevision("T", SurveyChange.Recorded.of(List.of(haul("T", "north", "1")))));

        loop.restoreTopics();

        assertThat(loop.current()).isEqualTo(Map.of(S_NORTH, "2", S_SOUTH, "withdrawn", T_NORTH, "1", TOTAL, "3"));
    }

    @Test
    void shutdownLeavesTheEventsToComeAgain() {
        List<CloudEvent> events = loop.nextRevision("S", SurveyChange.Recorded.of(List.of(haul("S", "north", "2"))));

        Thread.currentThread().interrupt();
        assertThatRuntimeException().isThrownBy(() -> loop.project(events));
        assertThat(Thread.interrupted()).isTrue();
        loop.settle();
        assertThat(loop.current()).isEqualTo(Map.of(S_NORTH, "1", TOTAL, "1"));

        loop.project(events);
        loop.settle();
        assertThat(loop.current()).isEqualTo(Map.of(S_NORTH, "2", TOTAL, "2"));
        assertThat(loop.deadLetters()).isEmpty();
    }

    private void assertOutlasted() throws SQLException {
        database.execute("do $$ begin assert nextval('attempts') > 2, 'nothing was tried again'; end $$");
        assertThat(loop.current()).isEqualTo(Map.of(S_NORTH, "2", TOTAL, "2"));
        assertThat(loop.published()).extracting(Result::status).containsOnly(Status.ESTIMATED);
        assertThat(loop.deadLetters()).isEmpty();
    }

    /** Only a synthesis reads at this isolation level. */
    private void whenASynthesisReadsHauls(String failure) throws SQLException {
        database.execute("""
                create function readable() returns boolean language plpgsql as $$
                begin
                    if current_setting('transaction_isolation') = 'repeatable read' then %s; end if;
                    return true;
                end $$;
                alter table survey_record rename to stored_record;
                create view survey_record as select * from stored_record where readable()
                """.formatted(failure));
    }
}
