package io.krillstream.ingest.formats;

/** The unit of a file's lengths. */
public enum LengthUnit {
    MM,
    CM
}
