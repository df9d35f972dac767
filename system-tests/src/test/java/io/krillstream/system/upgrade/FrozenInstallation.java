package io.krillstream.system.upgrade;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.krillstream.cli.stack.LocalStack;
import io.krillstream.exchange.event.Topics;
import io.krillstream.survey.internal.Json;
import io.krillstream.system.support.FrozenJson;
import io.krillstream.system.support.Ship;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.stream.Collectors;
import java.util.zip.GZIPInputStream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.StringSerializer;

/** What a release's data folder held, as src/test/sh/freeze-installation.sh wrote it down. */
record FrozenInstallation(Path folder, List<String> estimators) {
    private static final int PARTITIONS = 2;

    /** What the release answered to a GET. */
    record Answer(String route, JsonNode answer) {
        /** The dashboard may still be reading its topics. */
        void assertGivenBy(Ship ship) {
            await(route)
                    .atMost(Duration.ofSeconds(30))
                    .untilAsserted(() -> new FrozenJson(answer)
                            .assertKeptIn(Json.read(ship.call("GET", route, "").body(), JsonNode.class)));
        }
    }

    private record TopicRecord(String topic, int partition, String key, String payload) {}

    List<Answer> answers() throws IOException {
        return lines("answers.jsonl.gz", Answer.class);
    }

    String databaseDump() throws IOException {
        return text("database.sql.gz");
    }

    /** Puts every record back in its partition, and marks it as read by its estimator, as after an orderly stop. */
    void restoreTopics(String broker) throws IOException, InterruptedException, ExecutionException {
        List<TopicRecord> records = lines("topics.jsonl.gz", TopicRecord.class);
        Map<String, Object> address = Map.of("bootstrap.servers", broker);
        try (Admin admin = Admin.create(address);
                KafkaProducer<String, String> producer =
                        new KafkaProducer<>(address, new StringSerializer(), new StringSerializer())) {
            List<NewTopic> topics = records.stream()
                    .map(TopicRecord::topic)
                    .distinct()
                    .map(name -> new NewTopic(name, PARTITIONS, (short) 1))
                    .toList();
            admin.createTopics(topics).all().get();

            Map<TopicPartition, OffsetAndMetadata> ends = new HashMap<>();
            for (TopicRecord each : records) {
                RecordMetadata sent = producer.send(
                                new ProducerRecord<>(each.topic(), each.partition(), each.key(), each.payload()))
                        .get();
                ends.put(new TopicPartition(sent.topic(), sent.partition()), new OffsetAndMetadata(sent.offset() + 1));
            }
            for (String kind : estimators) {
                admin.alterConsumerGroupOffsets("krill." + kind + ".projection", ofTopic(Topics.SURVEYS, ends))
                        .all()
                        .get();
                admin.alterConsumerGroupOffsets("krill." + kind + ".work", ofTopic(Topics.work(kind), ends))
                        .all()
                        .get();
            }
        }
    }

    /** Returns the address of a new database that holds the dump. */
    static String restore(LocalStack servers, String name, String dump) throws SQLException {
        String database = servers.database().replaceFirst("/postgres$", "/" + name);
        execute(servers.database(), "create database " + name);
        execute(database, dump);
        return database;
    }

    static void execute(String database, String statements) throws SQLException {
        try (Connection connection = DriverManager.getConnection("jdbc:" + database, "postgres", "")) {
            connection.createStatement().execute(statements);
        }
    }

    private static Map<TopicPartition, OffsetAndMetadata> ofTopic(
            String topic, Map<TopicPartition, OffsetAndMetadata> offsets) {
        return offsets.entrySet().stream()
                .filter(offset -> offset.getKey().topic().equals(topic))
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    private <T> List<T> lines(String file, Class<T> type) throws IOException {
        return text(file).lines().map(line -> Json.read(line, type)).toList();
    }

    private String text(String file) throws IOException {
        try (InputStream in = new GZIPInputStream(Files.newInputStream(folder.resolve(file)))) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }
}
