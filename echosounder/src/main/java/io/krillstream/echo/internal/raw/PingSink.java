package io.krillstream.echo.internal.raw;

/** Takes what a recording holds, in the order that it was written. Pings and fixes are each in order of time, but not together. */
public interface PingSink {

    void ping(Ping ping);

    /** @param source the kind of sentence and its talker. A lower one is to be preferred */
    void fix(int source, long ticks, double latitude, double longitude);
}
