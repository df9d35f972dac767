package io.krillstream.messaging.kafka;

import io.krillstream.exchange.event.CloudEvent;
import io.krillstream.exchange.event.DeadLetter;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.Startup;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.jboss.logging.Logger;

/** Reads records, and sets aside those that cannot be read or acted on, so that the stream goes on. */
@Startup
@ApplicationScoped
public class DeadLetters {
    private static final Logger LOG = Logger.getLogger(DeadLetters.class);

    private final String service;
    private final Publisher publisher;
    private final MeterRegistry metrics;

    public DeadLetters(MessagingConfig config, Publisher publisher, MeterRegistry metrics) {
        this.service = config.service();
        this.publisher = publisher;
        this.metrics = metrics;
        // A counter that first appears at 1 shows no increase.
        metrics.counter("krill.dead.letters");
    }

    /** What {@code reader} makes of a record's event. It throws {@link IllegalArgumentException} if it cannot. */
    public <T> Optional<T> read(ConsumerRecord<String, String> record, Function<CloudEvent, Optional<T>> reader) {
        try {
            return reader.apply(CloudEvent.parse(record.value()));
        } catch (IllegalArgumentException unreadable) {
            setAside(List.of(record), String.valueOf(unreadable.getMessage()));
            return Optional.empty();
        }
    }

    /**
     * Does the work that some records ask for, and sets them aside if a defect stops it. Whatever this method throws
     * stops the channel, with the records unacknowledged and the service unhealthy.
     */
    public void actOn(List<ConsumerRecord<String, String>> records, Runnable work) {
        Defects.failureOf("acting on the record", work).ifPresent(reason -> setAside(records, reason));
    }

    /** The record itself, or a dead letter in its place if the broker would never take it. */
    public Outgoing sendable(Outgoing record) {
        return record.isTooLarge()
                ? letter(new DeadLetter(record.topic(), null, null, "larger than 1 MB", record.value()))
                : record;
    }

    /** Publishes records as dead letters, which an operator can replay once the cause has been mended. */
    public void setAside(List<ConsumerRecord<String, String>> records, String reason) {
        List<Outgoing> letters = records.stream()
                .map(record -> letter(
                        new DeadLetter(record.topic(), record.partition(), record.offset(), reason, record.value())))
                .toList();
        Outages.outlast("send a dead letter", () -> publisher.send(letters));
    }

    private Outgoing letter(DeadLetter letter) {
        LOG.warnf("Dead letter from %s, partition %s, offset %s", letter.topic(), letter.partition(), letter.offset());
        metrics.counter("krill.dead.letters").increment();
        return Outgoing.deadLetter(service, letter);
    }
}
