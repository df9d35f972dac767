package io.krillstream.messaging.internal.kafka;

import io.krillstream.survey.event.CloudEvent;
import io.krillstream.survey.event.DeadLetter;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;

/** Reads records, and sets aside those that cannot be read so that the stream goes on. */
@io.quarkus.runtime.Startup
@ApplicationScoped
public class DeadLetters {
    private static final Logger LOG = Logger.getLogger(DeadLetters.class);

    private final String service;
    private final Publisher publisher;
    private final MeterRegistry metrics;

    DeadLetters(@ConfigProperty(name = "krill.service") String service, Publisher publisher, MeterRegistry metrics) {
        this.service = service;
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
            Outgoing letter = letter(new DeadLetter(
                    record.topic(),
                    record.partition(),
                    record.offset(),
                    String.valueOf(unreadable.getMessage()),
                    record.value()));
            Outages.outlast("send a dead letter", () -> publisher.send(List.of(letter)));
            return Optional.empty();
        }
    }

    /** The record itself, or a dead letter in its place if the broker would never take it. */
    public Outgoing sendable(Outgoing record) {
        return record.isTooLarge()
                ? letter(new DeadLetter(record.topic(), null, null, "larger than 1 MB", record.value()))
                : record;
    }

    private Outgoing letter(DeadLetter letter) {
        LOG.warnf("Dead letter from %s, partition %s, offset %s", letter.topic(), letter.partition(), letter.offset());
        metrics.counter("krill.dead.letters").increment();
        return Outgoing.deadLetter(service, letter);
    }
}
