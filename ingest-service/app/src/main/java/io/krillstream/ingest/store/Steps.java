package io.krillstream.ingest.store;

import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.function.Function;

/** Steps that run one after another, as those of one session must. */
final class Steps {
    private Steps() {}

    static <T> Uni<Void> each(Iterable<T> items, Function<T, Uni<Void>> step) {
        return all(items, step).replaceWithVoid();
    }

    /** What the steps give, in order. */
    static <T, R> Uni<List<R>> all(Iterable<T> items, Function<T, Uni<R>> step) {
        return Multi.createFrom()
                .iterable(items)
                .onItem()
                .transformToUniAndConcatenate(step::apply)
                .collect()
                .asList();
    }
}
