package io.krillstream.echo.filters;

/** One step for the columns of one stretch, which all have the same rows. It may hold some back, to see those that follow. */
public interface PingFilter {

    void push(PingColumn column);

    /** Hands on all that it holds. Nothing is pushed after this. */
    void finish();
}
