package io.krillstream.messaging.fit.workers;

import static io.krillstream.messaging.fit.simulated.HaulCounter.haul;
import static org.assertj.core.api.Assertions.assertThat;

import io.krillstream.exchange.event.Progress;
import io.krillstream.exchange.event.SurveyChange;
import io.krillstream.messaging.fit.simulated.HaulCounter;
import io.krillstream.messaging.fit.simulated.TestDatabase;
import io.krillstream.survey.internal.Release;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.settings.Settings;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** An upgrade from a build that counts 100 hauls too many in each stratum. */
class RenewalIT {
    private static final String TOTAL = "count-total/*//";

    private final HaulCounter faulty = new HaulCounter(true);
    private final HaulCounter mended = new HaulCounter(true);
    private TestDatabase database;
    private FitLoop earlier;

    @BeforeEach
    void fitWithTheFault() throws SQLException {
        faulty.error = 100;
        database = TestDatabase.empty();
        earlier = new FitLoop(database.database(), faulty);
        earlier.upload(haul("A", "north", "1"), haul("A", "south", "2"));
        earlier.upload(haul("A", "south", "3"));
        earlier.upload(haul("B", "east", "1"), haul("B", "west", "2"));
    }

    @Test
    void everyResultIsRenewedOnceAndKeepsItsRevision() {
        Map<String, Result> before = earlier.newest();
        FitLoop loop = earlier.upgradedTo(mended);
        loop.settle();
        loop.remind();
        loop.settle();

        assertThat(earlier.current()).containsEntry(TOTAL, "405");
        assertThat(loop.current()).containsEntry("count/A/south/", "2").containsEntry(TOTAL, "5");
        assertThat(renewed(loop))
                .containsExactlyInAnyOrderElementsOf(before.keySet())
                .contains("count-advice/A//");
        loop.newest()
                .forEach((key, result) ->
                        assertThat(result.revision()).isEqualTo(before.get(key).revision()));
        assertThat(loop.builds())
                .endsWith(new Progress.Build(Release.VERSION, true), new Progress.Build(Release.VERSION, false));
    }

    @Test
    void sameBuildRenewsNothing() {
        List<Result> before = earlier.published();
        earlier.revise("*", new SurveyChange.SettingsChanged(Settings.DEFAULTS));
        earlier.restart();
        earlier.remind();
        earlier.settle();

        assertThat(earlier.published()).isEqualTo(before);
        assertThat(earlier.builds()).isNotEmpty().noneMatch(Progress.Build::renewing);
    }

    @Test
    void unitsAreAddedAndDropped() {
        faulty.overlooked = "far";
        earlier.upload(haul("A", "far", "4"));
        earlier.upload(haul("C", "far", "1"));
        mended.overlooked = "north";
        FitLoop loop = earlier.upgradedTo(mended);
        loop.settle();

        assertThat(loop.current())
                .containsAllEntriesOf(
                        Map.of("count/A/far/", "1", "count/C/far/", "1", "count/A/north/", "withdrawn", TOTAL, "6"));
    }

    @Test
    void surveysThatFailedAreTriedAgain() throws SQLException {
        faulty.deadlySurvey = "A";
        earlier.upload(haul("A", "north", "4"));
        database.execute("alter table survey add constraint bug check (name <> 'B' or revision < 2)");
        earlier.upload(haul("B", "east", "3"));
        database.execute("alter table survey drop constraint bug");
        assertThat(List.of("count/A/north/", "count/B//"))
                .allMatch(key -> earlier.current().get(key).startsWith("FAILED"));

        FitLoop loop = earlier.upgradedTo(mended);
        loop.settle();

        assertThat(loop.current())
                .containsAllEntriesOf(Map.of(
                        "count/A/north/",
                        "2",
                        "count/A//",
                        "withdrawn",
                        "count/B/east/",
                        "2",
                        "count/B//",
                        "withdrawn",
                        TOTAL,
                        "7"));
    }

    @Test
    void surveyThatKillsTheNewBuildFailsAlone() {
        mended.deadlySurvey = "B";
        FitLoop loop = earlier.upgradedTo(mended);
        loop.settle();

        assertThat(loop.deaths()).isEqualTo(3);
        assertThat(loop.current().get("count/B/east/")).startsWith("FAILED: the service kept dying");
        assertThat(loop.current()).containsEntry(TOTAL, "3");
    }

    @Test
    void newHaulGoesFirstAndARestartLosesNothing() {
        FitLoop loop = earlier.upgradedTo(mended);
        loop.settleUntil(() -> !renewed(loop).isEmpty());
        loop.restart();
        loop.project(loop.nextRevision("NEW", SurveyChange.Recorded.of(List.of(haul("NEW", "north", "1")))));
        loop.settleUntil(() -> renewed(loop).contains(TOTAL));

        assertThat(renewed(loop))
                .startsWith("count/B/east/", "count/NEW/north/")
                .doesNotContain("count/A/north/");
        assertThat(loop.builds()).last().isEqualTo(new Progress.Build(Release.VERSION, true));

        loop.settle();
        assertThat(loop.current()).containsEntry(TOTAL, "6");
        assertThat(renewed(loop)).containsAll(loop.newest().keySet());
    }

    @Test
    void resultThatAnOldReplicaStoresLaterIsRenewedToo() throws SQLException {
        FitLoop loop = earlier.upgradedTo(mended);
        loop.settle();
        int before = renewed(loop).size();
        database.execute("update unit set result = replace(result, '%s', '%s') where unit_key = 'A/north/'"
                .formatted(Release.VERSION, FitLoop.EARLIER));
        loop.remind();
        loop.settle();

        assertThat(renewed(loop).stream().skip(before)).containsExactly("count/A/north/", "count-advice/A//", TOTAL);
    }

    /** The keys of the results that this version has published, in order. */
    private static List<String> renewed(FitLoop loop) {
        return loop.published().stream()
                .filter(result -> result.provenance().version().equals(Release.VERSION))
                .map(Result::key)
                .toList();
    }
}
