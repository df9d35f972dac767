package io.krillstream.messaging.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.krillstream.exchange.event.CloudEvent;
import io.krillstream.exchange.event.DeadLetter;
import io.krillstream.exchange.event.Topics;

/** A record on its way to a topic. */
public record Outgoing(String topic, String key, String value) {
    /** Leaves room for the key and Kafka's own framing within the broker's default limit. */
    public static final int MAX_BYTES = 1_000_000;

    public static Outgoing of(String topic, String key, CloudEvent event) {
        return new Outgoing(topic, key, event.toJson());
    }

    public static Outgoing deadLetter(String service, DeadLetter letter) {
        return of(Topics.DEAD_LETTERS, service, CloudEvent.of(service, CloudEvent.DEAD_LETTER, null, letter));
    }

    public boolean isTooLarge() {
        return value.getBytes(UTF_8).length > MAX_BYTES;
    }
}
