package io.krillstream.messaging.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElseGet;

import io.smallrye.common.annotation.Identifier;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.serialization.StringSerializer;
import org.jspecify.annotations.Nullable;

/**
 * Publishes through one idempotent producer, which is closed at its first failure. So no record overtakes one that has
 * failed, and no unsent copy piles up in an outage or arrives after a newer record.
 */
@ApplicationScoped
class OrderedPublisher implements Publisher {
    private static final Map<String, Object> IN_ORDER = Map.of(
            ProducerConfig.ACKS_CONFIG, "all",
            ProducerConfig.ENABLE_IDEMPOTENCE_CONFIG, true,
            ProducerConfig.MAX_IN_FLIGHT_REQUESTS_PER_CONNECTION, 1,
            ProducerConfig.LINGER_MS_CONFIG, 0,
            ProducerConfig.REQUEST_TIMEOUT_MS_CONFIG, 10_000,
            ProducerConfig.DELIVERY_TIMEOUT_MS_CONFIG, 120_000,
            ProducerConfig.MAX_BLOCK_MS_CONFIG, 10_000);

    private final Supplier<Producer<String, String>> producers;
    private volatile @Nullable Producer<String, String> current;

    @Inject
    OrderedPublisher(@Identifier("default-kafka-broker") Map<String, Object> broker) {
        this(() -> {
            Map<String, Object> configuration = new HashMap<>(broker);
            configuration.putAll(IN_ORDER);
            return new KafkaProducer<>(configuration, new StringSerializer(), new StringSerializer());
        });
    }

    OrderedPublisher(Supplier<Producer<String, String>> producers) {
        this.producers = producers;
    }

    @Override
    public void send(List<Outgoing> records) throws InterruptedException, ExecutionException, TimeoutException {
        send(records, () -> true);
    }

    @Override
    public synchronized void send(List<Outgoing> records, BooleanSupplier stillOurTurn)
            throws InterruptedException, ExecutionException, TimeoutException {
        if (records.isEmpty()) {
            return;
        }
        Producer<String, String> producer = requireNonNullElseGet(current, producers);
        current = producer;
        boolean confirmed = false;
        try {
            CompletableFuture<Void> outcome = start(producer, records);
            while (!isDoneWithinASecond(outcome)) {
                if (!stillOurTurn.getAsBoolean()) {
                    throw new TimeoutException("the turn to send was lost while waiting for the broker");
                }
            }
            confirmed = true;
        } finally {
            if (!confirmed) {
                discard();
            }
        }
    }

    @PreDestroy
    void discard() {
        Producer<String, String> producer = current;
        current = null;
        if (producer != null) {
            producer.close(Duration.ZERO);
        }
    }

    /** The outcome is the first failure, if there is one. */
    @SuppressWarnings("FutureReturnValueIgnored")
    private static CompletableFuture<Void> start(Producer<String, String> producer, List<Outgoing> records) {
        CompletableFuture<Void> outcome = new CompletableFuture<>();
        AtomicInteger unconfirmed = new AtomicInteger(records.size());
        try {
            for (int i = 0; i < records.size() && !outcome.isDone(); i++) {
                producer.send(addressed(records.get(i)), (stored, failure) -> {
                    if (failure != null && outcome.completeExceptionally(failure)) {
                        // Here, on the producer's own thread, this stops the records behind before they set out.
                        producer.close(Duration.ZERO);
                    } else if (failure == null && unconfirmed.decrementAndGet() == 0) {
                        outcome.complete(null);
                    }
                });
            }
        } catch (IllegalStateException | KafkaException closedOrBroken) {
            outcome.completeExceptionally(closedOrBroken);
        }
        return outcome;
    }

    private static boolean isDoneWithinASecond(CompletableFuture<Void> outcome)
            throws InterruptedException, ExecutionException {
        try {
            outcome.get(1, TimeUnit.SECONDS);
            return true;
        } catch (TimeoutException waiting) {
            return false;
        }
    }

    private static ProducerRecord<String, String> addressed(Outgoing record) {
        ProducerRecord<String, String> addressed = new ProducerRecord<>(record.topic(), record.key(), record.value());
        addressed.headers().add("content-type", "application/cloudevents+json".getBytes(UTF_8));
        return addressed;
    }
}
