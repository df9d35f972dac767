package io.krillstream.system.deep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import io.krillstream.cli.client.Server;
import io.krillstream.cli.stack.LocalStack;
import io.krillstream.exchange.event.Topics;
import io.krillstream.exchange.upload.Change;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.result.Status;
import io.krillstream.system.deep.parts.Agency;
import io.krillstream.system.deep.parts.Certificates;
import io.krillstream.system.deep.parts.Manual;
import io.krillstream.system.deep.parts.Postgres;
import io.krillstream.system.support.Invocation;
import io.krillstream.system.support.Ship;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.Config;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.config.ConfigResource;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The services over TLS to PostgreSQL and three brokers: their topics, a backup, and the loss of the brokers' data. */
@Tag("deep")
@Timeout(value = 15, unit = TimeUnit.MINUTES)
class ClusterIT {
    @TempDir
    static Path folder;

    private static Agency agency;

    @BeforeAll
    static void start() throws Exception {
        agency = new Agency("cluster", folder);
    }

    @AfterAll
    static void stop() throws Exception {
        agency.close();
    }

    @Test
    void resultsOutliveTheBrokersDataAndTheDatabaseToo() throws Exception {
        agency.brokers.startEmpty();
        // As a broker makes it by itself: one copy, kept for a week.
        try (Admin admin = Admin.create(agency.brokers.inside())) {
            admin.createTopics(List.of(new NewTopic(Topics.SURVEYS, 2, (short) 1)))
                    .all()
                    .get();
        }
        List<String> before;
        List<Change> history;
        try (LocalStack stack = agency.services()) {
            Ship ship = new Ship(stack.start(), "ONE", folder);
            assertTopicsWereChecked(ship, stack);
            fill(ship);
            before = Invocation.numbers(ship.server().results(null));
            history = ship.server().changes("ONE");
            agency.postgres.shell(Manual.block("operations.md", "Backup"), folder);

            agency.brokers.startEmpty();
            await().atMost(Duration.ofMinutes(4))
                    .pollInterval(Duration.ofSeconds(1))
                    .ignoreExceptions()
                    .untilAsserted(() -> {
                        stack.requireAlive();
                        for (String service : List.of("ingest", "biomass", "growth", "recruitment")) {
                            assertThat(ship.metric(stack.addressOf(service), "krill_topics_lost"))
                                    .isPositive();
                        }
                        assertThat(ship.call("GET", "/api/results", "").body()).isEqualTo("[]");
                    });
            assertRestoredTo(before, ship, stack);

            assertThat(agency.admin("dead-letters")).isEmpty();
        }

        agency.postgres.execute("postgres", "drop database krill with (force)");
        agency.postgres.shell(Manual.block("operations.md", "Restore"), folder);
        agency.brokers.startEmpty();
        try (LocalStack stack = agency.services()) {
            Ship ship = new Ship(stack.start(), "ONE", folder);
            assertRestoredTo(before, ship, stack);
            assertThat(ship.server().changes("ONE")).isEqualTo(history);
            assertThat(ship.metric(stack.addressOf("growth"), "krill_topic_faults"))
                    .isZero();
        }
    }

    /** The reactive client has TLS settings of its own, so here it alone is given the bad address or authority. */
    @Test
    void ingestRefusesADatabaseThatItCannotTrust() throws Exception {
        Path stranger = Certificates.in(folder.resolve("stranger")).authority();
        String sound = agency.environment().get("KRILL_DATABASE_URL");
        agency.postgres.execute("postgres", "create database other");
        for (String url : List.of(
                sound.replace("localhost", "127.0.0.1"),
                sound.replace(agency.tls.authority().toString(), stranger.toString()))) {
            assertThatThrownBy(
                            () -> DriverManager.getConnection("jdbc:" + url, Postgres.USER, agency.postgres.password))
                    .hasMessageFindingMatch("hostname|PKIX");
            Map<String, String> environment = new HashMap<>(agency.environment());
            environment.put("KRILL_DATABASE_URL", url.replace("/krill?", "/other?"));
            try (LocalStack stack = agency.services(environment)
                    .with(Map.of("quarkus.datasource.jdbc.url", "jdbc:" + sound.replace("/krill?", "/other?")))) {
                Path log = agency.logs.resolve("logs/ingest.log");
                Files.deleteIfExists(log);
                Ship ship = new Ship(new Server(stack.addressOf("ingest"), Ship.QUIET), "ONE", folder);
                stack.launch("ingest");
                await().atMost(Duration.ofMinutes(2))
                        .pollInterval(Duration.ofSeconds(1))
                        .ignoreExceptions()
                        .until(() -> ship.call("GET", "/api/surveys", "").statusCode() == 503);
                assertThat(log).content().contains("SSL handshake failed");
            }
        }
    }

    private static void fill(Ship ship) throws Exception {
        ship.sendCruise();
        for (String name : List.of("TWO", "WITHDRAWN")) {
            new Ship(ship.server(), name, folder).sendCruise();
        }
        ship.settle();
        ship.server().withdraw("WITHDRAWN");
        ship.server()
                .undo(
                        "ONE",
                        ship.send("survey,stratum,leg,haul,length_mm\nONE,SHELF,1,S01,30\n")
                                .surveys()
                                .get(0)
                                .revision());
        ship.settle();
        assertThat(ship.server().results(null))
                .filteredOn(result -> result.status() == Status.ESTIMATED)
                .extracting(Result::kind)
                .contains("biomass", "growth", "recruitment", "biomass-advice", "recruitment-series", "trajectory");
    }

    private static void assertRestoredTo(List<String> before, Ship ship, LocalStack stack) throws Exception {
        agency.admin("restore-topics");
        ship.settle(Duration.ofMinutes(5), stack::requireAlive);
        assertThat(Invocation.numbers(ship.server().results(null))).isEqualTo(before);
        assertThat(ship.metric(stack.addressOf("ingest"), "krill_topics_lost")).isZero();
    }

    private static void assertTopicsWereChecked(Ship ship, LocalStack stack) throws Exception {
        try (Admin admin = Admin.create(agency.brokers.inside())) {
            String results = Topics.results("growth");
            assertThat(settingsOf(admin, Topics.SURVEYS).get("retention.ms").value())
                    .isEqualTo("-1");
            assertThat(settingsOf(admin, results).get("min.insync.replicas").value())
                    .isEqualTo("2");
            assertThat(admin.describeTopics(List.of(results))
                            .allTopicNames()
                            .get()
                            .get(results)
                            .partitions())
                    .allMatch(partition -> partition.replicas().size() == 3);
        }
        assertThat(ship.metric(stack.addressOf("ingest"), "krill_topic_faults")).isEqualTo(1);
        assertThat(agency.logs.resolve("logs/ingest.log"))
                .content()
                .contains("krill.surveys.v1 has 1 replica, where it should have 3");
    }

    private static Config settingsOf(Admin admin, String topic) throws Exception {
        ConfigResource resource = new ConfigResource(ConfigResource.Type.TOPIC, topic);
        return admin.describeConfigs(List.of(resource)).all().get().get(resource);
    }
}
