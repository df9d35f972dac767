package io.krillstream.cli.terminal;

/** A file or an option that the user has to mend. The message says how. */
public final class BadInputException extends RuntimeException {
    public BadInputException(String message) {
        super(message);
    }

    public BadInputException(String message, Throwable cause) {
        super(message, cause);
    }
}
