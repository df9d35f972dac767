package io.krillstream.ingest.size;

/** A change that would take a survey past one of its limits. */
public final class SurveyTooLargeException extends RuntimeException {
    SurveyTooLargeException(String message) {
        super(message);
    }
}
