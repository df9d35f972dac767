package io.krillstream.cli.terminal;

/** A failure that is not the input's fault, with a message for the user. */
public final class CommandException extends RuntimeException {
    public CommandException(String message) {
        super(message);
    }

    public CommandException(String message, Throwable cause) {
        super(message, cause);
    }
}
