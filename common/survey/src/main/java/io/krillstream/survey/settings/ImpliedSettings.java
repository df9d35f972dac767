package io.krillstream.survey.settings;

import com.fasterxml.jackson.databind.JsonNode;

/** A settings record in which giving one setting changes the default of another. */
public interface ImpliedSettings {
    /** A user's changes to these defaults, with the changes that they imply. */
    JsonNode withImplied(JsonNode changes);
}
