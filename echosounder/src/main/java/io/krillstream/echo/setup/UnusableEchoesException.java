package io.krillstream.echo.setup;

/** A recording, calibration or line that cannot be used as it is. The message names the file and says why. */
public final class UnusableEchoesException extends RuntimeException {

    public UnusableEchoesException(String message) {
        super(message);
    }
}
