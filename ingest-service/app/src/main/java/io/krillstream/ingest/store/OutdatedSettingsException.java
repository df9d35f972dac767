package io.krillstream.ingest.store;

/** Settings were sent on condition that the stored ones are of a version that they no longer are. */
public final class OutdatedSettingsException extends RuntimeException {
    OutdatedSettingsException() {
        super(
                "the settings have changed since they were read. Nothing was stored. Read them again, and repeat your change");
    }
}
