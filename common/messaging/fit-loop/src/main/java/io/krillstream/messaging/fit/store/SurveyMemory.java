package io.krillstream.messaging.fit.store;

import io.krillstream.survey.settings.Settings;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;

/**
 * The records that this process has read, so that a change costs only what it touches. They are checked against the
 * stored digests before each use, so a rollback or another replica cannot make them stale.
 */
@Singleton
public final class SurveyMemory {
    /** A reading of the archive that changed no result across surveys. */
    public record UnchangedReading(Settings settings, Map<String, String> inputDigests, RowVersions read) {}

    public final AtomicReference<UnchangedReading> lastUnchanged = new AtomicReference<>();

    final SurveyCache<Map<String, RecordRows.Row>> rows = new SurveyCache<>();
    final SurveyCache<IntervalBlocks.Loaded> intervals = new SurveyCache<>();
}
