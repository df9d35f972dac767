package io.krillstream.ingest.database;

import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.Function;
import org.hibernate.reactive.mutiny.Mutiny;
import org.jspecify.annotations.Nullable;

/** An open transaction. Each statement runs on the event loop that owns the session, while the caller waits. */
public record Session(Mutiny.StatelessSession hibernate, Executor eventLoop) {
    /** The rows of a query, whose parameters are ?1, ?2 and so on. */
    public <T> List<T> list(Class<T> row, String sql, @Nullable Object... values) {
        return call(
                session -> bound(session.createNativeQuery(sql, row), values).getResultList());
    }

    /** Returns the number of rows that it changed. */
    public int execute(String sql, @Nullable Object... values) {
        return call(session -> {
            Mutiny.Query<?> statement = session.createNativeQuery(sql);
            bound(statement, values);
            return statement.executeUpdate();
        });
    }

    public void rollBackAtTheEnd() {
        call(session -> Uni.createFrom()
                .voidItem()
                .invoke(() -> session.currentTransaction().markForRollback()));
    }

    public <T> T call(Function<Mutiny.StatelessSession, Uni<T>> step) {
        return Uni.createFrom()
                .deferred(() -> step.apply(hibernate))
                .runSubscriptionOn(eventLoop)
                .await()
                .indefinitely();
    }

    private static <T> Mutiny.SelectionQuery<T> bound(Mutiny.SelectionQuery<T> query, @Nullable Object[] values) {
        for (int i = 0; i < values.length; i++) {
            query.setParameter(i + 1, values[i]);
        }
        return query;
    }
}
