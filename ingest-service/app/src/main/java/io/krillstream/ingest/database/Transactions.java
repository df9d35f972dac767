package io.krillstream.ingest.database;

import io.quarkus.vertx.core.runtime.context.VertxContextSafetyToggle;
import io.smallrye.common.vertx.VertxContext;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import jakarta.inject.Singleton;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Function;
import org.hibernate.reactive.mutiny.Mutiny;

/**
 * Runs work in a transaction, on the caller's worker thread. A client that hangs up does not interrupt that thread, so
 * a transaction is never cancelled while a statement is on its way.
 */
@Singleton
public record Transactions(Mutiny.SessionFactory sessions, Vertx vertx) {

    /** Commits if the work returns, and rolls back if it throws. */
    public <T> T run(Function<Session, T> work) {
        Context context = VertxContext.createNewDuplicatedContext(vertx.getOrCreateContext());
        VertxContextSafetyToggle.setContextSafe(context, true);
        Executor eventLoop = task -> context.runOnContext(now -> task.run());
        CompletableFuture<Session> opened = new CompletableFuture<>();
        CompletableFuture<T> worked = new CompletableFuture<>();
        CompletableFuture<T> ended = Uni.createFrom()
                .deferred(() -> sessions.withStatelessTransaction(hibernate -> {
                    opened.complete(new Session(hibernate, eventLoop));
                    return Uni.createFrom().completionStage(worked).emitOn(eventLoop);
                }))
                .onFailure()
                .invoke(opened::completeExceptionally)
                .runSubscriptionOn(eventLoop)
                .subscribeAsCompletionStage();
        worked.completeAsync(() -> work.apply(opened.join()), Runnable::run);
        return Uni.createFrom().completionStage(ended).await().indefinitely();
    }
}
