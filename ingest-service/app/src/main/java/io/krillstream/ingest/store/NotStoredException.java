package io.krillstream.ingest.store;

/** A survey or haul that was asked for and is not there. */
public final class NotStoredException extends RuntimeException {
    public NotStoredException(String message) {
        super(message);
    }

    public static void unlessWithin(String survey, long revision, long latest) {
        if (revision < 1 || revision > latest) {
            throw new NotStoredException(
                    "survey " + survey + " has no revision " + revision + ". Its latest is " + latest);
        }
    }
}
