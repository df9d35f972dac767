package io.krillstream.ingest.internal.store;

/** A survey or haul that was asked for and is not there. */
public final class NotStoredException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    NotStoredException(String message) {
        super(message);
    }
}
