package io.krillstream.messaging.outbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatRuntimeException;

import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;

/** When a transaction commits, rolls back and starts again, on a pool that only notes its calls. */
class TransactionTest {
    private final List<String> calls = new ArrayList<>();
    private final Map<String, Exception> failOnce = new HashMap<>();
    private final DataSource pool = noting(DataSource.class, noting(Connection.class, null));

    @Test
    void bugIsRolledBackAndNotTriedAgain() {
        assertThatIllegalStateException()
                .isThrownBy(() -> Transaction.run(pool, "work", transaction -> {
                    throw new IllegalStateException("a bug");
                }));

        assertThat(calls).containsExactly("getConnection", "setAutoCommit", "rollback", "close");
    }

    @Test
    void commitThatIsLostStartsAgainOnANewConnection() {
        failOnce.put("commit", new SQLException("the connection broke", "08006"));

        Transaction.run(pool, "work", transaction -> calls.add("work"));

        assertThat(String.join(" ", calls))
                .isEqualTo("getConnection setAutoCommit work commit rollback close"
                        + " getConnection setAutoCommit work commit close");
    }

    @Test
    void anyFailureToConnectIsAnOutage() {
        failOnce.put("getConnection", new IllegalStateException("the pool is not ready"));

        Transaction.run(pool, "work", transaction -> calls.add("work"));

        assertThat(calls).containsExactly("getConnection", "getConnection", "setAutoCommit", "work", "commit", "close");
    }

    @Test
    void interruptedWorkIsNotCommitted() {
        assertThatRuntimeException()
                .isThrownBy(() -> Transaction.run(pool, "work", transaction -> {
                    Thread.currentThread().interrupt();
                    return true;
                }));

        assertThat(Thread.interrupted()).isTrue();
        assertThat(calls).containsExactly("getConnection", "setAutoCommit", "rollback", "close");
    }

    private <T> T noting(Class<T> type, Object answer) {
        return type.cast(Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {type}, (proxy, method, arguments) -> {
                    calls.add(method.getName());
                    Exception failure = failOnce.remove(method.getName());
                    if (failure != null) {
                        throw failure;
                    }
                    return answer;
                }));
    }
}
