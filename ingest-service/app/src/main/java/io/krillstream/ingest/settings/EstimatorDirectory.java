package io.krillstream.ingest.settings;

import com.fasterxml.jackson.databind.JsonNode;
import io.krillstream.exchange.event.KindAnnouncement;
import io.krillstream.exchange.event.SettingsCheck;
import java.util.Map;
import java.util.Optional;

/** What ingest can learn from the estimators. Both methods wait for the broker. */
public interface EstimatorDirectory {
    /** The latest announcement of each kind that has settings. While the broker is away, those that were last read. */
    Map<String, KindAnnouncement> kinds();

    /** Asks a kind's estimator about a section. Empty if no answer comes in time. */
    Optional<SettingsCheck.Answer> ask(String kind, JsonNode section);
}
