package io.krillstream.ingest.store;

/** An upload whose id was given before, with other records. */
public final class ReusedIdException extends RuntimeException {
    ReusedIdException(String id) {
        super("upload " + id + " was made before, with other records. Give each new upload a new Idempotency-Key");
    }
}
