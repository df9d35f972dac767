package io.krillstream.messaging.fit.store;

import io.krillstream.survey.settings.Settings;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;

/**
 * The records that this process has read, so that a change costs only what it touches. All of it is checked against the
 * stored digests before each use, so it holds through a rollback, and whatever other replicas have done.
 */
@Singleton
public final class SurveyMemory {
    /** A look at the archive which found that these results across surveys still hold. */
    public record QuietLook(Settings settings, Map<String, String> inputDigests, RowVersions read) {}

    /** The latest. */
    public final AtomicReference<QuietLook> quietLook = new AtomicReference<>();

    final Recent<Map<String, RecordRows.Row>> rows = new Recent<>();
    final Recent<IntervalBlocks.Loaded> intervals = new Recent<>();
}
