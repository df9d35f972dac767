package io.krillstream.echo.filters;

/** One filter of a sequence of pings with the same rows. It may delay pings, to see those that follow. */
public interface PingFilter {

    void push(PingColumn column);

    /** Hands on all that it holds. Nothing is pushed after this. */
    default void finish() {}
}
