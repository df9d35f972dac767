package io.krillstream.messaging.fit.store;

import io.krillstream.exchange.event.RecordKind;
import io.krillstream.survey.SurveyRecord;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.flywaydb.core.api.MigrationVersion;
import org.flywaydb.core.api.migration.Context;
import org.flywaydb.core.api.migration.JavaMigration;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;

/**
 * Moves the intervals that version 1 stored in a row each into blocks, and gives the other rows their digests. A model
 * that uses no intervals drops them. An unreadable interval stays in its row, where it fails its own survey only.
 *
 * @param stored the kinds of record that this service keeps
 */
public record IntervalsMigration(Set<RecordKind> stored) implements JavaMigration {
    private static final int ROWS_AT_ONCE = 1000;

    @Override
    public MigrationVersion getVersion() {
        return MigrationVersion.fromVersion("3.1");
    }

    @Override
    public String getDescription() {
        return "intervals in blocks";
    }

    @Override
    public @Nullable Integer getChecksum() {
        return null;
    }

    @Override
    public boolean canExecuteInTransaction() {
        return true;
    }

    @Override
    public void migrate(Context context) {
        Jdbi.create(context.getConnection()).useHandle(handle -> {
            ProjectedSurvey.names(handle).forEach(survey -> moveIntervals(handle, survey));
            handle.execute(
                    "update survey_record set digest = encode(sha256(convert_to(payload, 'UTF8')), 'hex') where digest is null");
            handle.execute("alter table survey_record alter column digest set not null");
        });
    }

    private void moveIntervals(Handle handle, String survey) {
        String intervals = " from survey_record where kind = 'interval' and survey = :survey";
        List<String> unreadable = new ArrayList<>();
        if (stored.contains(RecordKind.INTERVAL)) {
            RecordWriter writer = new RecordWriter(handle, survey, stored);
            handle.createQuery("select record_key, payload" + intervals)
                    .bind("survey", survey)
                    .setFetchSize(ROWS_AT_ONCE)
                    .map((row, context) -> Map.entry(row.getString("record_key"), row.getString("payload")))
                    .forEach(row -> read(row.getValue())
                            .ifPresentOrElse(
                                    interval -> writer.put(List.of(interval)), () -> unreadable.add(row.getKey())));
            writer.flush();
        }
        handle.createUpdate("delete" + intervals + " and record_key <> all (:unreadable)")
                .bind("survey", survey)
                .bindArray("unreadable", String.class, unreadable)
                .execute();
    }

    private static Optional<SurveyRecord> read(String payload) {
        try {
            return Optional.of(RecordKind.INTERVAL.read(payload));
        } catch (IllegalArgumentException reportedWhenTheSurveyIsLoaded) {
            return Optional.empty();
        }
    }
}
