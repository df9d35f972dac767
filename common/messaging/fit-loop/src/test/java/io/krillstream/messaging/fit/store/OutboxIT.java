package io.krillstream.messaging.fit.store;

import static org.assertj.core.api.Assertions.assertThat;

import io.krillstream.messaging.fit.simulated.TestDatabase;
import io.krillstream.messaging.kafka.DeadLetters;
import io.krillstream.messaging.kafka.MessagingConfig;
import io.krillstream.messaging.kafka.Outgoing;
import io.krillstream.messaging.kafka.Publisher;
import io.krillstream.messaging.outbox.Database;
import io.krillstream.messaging.outbox.OutboxRelay;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.sql.SQLException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Queue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The relay's SQL. It is tested in this module so that one PostgreSQL serves both. */
class OutboxIT {
    private record Config(String service, Optional<String> estimator, int partitions) implements MessagingConfig {
        @Override
        public OptionalInt replicas() {
            return OptionalInt.empty();
        }
    }

    private static final List<Outgoing> RECORDS =
            List.of(new Outgoing("topic", "b", "first"), new Outgoing("topic", "a", "second"));

    private final Queue<Exception> brokerFailures = new ArrayDeque<>();
    private final List<Outgoing> confirmed = new ArrayList<>();
    private OutboxRelay relay;

    @BeforeEach
    void fillTheOutbox() throws SQLException {
        Database database = TestDatabase.empty().database();
        Publisher broker = records -> {
            if (!brokerFailures.isEmpty()) {
                throw new ExecutionException(brokerFailures.remove());
            }
            confirmed.addAll(records);
        };
        MeterRegistry metrics = new SimpleMeterRegistry();
        DeadLetters deadLetters = new DeadLetters(new Config("test", Optional.empty(), 1), broker, metrics);
        relay = new OutboxRelay(database, broker, deadLetters, metrics);
        database.useTransaction("fill", handle -> relay.enqueue(handle, RECORDS));
    }

    @Test
    void recordsOutlastAnOutageOfTheBrokerAndGoOnceInOrder() {
        brokerFailures.add(new TimeoutException());

        assertThat(relay.sendSome()).isEqualTo(2);
        assertThat(relay.sendSome()).isZero();
        assertThat(confirmed).isEqualTo(RECORDS);
    }

    @Test
    void defectKeepsTheRecordsAndShowsUntilTheyHaveGone() {
        brokerFailures.add(new IllegalStateException("a bug"));

        assertThat(relay.sendSome()).isZero();
        assertThat(relay.readiness().call().getStatus()).isEqualTo(HealthCheckResponse.Status.DOWN);

        relay.sendSome();
        assertThat(confirmed).isEqualTo(RECORDS);
        assertThat(relay.readiness().call().getStatus()).isEqualTo(HealthCheckResponse.Status.UP);
    }
}
