package io.krillstream.ingest.size;

/** A change that would take a survey past one of its limits. */
public final class SurveyTooLargeException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    SurveyTooLargeException(String message) {
        super(message);
    }
}
