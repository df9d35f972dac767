package io.krillstream.system.stack;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.awaitility.Awaitility.await;

import io.krillstream.cli.client.Server;
import io.krillstream.exchange.event.CloudEvent;
import io.krillstream.exchange.event.DeadLetter;
import io.krillstream.exchange.event.Topics;
import io.krillstream.exchange.upload.Problem;
import io.krillstream.exchange.upload.ProblemDetails;
import io.krillstream.exchange.upload.Receipt;
import io.krillstream.survey.Haul;
import io.krillstream.survey.internal.Json;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.result.Status;
import io.krillstream.survey.settings.Settings;
import io.krillstream.system.support.Invocation;
import io.krillstream.system.support.OnSharedStack;
import io.krillstream.system.support.SharedStack;
import io.krillstream.system.support.Ship;
import java.net.InetAddress;
import java.net.Socket;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The services, Kafka and PostgreSQL, each in its own process. Every test has a survey of its own. */
@OnSharedStack
@Timeout(value = 5, unit = TimeUnit.MINUTES)
class PipelineIT {
    private static final String SETTINGS =
            "{\"growth\": {\"replicates\": 20}, \"recruitment\": {\"starts\": 16, \"replicates\": 20}, \"biomass\": {\"replicates\": 20}}";
    private static final Predicate<String> SHELF = line -> line.contains(",SHELF,");
    private static final Predicate<String> LAST_HAUL = line -> line.contains(",SHELF,2,S24,");

    private final SharedStack stack;
    private final Server server;

    @TempDir
    Path folder;

    PipelineIT(SharedStack stack) {
        this.stack = stack;
        this.server = stack.server();
    }

    @Test
    void newHaulUpdatesTheResultsAndARepeatChangesNothing() throws Exception {
        Ship ship = ship("NEW");
        ship.send(ship.table("hauls.csv", SHELF.and(LAST_HAUL.negate())));
        List<Result> before = ship.results();

        Receipt first = ship.send(ship.table("hauls.csv", LAST_HAUL));
        List<Result> after = ship.results();
        assertThat(Invocation.numbers(after))
                .isEqualTo(Invocation.numbers(ship.expected(SETTINGS, ship.table("hauls.csv", SHELF))));
        assertThat(after)
                .filteredOn(result -> "SHELF".equals(result.stratum()) && !before.contains(result))
                .extracting(Result::key)
                .containsExactlyInAnyOrder("growth/NEW/SHELF/", "recruitment/NEW/SHELF/2", "biomass/NEW/SHELF/2");

        Receipt again = ship.send(ship.table("hauls.csv", LAST_HAUL));
        assertThat(again.surveys())
                .containsExactly(
                        new Receipt.SurveyUpdate("NEW", first.surveys().get(0).revision(), 0, 0, 1, 0, 0));
        assertThat(ship.results()).isEqualTo(after);
    }

    @Test
    void correctedHaulGivesTheResultsOfOneThatWasAlwaysRight() throws Exception {
        Ship ship = ship("CORRECTED");
        String acoustics = ship.table("acoustics.csv", SHELF);
        String strata = ship.table("strata.csv", SHELF);
        ship.send(acoustics);
        ship.send(strata);
        ship.send(ship.table("hauls.csv", SHELF.and(LAST_HAUL.negate())));
        String wrong = "survey,stratum,leg,haul,volume_m3,length_mm,count\nCORRECTED,SLIP,2,S24,10,20,500\n";
        assertThat(ship.call("POST", "/api/uploads", wrong, "Idempotency-Key", "wrong")
                        .statusCode())
                .isEqualTo(200);

        assertThat(ship.send(ship.table("hauls.csv", LAST_HAUL))
                        .surveys()
                        .get(0)
                        .replaced())
                .isEqualTo(1);
        assertThat(ship.call("POST", "/api/uploads", wrong, "Idempotency-Key", "wrong")
                        .statusCode())
                .as("a late retry")
                .isEqualTo(200);
        assertThat(ship.send(ship.table("hauls.csv", LAST_HAUL))
                        .surveys()
                        .get(0)
                        .unchanged())
                .isEqualTo(1);

        assertThat(Invocation.numbers(ship.results()))
                .isEqualTo(
                        Invocation.numbers(ship.expected(SETTINGS, ship.table("hauls.csv", SHELF), acoustics, strata)));
        assertThat(ship.results())
                .filteredOn(result -> "SLIP".equals(result.stratum()))
                .hasSize(3)
                .allMatch(result -> result.status() == Status.WITHDRAWN);
    }

    @Test
    void withdrawalsAndSettingsAreEstimatedAgain() throws Exception {
        Ship ship = ship("CHANGED");
        ship.send(ship.table("hauls.csv", SHELF));
        assertThat(ship.call("DELETE", "/api/surveys/CHANGED/hauls/S24", "").statusCode())
                .as("with no leg")
                .isEqualTo(404);
        assertThat(ship.call("DELETE", "/api/surveys/CHANGED/hauls/S24?leg=2", "")
                        .statusCode())
                .isEqualTo(200);
        String settings = SETTINGS.replaceFirst("\\{", "{\"seed\": 5, ");
        ship.reach(server.set("CHANGED", Settings.parse(settings)));

        assertThat(Invocation.numbers(ship.results()))
                .isEqualTo(Invocation.numbers(
                        ship.expected(settings, ship.table("hauls.csv", SHELF.and(LAST_HAUL.negate())))));
        assertThat(Json.read(ship.call("GET", "/api/surveys/CHANGED/hauls", "").body(), Haul[].class))
                .hasSize(47);
        assertThat(ship.call("GET", "/api/surveys", "").body())
                .contains("{\"survey\":\"CHANGED\",\"revision\":4,\"hauls\":47,");
        assertThat(ship.call("PUT", "/api/surveys/CHANGED/settings", "{\"growth\": {\"level\": 2}}")
                        .body())
                .contains("422", "level must be from 0.5");
    }

    @Test
    void seriesAndRequestsAcrossSurveysStayCurrent() throws Exception {
        String across =
                "{\"recruitment-series\": {\"surveys\": [\"Y1\", \"Y2\"]}, \"trajectory\": {\"scenario\": \"IIa\"},"
                        + " \"compare\": {\"pairs\": [{\"source\": {\"survey\": \"Y1\"}, \"target\": {\"survey\": \"Y2\"}}]}}";
        Ship first = ship("Y1");
        Ship second = ship("Y2");
        long revision = server.set("*", Settings.parse(across));
        Ship all = new Ship(server, "*", folder);
        first.send(first.table("hauls.csv", SHELF));
        all.reach(revision);
        assertThat(ofKind(all, "recruitment-series").reason()).contains("has it from 1");
        assertThat(ofKind(all, "trajectory").estimate().get("scenario").asText())
                .isEqualTo("IIa");

        String ocean = second.table("hauls.csv", SHELF.negate()).replace(",2025-", ",2026-");
        second.send(ocean);
        all.reach(revision);
        String settings = first.write(SETTINGS.substring(0, SETTINGS.length() - 1) + ", " + across.substring(1));
        for (String kind : List.of("recruitment-series", "compare")) {
            List<Result> direct = Invocation.estimate(
                    kind, first.write(first.table("hauls.csv", SHELF)), first.write(ocean), "--settings", settings);
            assertThat(direct.get(0).status()).isEqualTo(Status.ESTIMATED);
            assertThat(Invocation.numbers(List.of(ofKind(all, kind)))).isEqualTo(Invocation.numbers(direct));
        }
        all.reach(server.set("*", Settings.DEFAULTS));
        assertThat(ofKind(all, "compare").status()).isEqualTo(Status.WITHDRAWN);
        assertThat(all.call("PUT", "/api/surveys/Y1/settings", across).body()).contains("Set them at /api/analyses");
    }

    private static Result ofKind(Ship ship, String kind) {
        return ship.results().stream()
                .filter(result -> result.kind().equals(kind))
                .findAny()
                .orElseThrow();
    }

    @Test
    void badFileIsRefusedByRowAndColumnAndNoneOfItIsStored() throws Exception {
        Ship ship = new Ship(server, "BAD", folder);
        HttpResponse<String> answer = ship.call(
                "POST",
                "/api/uploads",
                "survey,stratum,haul,length_mm,count\nBAD,A,1,30,2\nBAD,A,2,31,-3\n",
                "Content-Type",
                "text/csv");
        assertThat(answer.statusCode()).isEqualTo(422);
        assertThat(answer.headers().firstValue("Content-Type").orElseThrow()).startsWith("application/problem+json");
        assertThat(Json.read(answer.body(), ProblemDetails.class).problems())
                .extracting(Problem::row, Problem::column, Problem::value)
                .containsExactly(tuple(3L, "count", "-3"));
        assertThat(ship.call("GET", "/api/surveys/BAD/hauls", "").statusCode()).isEqualTo(404);
    }

    @Test
    void callerThatHangsUpAtAnyMomentLeavesAWholeRevisionOrNone() throws Exception {
        Random random = new Random(1);
        for (int i = 0; i < 300; i++) {
            String table = "survey,stratum,area_km2\nHASTY,A" + i + ",1\n";
            try (Socket socket = new Socket(
                    InetAddress.getLoopbackAddress(), stack.addressOf("ingest").getPort())) {
                socket.getOutputStream()
                        .write(("POST /api/uploads HTTP/1.1\r\nHost: localhost\r\nContent-Length: " + table.length()
                                        + "\r\n\r\n" + table)
                                .getBytes(UTF_8));
                LockSupport.parkNanos(random.nextInt(30_000_000));
            }
        }
        long last = new Ship(server, "HASTY", folder)
                .send("survey,stratum,area_km2\nHASTY,LAST,1\n")
                .surveys()
                .get(0)
                .revision();

        await().atMost(Duration.ofMinutes(1))
                .untilAsserted(() -> assertThat(server.changes("HASTY"))
                        .hasSizeGreaterThanOrEqualTo((int) last)
                        .hasSameSizeAs(server.records("HASTY").strata())
                        .allMatch(change -> change.upload() != null));
    }

    @Test
    void formUploadIsStreamedToListeners() throws Exception {
        Ship ship = new Ship(server, "FORM", folder);
        try (Stream<String> events = ship.events()) {
            String form =
                    "--b\r\nContent-Disposition: form-data; name=\"file\"; filename=\"h.csv\"\r\n\r\nsurvey,stratum,haul,length_mm\nFORM,A,1,30\n\r\n--b--\r\n";
            assertThat(ship.call("POST", "/api/uploads", form, "Content-Type", "multipart/form-data; boundary=b")
                            .body())
                    .contains("\"added\":1");
            assertThat(events.filter(line -> line.contains("\"kind\":\"growth\",\"survey\":\"FORM\",\"stratum\":\"A\""))
                            .findFirst()
                            .orElseThrow())
                    .contains("not_estimable");
        }
    }

    @Test
    void sendAndResultsTakeAwkwardNames() throws Exception {
        String name = "Ø'x; <b>/%?#+";
        String file = new Ship(server, name, folder).write("stratum,haul,length_mm\nA,1,30\n");
        String address = server.address().toString();
        server.set(name, Settings.parse("{\"seed\": 3}"));
        assertThat(Invocation.of("send", file, "--survey", name, "--server", address, "--wait")
                        .out())
                .contains("1 new", "not estimable");
        assertThat(Invocation.of("results", "--survey", name, "--server", address, "--json")
                        .results())
                .isNotEmpty()
                .allMatch(result ->
                        result.survey().equals(name) && result.provenance().seed() == 3);
    }

    @Test
    void unreadableEventGoesToTheDeadLettersAndTheStreamGoesOn() throws Exception {
        Map<String, Object> broker = Map.of("bootstrap.servers", stack.broker());
        try (KafkaProducer<String, String> producer =
                new KafkaProducer<>(broker, new StringSerializer(), new StringSerializer())) {
            producer.send(new ProducerRecord<>(Topics.SURVEYS, "AFTER", "{not json"))
                    .get();
        }
        Ship ship = new Ship(server, "AFTER", folder);
        ship.send("survey,stratum,haul,length_mm\nAFTER,A,1,30\n");
        assertThat(ship.results()).isNotEmpty();

        Set<String> complainers = new HashSet<>();
        try (KafkaConsumer<String, String> consumer = new KafkaConsumer<>(
                Map.of("bootstrap.servers", stack.broker(), "group.id", "test", "auto.offset.reset", "earliest"),
                new StringDeserializer(),
                new StringDeserializer())) {
            consumer.subscribe(List.of(Topics.DEAD_LETTERS));
            while (complainers.size() < 3) {
                consumer.poll(Duration.ofSeconds(1))
                        .forEach(letter -> complainers.add(letter.key() + " "
                                + CloudEvent.parse(letter.value())
                                        .dataAs(DeadLetter.class)
                                        .excerpt()));
            }
        }
        assertThat(complainers)
                .containsExactlyInAnyOrder("growth {not json", "recruitment {not json", "biomass {not json");
    }

    @Test
    void servicesDescribeThemselves() throws Exception {
        Ship ship = ship("METRICS");
        ship.send("survey,stratum,haul,length_mm\nMETRICS,A,1,30\n");
        assertThat(ship.call("GET", "/api/openapi", "").body())
                .contains("/api/uploads", "/api/surveys/{survey}/settings");
        assertThat(ship.call("GET", stack.addressOf("growth") + "/q/metrics", "")
                        .body())
                .contains("krill_fits_seconds_count");
        assertThat(ship.call("GET", stack.addressOf("growth") + "/q/health", "").statusCode())
                .isEqualTo(200);
    }

    private Ship ship(String survey) {
        server.set(survey, Settings.parse(SETTINGS));
        return new Ship(server, survey, folder);
    }
}
