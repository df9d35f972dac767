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
class DatabaseTest {
    private final List<String> calls = new ArrayList<>();
    private final Map<String, Exception> failOnce = new HashMap<>();
    private final Database database = new Database(noting(DataSource.class, noting(Connection.class, null)));
    private boolean autoCommit = true;

    @Test
    void bugIsRolledBackAndNotTriedAgain() {
        assertThatIllegalStateException()
                .isThrownBy(() -> database.inTransaction("work", handle -> {
                    throw new IllegalStateException("a bug");
                }));

        assertThat(calls).containsExactly("getConnection", "begin", "rollback", "autoCommit", "close");
    }

    @Test
    void commitThatIsLostStartsAgainOnANewConnection() {
        failOnce.put("commit", new SQLException("the connection broke", "08006"));

        database.inTransaction("work", handle -> calls.add("work"));

        assertThat(String.join(" ", calls))
                .isEqualTo("getConnection begin work commit rollback autoCommit close"
                        + " getConnection begin work commit autoCommit close");
    }

    @Test
    void anyFailureToConnectIsAnOutage() {
        failOnce.put("getConnection", new IllegalStateException("the pool is not ready"));

        database.inTransaction("work", handle -> calls.add("work"));

        assertThat(calls)
                .containsExactly("getConnection", "getConnection", "begin", "work", "commit", "autoCommit", "close");
    }

    @Test
    void interruptedWorkIsNotCommitted() {
        assertThatRuntimeException()
                .isThrownBy(() -> database.inTransaction("work", handle -> {
                    Thread.currentThread().interrupt();
                    return true;
                }));

        assertThat(Thread.interrupted()).isTrue();
        assertThat(calls).containsExactly("getConnection", "begin", "rollback", "autoCommit", "close");
    }

    private <T> T noting(Class<T> type, Object answer) {
        return type.cast(Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {type}, (proxy, method, arguments) -> {
                    switch (method.getName()) {
                        case "getAutoCommit" -> {
                            return autoCommit;
                        }
                        case "isClosed" -> {
                            return false;
                        }
                        case "hashCode" -> {
                            return 0;
                        }
                        case "setAutoCommit" -> {
                            autoCommit = (Boolean) arguments[0];
                            calls.add(autoCommit ? "autoCommit" : "begin");
                        }
                        default -> calls.add(method.getName());
                    }
                    Exception failure = failOnce.remove(method.getName());
                    if (failure != null) {
                        throw failure;
                    }
                    return answer;
                }));
    }
}
