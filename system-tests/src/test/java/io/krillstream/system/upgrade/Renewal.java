package io.krillstream.system.upgrade;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.krillstream.cli.client.Server;
import io.krillstream.cli.stack.LocalStack;
import io.krillstream.exchange.tables.TidyTable;
import io.krillstream.ingest.formats.internal.export.RecordTables;
import io.krillstream.survey.internal.Json;
import io.krillstream.survey.internal.Release;
import io.krillstream.survey.result.Result;
import io.krillstream.system.support.Invocation;
import io.krillstream.system.support.Ship;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;

/** What must become of an earlier release's results, with no command. */
record Renewal(Ship ship) {
    /** Starts ingest and the dashboard, so that the old results can be seen before any estimator renews them. */
    static Ship openWithoutEstimators(LocalStack services, Path folder) throws Exception {
        services.launch("ingest");
        services.revive("dashboard");
        Ship ship = new Ship(new Server(services.addressOf("dashboard"), Ship.QUIET), "SIMULATED", folder);
        await().atMost(Duration.ofMinutes(1))
                .until(() -> new Server(services.addressOf("ingest"), Ship.QUIET).isReady());
        return ship;
    }

    void assertAllAreMarked() throws Exception {
        assertThat(served())
                .isNotEmpty()
                .allMatch(result -> result.path("outdated").asBoolean());
        assertThat(Invocation.of("results", "--server", ship.server().address().toString())
                        .out())
                .contains("!outdated");
    }

    void assertCompletes() throws Exception {
        await().atMost(Duration.ofMinutes(3))
                .untilAsserted(() -> assertThat(served())
                        .isNotEmpty()
                        .extracting(result -> result.at("/provenance/version").asText()
                                + result.path("outdated").asText())
                        .containsOnly(Release.VERSION));
        ship.settle();
        assertEqualsAFreshEstimate();
    }

    /** From the records and settings that ingest has, with none of the estimators' stored state. */
    void assertEqualsAFreshEstimate() throws Exception {
        String[] tables = RecordTables.of(ship.server().records(ship.survey()).records()).stream()
                .map(TidyTable::csv)
                .toArray(String[]::new);
        List<Result> fresh = ship.expected(
                ship.call("GET", "/api/surveys/" + ship.survey() + "/settings", "")
                        .body(),
                tables);
        assertThat(Invocation.numbers(ship.results())).isEqualTo(Invocation.numbers(fresh));
    }

    private Stream<JsonNode> served() throws Exception {
        return Json.read(ship.call("GET", "/api/results", "").body(), JsonNode.class)
                .valueStream();
    }
}
