package io.krillstream.echo.raw;

/** Receives pings and fixes in file order. Each is in time order, but the two are not merged by time. */
public interface PingSink {

    void ping(Ping ping);

    /** Takes a position. Its source is the kind of sentence and its talker, and a lower one is to be preferred. */
    default void fix(int source, long ticks, double latitude, double longitude) {}

    /**
     * Takes the UTC that a sentence states.
     *
     * @param utc from 1970 if it is {@code dated}, and otherwise from midnight
     */
    default void time(int source, long ticks, long utc, boolean dated) {}
}
