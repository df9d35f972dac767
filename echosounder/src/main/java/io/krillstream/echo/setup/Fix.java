package io.krillstream.echo.setup;

/** A position from a track table, with its time in UTC. */
public record Fix(long ticks, double latitude, double longitude) {}
