package io.krillstream.system.upgrade;

import static io.krillstream.system.upgrade.FrozenInstallation.execute;
import static io.krillstream.system.upgrade.FrozenInstallation.restore;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.awaitility.Awaitility.await;

import io.krillstream.cli.stack.Installation;
import io.krillstream.cli.stack.LocalStack;
import io.krillstream.exchange.upload.Change;
import io.krillstream.exchange.upload.Receipt;
import io.krillstream.survey.Haul;
import io.krillstream.survey.Survey;
import io.krillstream.survey.result.Result;
import io.krillstream.system.support.Checkout;
import io.krillstream.system.support.Invocation;
import io.krillstream.system.support.Ship;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Today's services on what version 1 stored. The files in src/test/resources/v1 are never changed. */
@Timeout(value = 5, unit = TimeUnit.MINUTES)
class Version1IT {
    private static final Path FROZEN = Path.of("src/test/resources/v1");

    @TempDir
    static Path folder;

    /** PostgreSQL and Kafka with no services, so that they can be filled first. */
    private static LocalStack servers;

    @BeforeAll
    static void start() throws Exception {
        servers = stack(List.of());
        servers.revive("postgres");
        servers.revive("kafka");
    }

    @AfterAll
    static void stop() {
        servers.close();
    }

    @Test
    void installationOpensWholeAndRenewsItsResultsAndTakesANewHaul() throws Exception {
        FrozenInstallation frozen =
                new FrozenInstallation(FROZEN.resolve("installation"), List.of("biomass", "growth", "recruitment"));
        String database = restore(servers, "installation", frozen.databaseDump());
        frozen.restoreTopics(servers.broker());
        try (LocalStack upgraded = stack(frozen.estimators()).using(servers.broker(), database)) {
            Ship ship = Renewal.openWithoutEstimators(upgraded, folder);
            assertThat(frozen.answers()).hasSize(6).allSatisfy(then -> then.assertGivenBy(ship));
            Renewal renewal = new Renewal(ship);
            renewal.assertAllAreMarked();

            for (String estimator : frozen.estimators()) {
                upgraded.launch(estimator);
            }
            upgraded.awaitEstimators(ship.server());
            renewal.assertCompletes();

            Receipt receipt = ship.send(ship.table("hauls.csv", line -> line.contains(",SHELF,2,S09,")));

            assertThat(receipt.surveys()).containsExactly(new Receipt.SurveyUpdate("SIMULATED", 6, 1, 0, 0, 0, 0));
            renewal.assertEqualsAFreshEstimate();
            assertOldUploadsCanBeUndone(ship, database);
        }
    }

    /** This dump has every kind of record. It is also a restore: a new broker is filled from the database. */
    @Test
    void databaseAloneOpensWholeAndRefillsANewBroker() throws Exception {
        String database = restore(servers, "alone", Files.readString(FROZEN.resolve("database.sql")));
        // As a caller that hung up could leave it: a revision with no events, and a part of one that never was.
        execute(database, """
                update ingest.survey set revision = revision + 1 where name = 'EXAMPLE';
                insert into ingest.survey_event (survey, revision, part, actor, type, payload)
                select name, revision + 1, 0, 'anyone', 'stray', '{}' from ingest.survey where name = 'EXAMPLE';
                update ingest.survey_record set until_revision = 1000 where kind = 'haul' and until_revision is null
                """);
        try (LocalStack restored = stack(List.of("biomass")).using(null, database)) {
            Ship ship = new Ship(restored.start(), "EXAMPLE", folder);
            Survey survey = ship.server().records("EXAMPLE");
            assertThat(survey.records().stream().map(Object::getClass).distinct())
                    .hasSize(7);
            assertThat(survey.hauls()).extracting(Haul::haul, Haul::measured).containsExactly(tuple("H01", 13L));
            assertThat(Invocation.of("admin", "republish", "--database", database)
                            .code())
                    .isZero();
            assertThat(ship.send("survey,stratum,leg,haul,length_mm,count\nEXAMPLE,NORTH,1,H03,40,30\n")
                            .surveys()
                            .get(0)
                            .revision())
                    .isGreaterThan(9);
            Result biomass = Invocation.find(ship.results(), "EXAMPLE", "NORTH", "1");
            assertThat(List.of(
                            biomass.estimate().get("measuredKrill").asLong(),
                            biomass.provenance().seed()))
                    .containsExactly(43L, 5L);

            restored.kill("kafka");
            await().atMost(Duration.ofSeconds(30))
                    .until(() -> ship.call("GET", restored.addressOf("biomass") + "/q/health/ready", "")
                                    .statusCode()
                            == 503);
        }
    }

    /** The sizes that the migration counted must go down to nothing by ingest's own count. */
    private static void assertOldUploadsCanBeUndone(Ship ship, String database) throws SQLException {
        List<Change> uploads = ship.server().changes(ship.survey()).stream()
                .filter(change -> change.type().contains("recorded"))
                .toList();
        assertThat(uploads).hasSizeGreaterThan(3);

        uploads.forEach(change -> ship.server().undo(change.upload()));

        assertThat(ship.server().records(ship.survey()).records()).isEmpty();
        execute(
                database,
                "do $$ begin assert (select bool_and(amount = 0) from ingest.survey_size where survey = 'SIMULATED'); end $$");
    }

    private static LocalStack stack(List<String> estimators) throws IOException {
        return LocalStack.temporary(new Installation(Checkout.HOME), estimators, Ship.QUIET)
                .shortLived()
                .with(Map.of("quarkus.datasource.username", "postgres"));
    }
}
