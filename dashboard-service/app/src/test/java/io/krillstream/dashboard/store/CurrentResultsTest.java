package io.krillstream.dashboard.store;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import io.krillstream.exchange.event.Progress;
import io.krillstream.exchange.event.SurveyProgress;
import io.krillstream.survey.internal.Json;
import io.krillstream.survey.result.Provenance;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.result.Stage;
import io.krillstream.survey.result.Status;
import io.krillstream.survey.result.Unit;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class CurrentResultsTest {
    private static final Unit NORTH = new Unit("S", "north", null);

    @AutoClose
    private final DiskMap disk = new DiskMap();

    private final CurrentResults current = new CurrentResults(disk);
    private final CurrentProgress reports = new CurrentProgress(disk, current);

    CurrentResultsTest() throws IOException {}

    @Test
    void repeatedOrOlderResultIsNoNews() {
        assertThat(current.offer(result(2))).isTrue();
        assertThat(current.offer(result(2))).isFalse();
        assertThat(current.offer(result(1))).isFalse();
        assertThat(current.json("S", null)).containsExactly(Json.write(result(2)));
    }

    @Test
    void rebuiltResultReplacesThatOfTheSameRevision() {
        current.offer(result(2).failed("a bug"));

        assertThat(current.offer(result(2))).isTrue();
        assertThat(current.json("S", null)).containsExactly(Json.write(result(2)));
    }

    @Test
    void olderProgressIsNoNews() {
        assertThat(reports.offer(progress("growth", "S", 2))).isTrue();
        assertThat(reports.offer(progress("growth", "S", 1))).isFalse();
        assertThat(reports.entries("S"))
                .extracting(SurveyProgress.Entry::revision)
                .containsExactly(2L);
    }

    @Test
    void unitIsPendingUntilItsResultIsHereWhateverTheEstimatorSays() {
        reports.offer(new Progress(
                "growth", "S", 2, null, null, List.of(), List.of(new Progress.UnitRevision("growth", NORTH, 2))));
        take(result(1));
        assertThat(pending("S")).containsExactly(NORTH);

        take(result(2));
        assertThat(pending("S")).isEmpty();
    }

    @Test
    void resultsAcrossSurveysArePendingOnceASurveyOfTheirOwnKindMovesOn() {
        reports.offer(progress("growth", "S", 2));
        reports.offer(new Progress("growth", "*", 1, 3L, null, List.of(), List.of()));
        reports.offer(progress("biomass", "T", 1));
        assertThat(pending("*")).isEmpty();

        reports.offer(progress("growth", "T", 1));
        assertThat(pending("*")).containsExactly(Unit.ALL_SURVEYS);
        assertThat(reports.surveys()).containsExactly("*", "S", "T");
    }

    @Test
    void adviceIsNoUnitButIsWaitedForAfterTheLastOfThem() {
        Unit whole = new Unit("S", null, null);
        reports.offer(new Progress(
                "growth",
                "S",
                2,
                null,
                null,
                List.of(),
                List.of(
                        new Progress.UnitRevision("growth", NORTH, 2),
                        new Progress.UnitRevision("growth-advice", whole, 2))));
        assertThat(pending("S")).containsExactly(NORTH);

        take(result(2));

        assertThat(pending("S")).containsExactly(whole);
        assertThat(reports.entries("S").get(0).units()).isEqualTo(1);
    }

    @Test
    void surveysWhoseNamesBeginAlikeStayApartAndInOrder() {
        List<String> names = List.of("S", "S 2", "S/2", "S2", "é");
        List.of("S2", "é", "S", "S/2", "S 2").forEach(name -> current.offer(result(name, 1)));

        assertThat(current.surveys()).isEqualTo(names);
        names.forEach(name -> assertThat(current.json(name, "growth")).containsExactly(Json.write(result(name, 1))));
        assertThat(current.json("S", "biomass")).isEmpty();
    }

    @Test
    void resultsThatHaveGoneToDiskAndBeenReplacedComeBackWhole() {
        String bulk = "x".repeat(20_000);
        for (int revision = 1; revision <= 3; revision++) {
            for (int survey = 0; survey < 500; survey++) {
                current.offer(result("S" + survey, revision).failed(bulk + survey));
            }
        }

        assertThat(current.surveys())
                .hasSize(500)
                .allSatisfy(name -> assertThat(current.json(name, null))
                        .containsExactly(Json.write(result(name, 3).failed(bulk + name.substring(1)))));
    }

    private void take(Result result) {
        current.offer(result);
        reports.resultArrived(result.survey());
    }

    private List<Unit> pending(String survey) {
        return reports.entries(survey).get(0).pending();
    }

    private static Progress progress(String kind, String survey, long revision) {
        return new Progress(kind, survey, revision, null, null, List.of(), List.of());
    }

    private static Result result(long revision) {
        return result(NORTH.survey(), revision);
    }

    private static Result result(String survey, long revision) {
        return new Result(
                "growth",
                survey,
                NORTH.stratum(),
                null,
                Status.NOT_ESTIMABLE,
                "one leg",
                revision,
                Stage.FINAL,
                List.of(),
                null,
                List.of(),
                JsonNodeFactory.instance.objectNode(),
                new Provenance("digest", 1, "test"));
    }
}
