package io.krillstream.system.upgrade;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Locator;
import io.krillstream.cli.stack.Installation;
import io.krillstream.cli.stack.LocalStack;
import io.krillstream.survey.Survey;
import io.krillstream.survey.internal.Json;
import io.krillstream.system.support.Browsing;
import io.krillstream.system.support.Checkout;
import io.krillstream.system.support.Invocation;
import io.krillstream.system.support.Ship;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * An installation of format version 2 is upgraded to today's services, and then one estimator is upgraded alone. The
 * files in src/test/resources/v2 are never changed.
 */
@Timeout(value = 5, unit = TimeUnit.MINUTES)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class UpgradeIT {
    private static final Path FROZEN = Path.of("src/test/resources");
    private static final FrozenInstallation VERSION_2 = new FrozenInstallation(
            FROZEN.resolve("v2/installation"), List.of("biomass", "growth", "recruitment", "yield"));

    @TempDir
    static Path folder;

    private static LocalStack servers;
    private static LocalStack services;
    private static Ship ship;

    @BeforeAll
    static void start() throws Exception {
        Installation today = new Installation(Checkout.HOME);
        servers = stack(today, List.of());
        servers.launch("kafka");
        servers.revive("postgres");
        String database = FrozenInstallation.restore(servers, "installation", VERSION_2.databaseDump());
        VERSION_2.restoreTopics(servers.broker());
        services = stack(today, VERSION_2.estimators()).using(servers.broker(), database);
        ship = Renewal.openWithoutEstimators(services, folder);
    }

    @AfterAll
    static void stop() {
        Stream.of(services, servers).filter(stack -> stack != null).forEach(LocalStack::close);
    }

    @Test
    @Order(1)
    void installationOpensWholeWithItsResultsMarked() throws Exception {
        assertThat(VERSION_2.answers()).hasSize(6).allSatisfy(then -> then.assertGivenBy(ship));
        new Renewal(ship).assertAllAreMarked();
    }

    @Test
    @Order(2)
    void reportSaysThatItRestsOnAnEarlierVersion() {
        try (Browsing browser = new Browsing()) {
            browser.page.navigate(ship.server().address() + "/#/report?survey=SIMULATED");
            assertThat(browser.page.getByText("Do not quote this report yet.").textContent())
                    .startsWith("12 results rest on an earlier version");
        }
    }

    @Test
    @Order(3)
    void estimatorsRenewEveryResultAndThenRefitOnlyWhatANewHaulChanges() throws Exception {
        for (String estimator : VERSION_2.estimators()) {
            services.launch(estimator);
        }
        services.awaitEstimators(ship.server());
        new Renewal(ship).assertCompletes();

        long revision = ship.send(ship.table("hauls.csv", line -> line.contains(",SHELF,2,S09,")))
                .surveys()
                .get(0)
                .revision();
        ship.settle();

        assertThat(ship.results())
                .filteredOn(result -> result.kind().equals("recruitment"))
                .isNotEmpty()
                .allMatch(result -> (result.revision() == revision) == "2".equals(result.leg()));
    }

    @Test
    @Order(4)
    void releasedConsumerExampleReadsTheResults() throws Exception {
        Path classes = Files.createDirectory(folder.resolve("consumer"));
        ReleasedExamplesIT.compile(classes, "Follow");
        Process follow = ReleasedExamplesIT.start(classes, "Follow", servers.broker());
        try {
            follow.onExit().orTimeout(1, TimeUnit.MINUTES).exceptionally(late -> follow.destroyForcibly());
            assertThat(follow.inputReader().lines().anyMatch(line -> line.matches(".*SHELF.* \"estimated\" 0\\.\\d+")))
                    .isTrue();
        } finally {
            follow.destroyForcibly();
        }
    }

    @ParameterizedTest
    @Order(4)
    @CsvSource({"v1, SHIP1", "v2, SHIP2"})
    void spoolSendsWhatWasWaitingAndNothingTwice(String version, String survey) throws Exception {
        Path frozen = FROZEN.resolve(version).resolve("ship");
        Path watched = folder.resolve(survey);
        try (Stream<Path> files = Files.walk(frozen)) {
            for (Path file : files.toList()) {
                Files.copy(file, watched.resolve(frozen.relativize(file)));
            }
        }
        // So the haul can come only from the spool.
        Files.delete(watched.resolve("hauls.csv"));

        Invocation sent = Invocation.of(
                "send",
                "--watch",
                watched.toString(),
                "--once",
                "--server",
                ship.server().address().toString());

        assertThat(sent.code()).as(sent.err()).isZero();
        Survey arrived = ship.server().records(survey);
        assertThat(List.of(arrived.hauls().size(), arrived.intervals().size())).containsExactly(1, 5);
        assertThat(sent.out().lines().filter(line -> line.contains("acoustics.csv")))
                .as("the waiting batch, and no second one")
                .hasSize(1);
    }

    @ParameterizedTest
    @Order(5)
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'yield': {'resampels': 50}}                                 | yield.resampels: no such setting
            {'yield': {'recruitAge': 3}}                                 | yield.recruitAge must be from 0 to 2, not 3
            {'yield': {'model': {'maturity': {'lowMm': 40, 'highMm': 30}}}} | yield.model.maturity: highMm must be from 40
            {'yeild': {}}                                                | yeild: no such section
            """)
    void wrongSettingIsRefusedByName(String settings, String cause) throws Exception {
        HttpResponse<String> answer = ship.call("PUT", "/api/analyses", settings.replace('\'', '"'));

        assertThat(answer.statusCode()).isEqualTo(422);
        assertThat(answer.body()).contains(cause);
        assertThat(ship.call("GET", "/api/analyses", "").body()).isEqualTo("{}");
    }

    @Test
    @Order(6)
    void estimatorWithANewSettingIsDeployedAlone() throws Exception {
        assertThat(setFewestYears(5).body()).contains("fewestYears: no such setting");
        List<Long> others = otherProcesses();
        Installation rebuilt = BuildWithNewSetting.in(folder.resolve("rebuilt"));

        services.kill("recruitment");
        try (LocalStack replacement =
                stack(rebuilt, List.of("recruitment")).using(services.broker(), services.database())) {
            replacement.revive("recruitment");
            await().atMost(Duration.ofSeconds(30))
                    .until(() -> get("/api/kinds").toString().contains("fewestYears"));

            assertThat(get("/api/defaults")
                            .at("/analyses/recruitment-series/fewestYears")
                            .asInt())
                    .isEqualTo(2);
            assertThat(setFewestYears(31).body()).contains("fewestYears must be from 1 to 30");
            assertThat(setFewestYears(5).statusCode()).isEqualTo(200);
            try (Browsing browser = new Browsing()) {
                browser.page.navigate(ship.server().address() + "/#/settings");
                Locator field = browser.page.getByLabel("Fewest years");
                assertThat(field.inputValue()).isEqualTo("5");
                field.fill("7");
                field.press("Enter");
                browser.page.getByText("Saved.").waitFor();
            }
            assertThat(get("/api/analyses")
                            .at("/recruitment-series/fewestYears")
                            .asInt())
                    .isEqualTo(7);
        }
        assertThat(otherProcesses())
                .isEqualTo(others)
                .allMatch(id -> ProcessHandle.of(id).isPresent());
    }

    private static HttpResponse<String> setFewestYears(int years) throws Exception {
        return ship.call("PUT", "/api/analyses", "{\"recruitment-series\": {\"fewestYears\": " + years + "}}");
    }

    private static JsonNode get(String route) throws Exception {
        return Json.read(ship.call("GET", route, "").body(), JsonNode.class);
    }

    private static List<Long> otherProcesses() {
        return Stream.of("ingest", "dashboard", "biomass", "growth", "yield")
                .map(services::processId)
                .toList();
    }

    private static LocalStack stack(Installation installation, List<String> estimators) throws IOException {
        return LocalStack.temporary(installation, estimators, Ship.QUIET)
                .shortLived()
                .with(Map.of("quarkus.datasource.username", "postgres"));
    }
}
