package io.krillstream.echo.setup;

import java.time.Instant;

/** Times as the sounder counts them, in steps of 100 ns, but from 1970. */
public final class Ticks {

    public static final long A_SECOND = 10_000_000;

    private static final long MAX_SECONDS = Long.MAX_VALUE / A_SECOND / 2;

    private Ticks() {}

    /** A time that is thousands of years away is brought nearer, so that differences cannot overflow. */
    public static long of(Instant time) {
        return Math.max(-MAX_SECONDS, Math.min(MAX_SECONDS, time.getEpochSecond())) * A_SECOND + time.getNano() / 100;
    }

    public static long ofSeconds(double seconds) {
        return Math.round(seconds * A_SECOND);
    }

    public static Instant instant(long ticks) {
        return Instant.ofEpochSecond(Math.floorDiv(ticks, A_SECOND), 100 * Math.floorMod(ticks, A_SECOND));
    }
}
