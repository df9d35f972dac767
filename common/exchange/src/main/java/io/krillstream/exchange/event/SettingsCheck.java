package io.krillstream.exchange.event;

import com.fasterxml.jackson.databind.JsonNode;
import org.jspecify.annotations.Nullable;

/** Ingest's question to an estimator, whether settings can be used together, and the estimator's answer. */
public sealed interface SettingsCheck {
    /** The type of an event that holds a {@link Question}. */
    String QUESTION = "io.krillstream.settings-question.v1";

    /** The type of an event that holds an {@link Answer}. */
    String ANSWER = "io.krillstream.settings-answer.v1";

    /** One section of a settings document, as the user gave it. */
    record Question(String kind, JsonNode section) implements SettingsCheck {}

    /**
     * The estimator's verdict.
     *
     * @param question the id of the question's event
     * @param refusal why the section cannot be used, or null if it can
     */
    record Answer(String question, @Nullable String refusal) implements SettingsCheck {}
}
