package io.krillstream.ingest.settings;

import com.fasterxml.jackson.databind.JsonNode;
import io.krillstream.exchange.event.CloudEvent;
import io.krillstream.exchange.event.KindAnnouncement;
import io.krillstream.exchange.event.SettingsCheck;
import io.krillstream.exchange.event.Topics;
import io.krillstream.messaging.kafka.Outgoing;
import io.krillstream.messaging.kafka.Publisher;
import io.smallrye.common.annotation.Identifier;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.jboss.logging.Logger;

/**
 * Reads the topics when a request needs them, and not in the background. So a request sees every announcement that
 * was made before it, and ingest starts and takes files without any consumer.
 */
@ApplicationScoped
class KafkaEstimatorDirectory implements EstimatorDirectory {
    private static final Logger LOG = Logger.getLogger(KafkaEstimatorDirectory.class);

    // Longer than it takes a killed replica's partitions to pass to another.
    private static final Duration ANSWER_TIME = Duration.ofSeconds(20);
    private static final Duration BROKER_TIME = Duration.ofSeconds(5);
    private static final Duration POLL_TIME = Duration.ofMillis(100);

    private final Map<String, Object> configuration;
    private final Publisher publisher;
    private final Map<String, KindAnnouncement> lastRead = new ConcurrentHashMap<>();

    KafkaEstimatorDirectory(@Identifier("default-kafka-broker") Map<String, Object> broker, Publisher publisher) {
        this.publisher = publisher;
        this.configuration = new HashMap<>(broker);
        configuration.remove(ConsumerConfig.GROUP_ID_CONFIG);
        configuration.put(ConsumerConfig.ALLOW_AUTO_CREATE_TOPICS_CONFIG, false);
        configuration.put(ConsumerConfig.DEFAULT_API_TIMEOUT_MS_CONFIG, (int) BROKER_TIME.toMillis());
        // Closing a consumer waits for its last fetch.
        configuration.put(ConsumerConfig.FETCH_MAX_WAIT_MS_CONFIG, 10);
    }

    @Override
    public Map<String, KindAnnouncement> kinds() {
        try (Consumer<String, String> consumer = consumer()) {
            List<TopicPartition> partitions = assign(consumer, Topics.KINDS);
            consumer.seekToBeginning(partitions);
            Map<TopicPartition, Long> ends = consumer.endOffsets(partitions);
            Map<String, KindAnnouncement> latest = new HashMap<>();
            Instant deadline = Instant.now().plus(BROKER_TIME);
            while (ends.entrySet().stream().anyMatch(end -> consumer.position(end.getKey()) < end.getValue())) {
                if (Instant.now().isAfter(deadline)) {
                    throw new KafkaException("the end of the topic was not reached in time");
                }
                poll(consumer, CloudEvent.KIND, KindAnnouncement.class).forEach(kind -> latest.put(kind.kind(), kind));
            }
            lastRead.putAll(latest);
        } catch (KafkaException e) {
            LOG.warnf("Could not read %s: %s", Topics.KINDS, e);
        }
        Map<String, KindAnnouncement> withSettings = new TreeMap<>(lastRead);
        withSettings.values().removeIf(kind -> kind.defaults().isEmpty());
        return withSettings;
    }

    @Override
    public Optional<SettingsCheck.Answer> ask(String kind, JsonNode section) {
        CloudEvent question =
                CloudEvent.of("ingest", SettingsCheck.QUESTION, null, new SettingsCheck.Question(kind, section));
        Instant deadline = Instant.now().plus(ANSWER_TIME);
        try (Consumer<String, String> consumer = consumer()) {
            consumer.endOffsets(assign(consumer, Topics.SETTINGS_CHECKS)).forEach(consumer::seek);
            publisher.send(
                    List.of(Outgoing.of(Topics.SETTINGS_CHECKS, kind, question)),
                    () -> Instant.now().isBefore(deadline));
            Optional<SettingsCheck.Answer> answer = Optional.empty();
            while (answer.isEmpty() && Instant.now().isBefore(deadline)) {
                answer = poll(consumer, SettingsCheck.ANSWER, SettingsCheck.Answer.class)
                        .filter(each -> question.id().equals(each.question()))
                        .findFirst();
            }
            return answer;
        } catch (KafkaException | ExecutionException | TimeoutException e) {
            LOG.warnf("Could not ask about the settings of %s: %s", kind, e);
            return Optional.empty();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Optional.empty();
        }
    }

    private Consumer<String, String> consumer() {
        return new KafkaConsumer<>(configuration, new StringDeserializer(), new StringDeserializer());
    }

    private static List<TopicPartition> assign(Consumer<String, String> consumer, String topic) {
        List<TopicPartition> partitions = consumer.partitionsFor(topic).stream()
                .map(partition -> new TopicPartition(topic, partition.partition()))
                .toList();
        consumer.assign(partitions);
        return partitions;
    }

    /** The data of the next events of one type. */
    private static <T> Stream<T> poll(Consumer<String, String> consumer, String type, Class<T> data) {
        return StreamSupport.stream(consumer.poll(POLL_TIME).spliterator(), false)
                .flatMap(record -> {
                    try {
                        CloudEvent event = CloudEvent.parse(record.value());
                        return event.type().equals(type) ? Stream.of(event.dataAs(data)) : Stream.empty();
                    } catch (IllegalArgumentException unreadable) {
                        LOG.warnf("A record of %s is passed over: %s", record.topic(), unreadable.getMessage());
                        return Stream.empty();
                    }
                });
    }
}
