package io.krillstream.survey.settings;

/** Settings that cannot be used. The message names the setting and the cause. */
public final class InvalidSettingsException extends IllegalArgumentException {
    public InvalidSettingsException(String message) {
        super(message);
    }

    public InvalidSettingsException(String message, Throwable cause) {
        super(message, cause);
    }
}
