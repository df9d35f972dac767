package io.krillstream.dashboard;

import io.krillstream.exchange.event.CloudEvent;
import io.krillstream.exchange.event.Topics;
import io.krillstream.messaging.kafka.Outgoing;
import io.krillstream.messaging.kafka.Publisher;
import io.krillstream.survey.internal.Json;
import io.krillstream.survey.result.Result;
import io.quarkus.test.Mock;
import io.smallrye.reactive.messaging.memory.InMemoryConnector;
import jakarta.enterprise.inject.Any;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.MockAdminClient;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.common.TopicPartition;
import org.eclipse.microprofile.reactive.messaging.Message;

/** Stands in for Kafka: it answers the admin client, feeds the consumer, and keeps what the service publishes. */
@Singleton
public class FakeBroker {
    public static final TopicPartition RESULTS = new TopicPartition(Topics.results("growth"), 0);

    public final List<Outgoing> published = new CopyOnWriteArrayList<>();

    private final MockAdminClient admin = MockAdminClient.create().numBrokers(1).build();
    private final InMemoryConnector connector;
    private long nextOffset;

    FakeBroker(@Any InMemoryConnector connector) {
        this.connector = connector;
        List<String> topics = List.of(RESULTS.topic(), Topics.PROGRESS, Topics.HISTORY, Topics.KINDS);
        for (String topic : topics) {
            admin.createTopics(List.of(new NewTopic(topic, 1, (short) 1).configs(Map.of())));
            admin.updateBeginningOffsets(Map.of(new TopicPartition(topic, 0), 0L));
            admin.updateEndOffsets(Map.of(new TopicPartition(topic, 0), 0L));
        }
    }

    @Produces
    @Mock
    @Singleton
    Admin admin() {
        return admin;
    }

    @Produces
    @Mock
    @Singleton
    Publisher publisher() {
        return published::addAll;
    }

    /** A growth result whose one headline is its revision. */
    public static Result growth(String survey, long revision) {
        return result("growth", survey, revision, "{\"headline\": {\"lengthMm\": 35}}");
    }

    public static Result result(String kind, String survey, long revision, String estimate) {
        return Json.read("""
                {"kind": "%s", "survey": %s, "status": "estimated", "revision": %d, "stage": "final",
                 "headlines": [{"name": "incrementMm", "label": "increment", "value": %d, "unit": "mm"}],
                 "estimate": %s, "warnings": [], "settings": {"level": 0.9},
                 "provenance": {"inputDigest": "digest", "seed": 1, "version": "test"}}""".formatted(kind, Json.write(survey), revision, revision, estimate), Result.class);
    }

    /** Has the admin client report one more record than has been delivered. */
    public void holdOneRecord() {
        admin.updateEndOffsets(Map.of(RESULTS, nextOffset + 1));
    }

    public void deliver(Result result) {
        deliver(CloudEvent.RESULT, result);
    }

    public void deliver(String type, Object data) {
        deliverText(CloudEvent.of("growth", type, null, data).toJson());
    }

    /** Returns once the consumer has acknowledged the record. */
    public void deliverText(String value) {
        ConsumerRecord<String, String> record =
                new ConsumerRecord<>(RESULTS.topic(), RESULTS.partition(), nextOffset++, "key", value);
        CompletableFuture<Void> acknowledged = new CompletableFuture<>();
        connector
                .source("results")
                .send(Message.of(new ConsumerRecords<>(Map.of(RESULTS, List.of(record)), Map.of()), () -> {
                    acknowledged.complete(null);
                    return acknowledged;
                }));
        acknowledged.orTimeout(20, TimeUnit.SECONDS).join();
    }
}
