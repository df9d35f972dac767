package io.krillstream.system.deep;

import static org.assertj.core.api.Assertions.assertThat;

import io.krillstream.cli.admin.DeadLetterTopic;
import io.krillstream.cli.client.Server;
import io.krillstream.cli.stack.Installation;
import io.krillstream.cli.stack.LocalStack;
import io.krillstream.exchange.event.CloudEvent;
import io.krillstream.exchange.event.Topics;
import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.survey.SurveyRecord;
import io.krillstream.survey.result.Result;
import io.krillstream.system.deep.parts.Agency;
import io.krillstream.system.support.Checkout;
import io.krillstream.system.support.Invocation;
import io.krillstream.system.support.Ship;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** A hundred faults while ships stream. The property faults.seed gives them another order and other moments. */
@Tag("deep")
class HundredFaultsIT {
    @TempDir
    Path folder;

    @Test
    @Timeout(value = 90, unit = TimeUnit.MINUTES)
    void noRecordIsLostAndTheResultsEqualThoseOfAQuietRun() throws Exception {
        Random random = new Random(Long.getLong("faults.seed", 1));
        List<Fault> faults = Fault.shuffled(random);
        assertThat(faults).hasSize(100);
        List<String> tables;
        Outcome troubled;
        try (Agency agency = new Agency("faults", folder);
                LocalStack stack = agency.services()) {
            Server server = stack.start();
            StreamingShips.prepare(server);
            try (StreamingShips ships =
                    new StreamingShips(server, Files.createDirectory(agency.logs.resolve("ship")))) {
                for (int i = 0; i < faults.size(); i++) {
                    System.out.println(Instant.now() + " fault " + (i + 1) + ": " + faults.get(i));
                    ships.send(i, faults.size());
                    Thread.sleep(random.nextInt(800));
                    faults.get(i).strike(agency, stack, ships, random);
                    stack.requireAlive();
                }
                ships.finish(stack);
                tables = ships.tables;
            }
            troubled = Outcome.of(server);
            assertThat(agency.postgres.count("select count(*) from ingest.survey_record"))
                    .as("each record once")
                    .isEqualTo(troubled.records().size());
            assertThat(agency.logs.resolve("postgres.log")).content().contains("No space left on device");
            assertTopicsAreInOrder(new DeadLetterTopic(agency.brokers.inside()));
        }

        Outcome quiet = quietRun(tables);
        assertThat(troubled.records()).isEqualTo(quiet.records());
        assertThat(troubled.results())
                .isEqualTo(quiet.results())
                .noneMatch(result -> result.contains("\"status\":\"failed\""));
        System.out.println(
                quiet.records().size() + " records, " + quiet.results().size() + " results");
    }

    private record Outcome(List<SurveyRecord> records, List<String> results) {
        static Outcome of(Server server) {
            return new Outcome(
                    Stream.of("ONE", "TWO", "THREE")
                            .flatMap(survey -> server.records(survey).records().stream())
                            .toList(),
                    Invocation.numbers(server.results(null)));
        }
    }

    private Outcome quietRun(List<String> tables) throws Exception {
        try (LocalStack stack = LocalStack.temporary(new Installation(Checkout.HOME), Agency.ESTIMATORS, Ship.QUIET)
                .shortLived()) {
            Server server = stack.start();
            StreamingShips.prepare(server);
            for (String table : tables) {
                server.upload(HttpRequest.BodyPublishers.ofString(table), "table.csv", ReadOptions.NONE);
            }
            new Ship(server, "ONE", folder).settle(Duration.ofMinutes(10), stack::requireAlive);
            return Outcome.of(server);
        }
    }

    /** A record may come twice. But no event comes before an earlier one has, and compaction would keep the newest result. */
    private static void assertTopicsAreInOrder(DeadLetterTopic topics) {
        assertThat(topics.list()).isEmpty();
        topics.read(Topics.SURVEYS).stream()
                .map(record -> CloudEvent.parse(record.value()))
                .collect(Collectors.groupingBy(CloudEvent::subject))
                .forEach((survey, events) -> assertThat(events.stream()
                                .map(event -> 1000 * event.revision() + event.part())
                                .distinct()
                                .toList())
                        .as(survey)
                        .isSorted());
        for (String kind : Agency.ESTIMATORS) {
            assertThat(topics.read(Topics.results(kind)).stream()
                            .collect(Collectors.groupingBy(
                                    ConsumerRecord::key,
                                    Collectors.mapping(
                                            record -> CloudEvent.parse(record.value())
                                                    .dataAs(Result.class)
                                                    .revision(),
                                            Collectors.toList()))))
                    .isNotEmpty()
                    .allSatisfy(
                            (key, revisions) -> assertThat(revisions).as(key).endsWith(Collections.max(revisions)));
        }
    }
}
