package io.krillstream.echo.raw;

/** Takes what a recording holds, in the order that it was written. Pings and fixes are each in order of time, but not together. */
public interface PingSink {

    void ping(Ping ping);

    /** Takes a position. Its source is the kind of sentence and its talker, and a lower one is to be preferred. */
    void fix(int source, long ticks, double latitude, double longitude);
}
