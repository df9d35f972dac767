package io.krillstream.dashboard.api;

import static io.krillstream.dashboard.FakeBroker.result;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.krillstream.dashboard.DashboardTestBase;
import io.krillstream.exchange.event.CloudEvent;
import io.krillstream.exchange.event.KindAnnouncement;
import io.krillstream.survey.kind.KindDescription;
import io.krillstream.survey.kind.Scope;
import io.krillstream.survey.kind.TableLayout;
import io.quarkus.test.junit.QuarkusTest;
import java.net.URLEncoder;
import java.net.http.HttpResponse;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class TableResourceTest extends DashboardTestBase {
    private static final String FORMULA = "@Tables, \"à\"";

    record TallySettings(int limit) {}

    record Row(String survey, int count) {}

    record Tally(List<Row> rows) {}

    @BeforeEach
    void announceAndEstimate() {
        announce(
                "census", Scope.SURVEY, TableLayout.ofList("tally-rows", "rows").survey());
        announce(
                "tallies",
                Scope.ACROSS_SURVEYS,
                TableLayout.ofList("tallies", "rows").column("survey", "survey"));
        broker.deliver(result("census", FORMULA, 1, "{\"rows\": [{\"count\": 3}]}"));
        broker.deliver(result("census", "Plain", 1, "{\"rows\": [{\"count\": 4}]}"));
    }

    @Test
    void announcedKindsAndTheirTablesAreListed() throws Exception {
        assertThat(json("/api/kinds").findValuesAsText("kind")).contains("census", "tallies");
        assertThat(json("/api/tables").findValuesAsText("name")).containsExactly("results", "tally-rows", "tallies");
    }

    @Test
    void tableOfAllSurveysHasGuardedNamesAndNoByteOrderMark() throws Exception {
        assertThat(get("/api/tables/tally-rows.csv").body())
                .isEqualTo("survey,count,doubts\r\n\"'@Tables, \"\"à\"\"\",3,\r\nPlain,4,\r\n");
    }

    @Test
    void tableOfOneSurveyHasAByteOrderMarkIfItIsForExcel() throws Exception {
        assertThat(get("/api/tables/tally-rows.csv?excel=true&survey=" + URLEncoder.encode(FORMULA, UTF_8))
                        .body())
                .isEqualTo("\uFEFFsurvey,count,doubts\r\n\"'@Tables, \"\"à\"\"\",3,\r\n");
    }

    @Test
    void tableAcrossSurveysGivesOnlyTheRowsOfTheSurveyThatIsNamed() throws Exception {
        broker.deliver(result("tallies", "*", 1, """
                {"rows": [{"survey": "Other", "count": 1}, {"survey": "Plain", "count": 2}]}"""));

        assertThat(get("/api/tables/tallies.csv?survey=Plain").body()).isEqualTo("survey,count,doubts\r\nPlain,2,\r\n");
    }

    @Test
    void misspeltSurveyIsNotFoundAndTwoAreRefused() throws Exception {
        assertThat(get("/api/tables/tally-rows.csv?survey=Plian").statusCode()).isEqualTo(404);
        assertThat(get("/api/tables/tally-rows.csv?survey=Plain&survey=B").statusCode())
                .isEqualTo(400);
    }

    @Test
    void misspeltTableIsAnsweredWithTheNamesOfAll() throws Exception {
        HttpResponse<String> response = get("/api/tables/taly.csv");

        assertThat(response.statusCode()).isEqualTo(404);
        assertThat(response.body()).contains("there is no table taly", "tally-rows");
    }

    private void announce(String kind, Scope scope, TableLayout table) {
        List<TableLayout> tables = List.of(table.column("count", "count"));
        broker.deliver(
                CloudEvent.KIND,
                KindAnnouncement.of(
                        "growth",
                        new KindDescription<>(kind, scope, new TallySettings(1), Tally.class, tables, List.of())));
    }
}
