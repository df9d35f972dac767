package io.krillstream.echo.krill;

/** Is told which echoes were taken as krill. */
@FunctionalInterface
public interface KrillMarks {

    /** Where nobody asks, they need not be remembered. */
    KrillMarks NONE = (ping, topM, bottomM) -> {};

    void mark(long ping, double topM, double bottomM);
}
