package io.krillstream.messaging.fit.store;

/** Something stored that this release cannot read. It fails its survey until a revision replaces it. */
final class UnreadableRecordException extends RuntimeException {
    UnreadableRecordException(String what, IllegalArgumentException cause) {
        super("the stored " + what + " cannot be read: " + cause.getMessage(), cause);
    }
}
