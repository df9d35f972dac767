package io.krillstream.echo.raw;

/** Receives pings and fixes in file order. Each is in time order, but the two are not merged by time. */
public interface PingSink {

    void ping(Ping ping);

    /** Takes a position. Its source is the kind of sentence and its talker, and a lower one is to be preferred. */
    default void fix(int source, long ticks, double latitude, double longitude) {}
}
