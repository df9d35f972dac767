package io.krillstream.dashboard.live;

import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.subscription.MultiEmitter;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;

/** Passes changes on to everyone who is listening. */
@ApplicationScoped
public class LiveUpdates {
    // A listener that falls this far behind is cut off. It reconnects, and starts from the current state.
    private static final int MAX_BACKLOG = 2000;

    /** An event's name, and what is sent as its JSON. */
    public record Update(String name, Object data) {}

    private final Set<MultiEmitter<? super Iterable<Update>>> listeners = new CopyOnWriteArraySet<>();

    synchronized void announce(Update update) {
        listeners.forEach(listener -> listener.emit(List.of(update)));
    }

    boolean hasListeners() {
        return !listeners.isEmpty();
    }

    /**
     * The current state, then every change since the listener joined. The state is read lazily, so it may already be
     * newer than the first of those changes.
     */
    public Multi<Update> follow(Iterable<Update> state) {
        return Multi.createFrom()
                .<Iterable<Update>>emitter(
                        listener -> {
                            synchronized (this) {
                                listeners.add(listener);
                                listener.emit(state);
                            }
                            listener.onTermination(() -> listeners.remove(listener));
                        },
                        MAX_BACKLOG)
                .onItem()
                .transformToIterable(updates -> updates);
    }
}
