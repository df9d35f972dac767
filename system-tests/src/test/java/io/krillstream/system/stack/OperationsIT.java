package io.krillstream.system.stack;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.awaitility.Awaitility.await;

import io.krillstream.cli.admin.DeadLetterTopic;
import io.krillstream.cli.admin.Repairs;
import io.krillstream.cli.client.Server;
import io.krillstream.cli.stack.Installation;
import io.krillstream.cli.stack.LocalStack;
import io.krillstream.exchange.event.CloudEvent;
import io.krillstream.exchange.event.SurveyChange;
import io.krillstream.exchange.event.SurveyEvent;
import io.krillstream.exchange.event.Topics;
import io.krillstream.exchange.upload.Receipt;
import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.survey.Haul;
import io.krillstream.survey.Measurement;
import io.krillstream.survey.TrawlType;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.result.Status;
import io.krillstream.survey.settings.Settings;
import io.krillstream.system.support.Checkout;
import io.krillstream.system.support.Contracts;
import io.krillstream.system.support.Folders;
import io.krillstream.system.support.Invocation;
import io.krillstream.system.support.Ship;
import java.net.InetAddress;
import java.net.Socket;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.StringSerializer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What an operator meets: replicas, restarts, bad fits, and repairs. It kills processes, so all are local. */
@Timeout(value = 5, unit = TimeUnit.MINUTES)
class OperationsIT {
    private static final String QUICK =
            "{\"growth\": {\"replicates\": 20}, \"recruitment\": {\"starts\": 8, \"replicates\": 0}, \"biomass\": {\"replicates\": 20}}";
    // Ten age groups that may lie anywhere: about a minute's work for two quick cores.
    private static final String SLOW =
            """
        {"growth": {"replicates": 20}, "recruitment": {"replicates": 20000, "starts": 2000,
          "spread": "linear", "classes": {"widthMm": 0.25}, "meansMm": [%s]}}""".formatted(String.join(",", Collections.nCopies(10, "{\"min\": 15, \"max\": 60}")));
    // The broker notices a killed consumer after three seconds, and not ten.
    private static final Map<String, String> QUICK_FAILOVER = Map.of(
            "mp.messaging.connector.smallrye-kafka.session.timeout.ms", "3000",
            "mp.messaging.connector.smallrye-kafka.heartbeat.interval.ms", "500");
    private static final Predicate<String> SHELF = line -> line.contains(",SHELF,");

    @TempDir
    static Path folder;

    private static LocalStack stack;
    private static Server server;

    @BeforeAll
    static void start() throws Exception {
        stack = LocalStack.kept(
                        new Installation(Checkout.HOME),
                        List.of("biomass", "growth", "recruitment"),
                        Ship.QUIET,
                        folder.resolve("data"),
                        0)
                .shortLived()
                .with(Map.of("krill.fit.time-limit", "6s", "krill.fit.threads", "2"))
                .with(QUICK_FAILOVER);
        server = stack.start();
    }

    @AfterAll
    static void stop() {
        stack.close();
    }

    @Test
    void replicasShareTheWorkAndOneFinishesWhatTheOtherLeft() throws Exception {
        stack.revive("growth-2");
        Ship ship = ship("SHARED", QUICK);
        String table = ship.table("hauls.csv", SHELF);
        Function<Integer, String> strata = from -> table.substring(0, table.indexOf('\n') + 1)
                + IntStream.range(from, from + 8)
                        .mapToObj(i -> table.substring(table.indexOf('\n') + 1)
                                .replace(",SHELF,", ",P" + i + ",")
                                .replace(",S", "," + i + "S")
                                // With the same dates they would be the same hauls, renamed.
                                .replace(",2025-", "," + (2000 + i) + "-"))
                        .collect(Collectors.joining());
        await().atMost(Duration.ofMinutes(1))
                .until(() -> Stream.of("growth", "growth-2")
                        .allMatch(replica -> metrics(replica)
                                .matches("(?s).*assigned_partitions\\{client_id=\"[^\"]*work[^}]*} 1.0.*")));
        ship.send(strata.apply(0));
        assertThat(List.of(metrics("growth"), metrics("growth-2")))
                .allMatch(text -> text.contains("krill_fits_seconds_count{status=\"estimated\"}"));

        Receipt receipt =
                server.upload(HttpRequest.BodyPublishers.ofString(strata.apply(8)), "more.csv", ReadOptions.NONE);
        stack.kill("growth-2");
        ship.reach(receipt.surveys().get(0).revision());
        assertThat(Invocation.numbers(ship.results()))
                .isEqualTo(Invocation.numbers(ship.expected(QUICK, strata.apply(0), strata.apply(8))));
    }

    @Test
    void stoppedEstimatorHoldsUpNoOtherAndIsRebuiltFromTheTopic() throws Exception {
        Ship ship = ship("STOPPED", QUICK);
        ship.send(ship.table("hauls.csv", SHELF));
        assertThat(admin("rebuild", "biomass").err()).contains("the biomass service is running");
        stack.kill("biomass");
        long revision = server.upload(
                        HttpRequest.BodyPublishers.ofString(ship.table("hauls.csv", SHELF.negate())),
                        "ocean.csv",
                        ReadOptions.NONE)
                .surveys()
                .get(0)
                .revision();
        await().atMost(Duration.ofMinutes(1))
                .until(() -> server.progress().behind("STOPPED", revision).equals(List.of("biomass")));

        await().atMost(Duration.ofMinutes(1))
                .pollInterval(Duration.ofMillis(500))
                .until(() -> admin("rebuild", "biomass").code() == 0);
        stack.revive("biomass");
        ship.reach(revision);
        assertThat(Invocation.numbers(ship.results()))
                .isEqualTo(Invocation.numbers(ship.expected(QUICK, ship.table("hauls.csv", line -> true))));
    }

    @Test
    void fitThatOverrunsOrThrowsFailsByItself() throws Exception {
        Ship slow = ship("SLOW", SLOW);
        slow.send(
                slow.table("hauls.csv", SHELF.and(line -> line.contains(",SHELF,1,"))) + "SLOW,TINY,1,T1,,,,,,,,,,\n");
        assertThat(slow.results())
                .filteredOn(result -> result.status() == Status.FAILED)
                .extracting(Result::key, result -> result.reason().contains("overran its time limit of 6 s"))
                .containsExactly(tuple("recruitment/SLOW/SHELF/1", true));
        assertThat(metrics("recruitment")).contains("krill_fits_seconds_count{status=\"failed\"} 1.0");

        // Ingest would refuse these settings, so they go straight on the topic.
        Ship broken = new Ship(server, "BROKEN", folder);
        List<SurveyChange> changes = List.of(
                new SurveyChange.SettingsChanged(Settings.DEFAULTS.with("growth", "level", 7)),
                SurveyChange.Recorded.of(List.of(new Haul(
                        "BROKEN",
                        "A",
                        null,
                        "1",
                        null,
                        null,
                        null,
                        null,
                        TrawlType.ROUTINE,
                        List.of(Measurement.of(40, 50))))),
                new SurveyChange.RevisionClosed());
        IntStream.range(0, 3)
                .forEach(part -> produce(
                        Topics.SURVEYS,
                        "BROKEN",
                        SurveyEvent.write("BROKEN", 1, part, changes.get(part)).toJson()));
        broken.reach(1);
        assertThat(broken.results())
                .filteredOn(result -> result.status() == Status.FAILED)
                .extracting(Result::key)
                .containsExactly("growth/BROKEN/A/");
    }

    @Test
    void realEventsFitTheContractAndCarryTheUploadsTrace() throws Exception {
        Ship ship = ship("TRACED", QUICK);
        String trace = "00-" + "ab".repeat(16) + "-" + "cd".repeat(8) + "-01";
        ship.call("POST", "/api/uploads", ship.table("hauls.csv", SHELF), "traceparent", trace);
        ship.reach(2);
        ship.call("DELETE", "/api/surveys/TRACED/hauls/S24?leg=2", "");
        produce(Topics.SURVEYS, "TRACED", "{\"not\": \"an event\"}");
        ship.send("survey,stratum,area_km2\nTRACED,SHELF,1\n");
        server.undo("TRACED", 4);
        ship.reach(server.withdraw("TRACED"));
        await().atMost(Duration.ofMinutes(1))
                .until(() -> admin("dead-letters").out().lines().count() == 3);
        assertThat(admin("dead-letters", "--replay", admin("dead-letters").out().split(" ", 2)[0])
                        .code())
                .isZero();
        await().atMost(Duration.ofMinutes(1))
                .until(() -> admin("dead-letters").out().lines().count() == 6);

        Properties broker = new Properties();
        broker.setProperty("bootstrap.servers", stack.broker());
        List<String> events = Stream.of(
                        Topics.SURVEYS,
                        Topics.PROGRESS,
                        Topics.HISTORY,
                        Topics.KINDS,
                        Topics.SETTINGS_CHECKS,
                        Topics.DEAD_LETTERS,
                        Topics.work("growth"),
                        Topics.results("growth"),
                        Topics.results("recruitment"),
                        Topics.results("biomass"))
                .flatMap(topic -> new DeadLetterTopic(broker).read(topic).stream())
                .map(ConsumerRecord::value)
                .filter(value -> !value.startsWith("{\"not\""))
                .toList();
        assertThat(events.stream().filter(event -> !Contracts.holds(event)).map(event -> event.substring(0, 300)))
                .isEmpty();
        assertThat(events.stream().map(event -> CloudEvent.parse(event).type()).distinct())
                .containsExactlyInAnyOrderElementsOf(Contracts.types());
        assertThat(events.stream()
                        .map(CloudEvent::parse)
                        .filter(event -> event.type().equals(CloudEvent.RESULT) && trace.equals(event.traceparent()))
                        .map(CloudEvent::source)
                        .distinct())
                .hasSize(3);
        String exposed = metrics("growth");
        assertThat(Pattern.compile("\\b(krill|kafka)_[a-z_]+")
                        .matcher(Files.readString(Checkout.HOME.resolve("deploy/prometheus/alerts.yml"))
                                + Files.readString(Checkout.HOME.resolve("deploy/grafana/krillstream.json")))
                        .results()
                        .map(MatchResult::group))
                .isNotEmpty()
                .allSatisfy(metric ->
                        assertThat(exposed.contains(metric)).as(metric).isTrue());
    }

    @Test
    void laterResultOfTheSameRevisionReplacesTheOneOnShow() throws Exception {
        Ship ship = new Ship(server, "REBUILT", folder);
        ship.send("survey,stratum,haul,length_mm\nREBUILT,A,1,30\n");
        Result rebuilt = ship.results().get(0).failed("by another release");
        produce(
                Topics.results(rebuilt.kind()),
                rebuilt.key(),
                CloudEvent.of(rebuilt.kind(), CloudEvent.RESULT, "REBUILT", rebuilt)
                        .toJson());
        await().atMost(Duration.ofMinutes(1)).until(() -> ship.results().contains(rebuilt));
    }

    @Test
    void openStackRefusesForeignHostsAndOrigins() throws Exception {
        assertThat(new Ship(server, "X", folder)
                        .call("PUT", "/api/analyses", "{}", "Origin", "https://elsewhere.invalid")
                        .statusCode())
                .isEqualTo(403);
        for (String service : List.of("dashboard", "ingest")) {
            try (Socket socket = new Socket(
                    InetAddress.getLoopbackAddress(), stack.addressOf(service).getPort())) {
                socket.getOutputStream()
                        .write("GET /api/surveys HTTP/1.1\r\nHost: elsewhere.invalid\r\n\r\n".getBytes(UTF_8));
                assertThat(new String(socket.getInputStream().readNBytes(12), UTF_8))
                        .isEqualTo("HTTP/1.1 403");
            }
        }
    }

    @Test
    void everythingIsStillThereAfterARestart() throws Exception {
        Ship ship = ship("KEPT", QUICK);
        ship.send(ship.table("hauls.csv", SHELF));
        List<Result> before = ship.results();

        stop();
        start();

        Ship back = new Ship(server, "KEPT", folder);
        assertThat(back.results()).isNotEmpty().isEqualTo(before);
        assertThat(server.history("KEPT")).hasSameSizeAs(before);
        assertThat(back.send(back.table("hauls.csv", SHELF)).surveys().get(0).unchanged())
                .isEqualTo(48);
        back.send(back.table("acoustics.csv", SHELF));
        assertThat(back.results()).isNotEqualTo(before);
    }

    /** The database's keeper leaves its server running, which must not keep the next keeper from starting its own. */
    @ParameterizedTest
    @ValueSource(strings = {"growth", "postgres"})
    void processThatDiesIsStartedAgain(String name) throws Exception {
        Path serverId = folder.resolve("data/postgres/postmaster.pid");
        String oldServer = Files.readAllLines(serverId).get(0);
        stack.keepAlive();

        ProcessHandle.of(stack.processId(name)).orElseThrow().destroyForcibly();

        await().atMost(Duration.ofMinutes(1))
                .ignoreExceptions()
                .until(() -> !name.equals("postgres")
                        || !Files.readAllLines(serverId).get(0).equals(oldServer));
        new Ship(server, name, folder).reach(server.set(name, Settings.parse(QUICK)));
    }

    @Test
    @Tag("deep")
    void oneCommandBringsTheResultsBackAfterTheBrokersDataAreDeleted() throws Exception {
        Ship ship = ship("RESTORED", QUICK);
        ship.send(ship.table("hauls.csv", SHELF));
        List<Result> before = ship.results();
        stop();
        Folders.delete(folder.resolve("data/kafka"));
        start();
        Ship back = new Ship(server, "RESTORED", folder);
        assertThat(back.results()).isEmpty();
        assertThat(new Repairs(stack.database()).hasLostTopics()).isTrue();
        assertThat(Invocation.of("results", "--server", server.address().toString())
                        .err())
                .contains("RESTORED", "restore-topics")
                .doesNotContain("no results yet");
        assertThat(back.metric(stack.addressOf("growth"), "krill_topics_lost")).isEqualTo(7);

        assertThat(admin("restore-topics").err()).contains("biomass, growth, ingest, recruitment");
        back.settle();

        assertThat(back.results()).isNotEmpty().isEqualTo(before);
        assertThat(back.metric(stack.addressOf("growth"), "krill_topics_lost")).isZero();
    }

    private static Invocation admin(String... words) {
        return Invocation.of(Stream.of(
                        List.of("admin"),
                        List.of(words),
                        List.of("--kafka", stack.broker(), "--database", stack.database()))
                .flatMap(List::stream)
                .toArray(String[]::new));
    }

    private static void produce(String topic, String key, String value) {
        try (KafkaProducer<String, String> producer = new KafkaProducer<>(
                Map.of("bootstrap.servers", stack.broker()), new StringSerializer(), new StringSerializer())) {
            producer.send(new ProducerRecord<>(topic, key, value));
        }
    }

    private static String metrics(String service) {
        try {
            return new Ship(server, "", folder)
                    .call("GET", stack.addressOf(service) + "/q/metrics", "")
                    .body();
        } catch (Exception e) {
            throw new IllegalStateException(e);
        }
    }

    private static Ship ship(String survey, String settings) {
        server.set(survey, Settings.parse(settings));
        return new Ship(server, survey, folder);
    }
}
