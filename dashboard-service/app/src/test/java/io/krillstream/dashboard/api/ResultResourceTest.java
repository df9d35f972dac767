package io.krillstream.dashboard.api;

import static io.krillstream.dashboard.FakeBroker.growth;
import static io.krillstream.dashboard.FakeBroker.result;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.krillstream.dashboard.DashboardTestBase;
import io.krillstream.exchange.event.CloudEvent;
import io.krillstream.exchange.event.HistoryEntry;
import io.krillstream.exchange.event.Progress;
import io.krillstream.exchange.event.SurveyProgress;
import io.krillstream.survey.internal.Json;
import io.krillstream.survey.result.Provenance;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.result.ResultBuilder;
import io.krillstream.survey.result.Unit;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ResultResourceTest extends DashboardTestBase {
    @Test
    void resultsAreTheLatestOfEachUnitAsTheyWerePublished() throws Exception {
        Result recruitment = result("recruitment", "Latest", 1, "{}");
        broker.deliver(growth("Latest", 2));
        broker.deliver(growth("Latest", 1));
        broker.deliver(recruitment);

        assertThat(get("/api/results?survey=Latest").body())
                .isEqualTo(Json.write(List.of(growth("Latest", 2), recruitment)));
        assertThat(get("/api/results?survey=Latest&kind=recruitment").body())
                .isEqualTo(Json.write(List.of(recruitment)));
        assertThat(get("/api/results").body()).contains(Json.write(recruitment));
        assertThat(get("/api/results?survey=Unknown").body()).isEqualTo("[]");
    }

    @Test
    void briefHasFactsInPlaceOfItsEstimateAndSettings() throws Exception {
        broker.deliver(growth("Brief", 1));

        JsonNode brief = json("/api/briefs?survey=Brief&survey=Brief").get("results");
        JsonNode full = json("/api/results?survey=Brief&facts=true").get(0);

        assertThat(brief).hasSize(1);
        assertThat(brief.at("/0/headlines/0/name").asText()).isEqualTo("incrementMm");
        assertThat(brief.at("/0/estimate").isNull()).isTrue();
        assertThat(brief.at("/0/settings").isNull()).isTrue();
        assertThat(brief.at("/0/facts"))
                .hasToString("{\"level\":0.9,\"lengthMm\":35}")
                .isEqualTo(full.get("facts"));
        assertThat(Json.read(full, Result.class)).isEqualTo(growth("Brief", 1));
    }

    @Test
    void briefsOfMoreThan200SurveysAreRefused() throws Exception {
        assertThat(get("/api/briefs?" + "survey=S&".repeat(200)).statusCode()).isEqualTo(200);
        assertThat(get("/api/briefs?" + "survey=S&".repeat(201)).body()).contains("400", "name at most 200");
    }

    @Test
    void adviceIsListedApartAndItsBriefNamesTheNextSample() throws Exception {
        Result advice = result("growth-advice", "Advised", 1, """
                {"targetCv": 0.2, "estimates": [{"places": [{"stratum": "A"}, {"stratum": "B"}]}]}""");
        broker.deliver(growth("Advised", 1));
        broker.deliver(advice);

        assertThat(get("/api/advice?survey=Advised").body()).isEqualTo(Json.write(List.of(advice)));
        JsonNode facts = json("/api/briefs?survey=Advised").at("/results/1/facts");
        assertThat(facts.at("/nextSample/stratum").asText()).isEqualTo("A");
        assertThat(facts.at("/targetCv").asDouble()).isEqualTo(0.2);
    }

    @Test
    void historyJoinsItsTopicAndTheCurrentResult() throws Exception {
        broker.deliver(growth("Past", 2));
        broker.deliver(CloudEvent.HISTORY, HistoryEntry.of(growth("Past", 1)));

        assertThat(Json.read(json("/api/history?survey=Past"), HistoryEntry[].class))
                .containsExactly(HistoryEntry.of(growth("Past", 1)), HistoryEntry.of(growth("Past", 2)));
    }

    @Test
    void estimatorIsBehindUntilTheResultThatItReportedHasArrived() throws Exception {
        Result result = growth("Awaited", 3);
        List<Progress.UnitRevision> latest = List.of(new Progress.UnitRevision("growth", result.unit(), 3));
        broker.deliver(CloudEvent.PROGRESS, new Progress("growth", "Awaited", 3, null, null, List.of(), latest));
        assertThat(behind("Awaited", 3)).containsExactly("growth");

        broker.deliver(result);
        assertThat(behind("Awaited", 3)).isEmpty();
    }

    @Test
    void resultsAreMarkedUntilTheyAndAllThatTheyRestOnAreRenewed() throws Exception {
        Result unit = result("tally", "Upgraded", 2, "{}");
        Result advice = result("tally-advice", "Upgraded", 2, "{}");
        Result series = result("tally-series", "*", 2, "{}");
        Stream.of(unit, advice, series).forEach(broker::deliver);
        report(new Progress.Build("test", false));
        assertThat(marked("/api/results")).isEmpty();

        report(null);
        assertThat(marked("/api/results"))
                .as("before the estimator is upgraded")
                .hasSize(3);

        report(new Progress.Build("next", true));
        Stream.of(advice, series).map(ResultResourceTest::renewed).forEach(broker::deliver);
        assertThat(marked("/api/results?facts=true")).containsExactly("tally-series", "tally", "tally-advice");
        assertThat(get("/api/tables/results.csv?survey=Upgraded").body()).contains(",outdated,outdated");
        assertThat(marked("/api/briefs?survey=Upgraded")).containsExactly("tally", "tally-advice");

        broker.deliver(renewed(unit));
        assertThat(marked("/api/results")).containsExactly("tally-series");

        report(new Progress.Build("next", false));
        assertThat(marked("/api/results")).isEmpty();
        assertThat(get("/api/tables/results.csv?survey=Upgraded").body()).doesNotContain("outdated");
        assertThat(get("/api/results?survey=Upgraded").body())
                .isEqualTo(Json.write(List.of(renewed(unit), renewed(advice))));
    }

    private void report(Progress.Build build) {
        List<Progress.UnitRevision> latest = List.of(new Progress.UnitRevision("tally-series", Unit.ALL_SURVEYS, 2));
        broker.deliver(CloudEvent.PROGRESS, new Progress("tally", "*", 0, 2L, null, List.of(), latest, build));
    }

    private static Result renewed(Result result) {
        return ResultBuilder.builder(result)
                .provenance(new Provenance("digest", 1, "next"))
                .build();
    }

    private List<String> marked(String path) throws Exception {
        return json(path).findParents("outdated").stream()
                .map(result -> result.get("kind").asText())
                .toList();
    }

    private List<String> behind(String survey, long revision) throws Exception {
        return Json.read(json("/api/progress"), SurveyProgress.class).behind(survey, revision);
    }
}
