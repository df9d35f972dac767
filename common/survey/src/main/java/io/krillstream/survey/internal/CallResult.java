package io.krillstream.survey.internal;

import java.util.Optional;
import java.util.function.Function;

/** What came of a guarded call: its value, or the reason for its failure in words for a user. */
public sealed interface CallResult<T> {
    /** The call gave a value. */
    record Returned<T>(T value) implements CallResult<T> {
        @Override
        public T orElse(Function<String, T> fromReason) {
            return value;
        }
    }

    /** The call failed. */
    record Failed<T>(String reason) implements CallResult<T> {
        @Override
        public T orElse(Function<String, T> fromReason) {
            return fromReason.apply(reason);
        }
    }

    /** The value, or else one that is made from the reason for the failure. */
    T orElse(Function<String, T> fromReason);

    /** The reason, if the call failed. */
    default Optional<String> failure() {
        return this instanceof Failed<T> failed ? Optional.of(failed.reason()) : Optional.empty();
    }

    default <R> CallResult<R> map(Function<T, R> next) {
        return flatMap(value -> new Returned<>(next.apply(value)));
    }

    default <R> CallResult<R> flatMap(Function<T, CallResult<R>> next) {
        return this instanceof Returned<T> returned
                ? next.apply(returned.value())
                : new Failed<>(failure().orElseThrow());
    }
}
