package io.krillstream.echo.raw;

/** A datagram that cannot be what it says it is. */
final class DamageException extends Exception {

    DamageException(String cause) {
        super(cause);
    }

    static void unless(boolean sound, String cause) throws DamageException {
        if (!sound) {
            throw new DamageException(cause);
        }
    }

    /** NaN is within no bounds. */
    static double within(String what, double value, double least, double most) throws DamageException {
        if (!(value >= least && value <= most)) {
            throw new DamageException("its " + what + " is " + value);
        }
        return value;
    }
}
