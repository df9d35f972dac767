package io.krillstream.messaging.kafka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeoutException;
import org.apache.kafka.clients.producer.MockProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.errors.NotEnoughReplicasException;
import org.apache.kafka.common.serialization.StringSerializer;
import org.junit.jupiter.api.Test;

class OrderedPublisherTest {
    private static final List<Outgoing> RECORDS =
            List.of(new Outgoing("topic", "key", "older"), new Outgoing("topic", "key", "newer"));

    private final List<MockProducer<String, String>> producers = new ArrayList<>();
    private boolean brokerAnswers;
    private final OrderedPublisher publisher = new OrderedPublisher(() -> {
        producers.add(new MockProducer<>(brokerAnswers, null, new StringSerializer(), new StringSerializer()));
        return producers.get(producers.size() - 1);
    });

    @Test
    void oneProducerServesForAsLongAsAllGoesWell() throws Exception {
        brokerAnswers = true;

        publisher.send(RECORDS);
        publisher.send(RECORDS);

        assertThat(producers).hasSize(1);
        assertThat(producers.get(0).history())
                .extracting(ProducerRecord::value)
                .containsExactly("older", "newer", "older", "newer");
    }

    @Test
    void firstFailureClosesTheProducerAtOnceAndTheNextTryHasANewOne() throws Exception {
        assertThatThrownBy(() -> publisher.send(RECORDS, () -> {
                    producers.get(0).errorNext(new NotEnoughReplicasException("1 of 2"));
                    assertThat(producers.get(0).closed())
                            .as("before the newer record can go")
                            .isTrue();
                    return true;
                }))
                .hasCauseInstanceOf(NotEnoughReplicasException.class);

        brokerAnswers = true;
        publisher.send(RECORDS);

        assertThat(producers.get(1).history()).extracting(ProducerRecord::value).containsExactly("older", "newer");
    }

    @Test
    void recordsAreDroppedOnceAnotherReplicaMayHaveSentThem() {
        assertThatExceptionOfType(TimeoutException.class).isThrownBy(() -> publisher.send(RECORDS, () -> false));

        assertThat(producers.get(0).closed()).isTrue();
    }
}
