package io.krillstream.cli.sender;

import java.time.Duration;
import java.util.function.LongSupplier;

/**
 * How long a writer may pause before a file is taken to be finished.
 *
 * @param forTheEnd the wait for a file that has lost its last rows, as one that is half written has
 */
public record Patience(LongSupplier nanoTime, Duration forTheEnd) {
    /** The wait for any other loss, and for a last row with no line end. */
    static final Duration BRIEF = Duration.ofSeconds(1);

    /** A sender that is to stop once everything is sent waits less. */
    public static Patience of(boolean stopping) {
        return new Patience(System::nanoTime, Duration.ofSeconds(stopping ? 3 : 15));
    }

    long now() {
        return nanoTime.getAsLong();
    }

    boolean hasWaited(long sinceNanos, Duration wait) {
        return now() - sinceNanos >= wait.toNanos();
    }
}
