package io.krillstream.echo.filters;

/** Where a ping's seabed came from. */
public enum SeabedSource {
    LINE,
    SOUNDER,
    PICKED,
    NONE
}
