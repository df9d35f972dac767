package io.krillstream.messaging.kafka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatRuntimeException;

import io.krillstream.exchange.event.CloudEvent;
import io.krillstream.exchange.event.DeadLetter;
import io.krillstream.exchange.event.Topics;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.junit.jupiter.api.Test;

class DeadLettersTest {
    private record Config(String service, Optional<String> estimator, int partitions) implements MessagingConfig {
        @Override
        public OptionalInt replicas() {
            return OptionalInt.empty();
        }
    }

    private static final ConsumerRecord<String, String> RECORD = new ConsumerRecord<>("topic", 2, 7, "key", "not JSON");

    private final List<Outgoing> sent = new ArrayList<>();
    private final AtomicInteger attempts = new AtomicInteger();
    private final DeadLetters deadLetters =
            new DeadLetters(new Config("growth", Optional.empty(), 1), sent::addAll, new SimpleMeterRegistry());

    @Test
    void unreadableRecordIsSetAsideWithItsPlace() {
        assertThat(deadLetters.read(RECORD, Optional::of)).isEmpty();

        assertThat(sent).extracting(Outgoing::topic).containsExactly(Topics.DEAD_LETTERS);
        assertThat(letter(sent.get(0)))
                .extracting(DeadLetter::topic, DeadLetter::partition, DeadLetter::offset, DeadLetter::excerpt)
                .containsExactly("topic", 2, 7L, "not JSON");
    }

    @Test
    void outageIsOutlastedAndNothingIsSetAside() {
        actOnRecord(new SQLException("restarting", "57P03"));

        assertThat(attempts).hasValue(2);
        assertThat(sent).isEmpty();
    }

    @Test
    void defectIsTriedOnceAndItsReasonQuotesNoRow() {
        actOnRecord(new SQLException("violates a constraint\nFailing row contains (secret)", "23514"));

        assertThat(attempts).hasValue(1);
        assertThat(letter(sent.get(0)).reason()).endsWith("violates a constraint");
    }

    @Test
    void shutdownIsThrownSoThatTheRecordComesAgain() {
        assertThatRuntimeException().isThrownBy(() -> actOnRecord(new InterruptedException()));

        assertThat(Thread.interrupted()).isTrue();
        assertThat(sent).isEmpty();
    }

    @Test
    void recordOverAMegabyteInBytesIsReplacedByALetterThatFits() {
        Outgoing atTheLimit = new Outgoing("topic", "key", "é".repeat(500_000));
        Outgoing replaced = deadLetters.sendable(new Outgoing("topic", "key", atTheLimit.value() + "e"));

        assertThat(deadLetters.sendable(atTheLimit)).isSameAs(atTheLimit);
        assertThat(replaced.topic()).isEqualTo(Topics.DEAD_LETTERS);
        assertThat(replaced.isTooLarge()).isFalse();
    }

    private void actOnRecord(Exception firstFailure) {
        deadLetters.actOn(
                List.of(RECORD),
                () -> Outages.outlast("work", () -> {
                    if (attempts.incrementAndGet() == 1) {
                        throw firstFailure;
                    }
                }));
    }

    private static DeadLetter letter(Outgoing record) {
        return CloudEvent.parse(record.value()).dataAs(DeadLetter.class);
    }
}
