package io.krillstream.echo.krill;

/** Receives the echoes that were taken as krill. */
@FunctionalInterface
public interface KrillMarks {

    /** Discards the marks. */
    KrillMarks NONE = (ping, topM, bottomM) -> {};

    void mark(long ping, double topM, double bottomM);
}
