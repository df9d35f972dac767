package io.krillstream.messaging.kafka;

import static org.assertj.core.api.Assertions.assertThat;

import dev.failsafe.FailsafeException;
import java.sql.SQLException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.InvalidTopicException;
import org.apache.kafka.common.errors.NotEnoughReplicasException;
import org.apache.kafka.common.errors.TopicAuthorizationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FailureKindTest {
    @ParameterizedTest(name = "{2}")
    @CsvSource(textBlock = """
            57P01, OUTAGE,  the server is shutting down
            57P03, OUTAGE,  the server is starting up
            08006, OUTAGE,  the connection broke
            53100, OUTAGE,  the disk is full
            53300, OUTAGE,  too many connections
            40P01, OUTAGE,  a deadlock
            40001, OUTAGE,  a serialisation failure
            25006, OUTAGE,  a standby after a failover
                 , OUTAGE,  the pool timed out
            28P01, REFUSAL, a wrong password
            42501, REFUSAL, a missing grant
            42P01, REFUSAL, a dropped schema
            54000, REFUSAL, writes stopped to avoid transaction wraparound
            0A000, REFUSAL, a cached plan outdated by a migration
            XX001, REFUSAL, a damaged page
            99999, REFUSAL, a state that we have never heard of
            22021, DEFECT,  a zero byte in text
            23514, DEFECT,  a check constraint
            42703, DEFECT,  no such column
            """)
    void sqlErrorIsADefectOnlyIfTheStatementOrItsValuesAreAtFault(String state, FailureKind kind, String meaning) {
        assertThat(FailureKind.of(new FailsafeException(new SQLException(meaning, state))))
                .isEqualTo(kind);
    }

    @Test
    void brokerIsWaitedForUnlessTheTopicCannotExist() {
        assertThat(ofSend(new NotEnoughReplicasException("1 of 2"))).isEqualTo(FailureKind.OUTAGE);
        assertThat(ofSend(new TimeoutException())).isEqualTo(FailureKind.OUTAGE);
        assertThat(ofSend(new TopicAuthorizationException("no"))).isEqualTo(FailureKind.REFUSAL);
        assertThat(ofSend(new KafkaException("no resolvable address"))).isEqualTo(FailureKind.REFUSAL);
        assertThat(ofSend(new InvalidTopicException("a b"))).isEqualTo(FailureKind.DEFECT);
    }

    @Test
    void failedRollbackShowsThatAnApparentBugMayBeAnOutage() {
        RuntimeException failure = new IllegalStateException();
        assertThat(FailureKind.of(failure)).isEqualTo(FailureKind.DEFECT);

        failure.addSuppressed(new SQLException("closed", "08003"));
        assertThat(FailureKind.of(failure)).isEqualTo(FailureKind.OUTAGE);
    }

    @Test
    void interruptionOutranksTheOutageThatItCauses() {
        assertThat(FailureKind.of(new SQLException("no connection", "08001", new InterruptedException())))
                .isEqualTo(FailureKind.STOPPING);
    }

    private static FailureKind ofSend(Exception cause) {
        return FailureKind.of(new ExecutionException(cause));
    }
}
