package io.krillstream.messaging.fit.store;

import io.krillstream.exchange.event.RecordKind;
import io.krillstream.exchange.event.SurveyChange;
import io.krillstream.messaging.fit.rules.WholeRevision;
import io.krillstream.survey.AcousticInterval;
import io.krillstream.survey.Survey;
import io.krillstream.survey.estimator.Estimation;
import io.krillstream.survey.estimator.Estimator;
import io.krillstream.survey.internal.Json;
import io.krillstream.survey.internal.Release;
import io.krillstream.survey.settings.Settings;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Timestamp;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/**
 * This service's copy of one survey, within a transaction that holds the survey's lock. It moves on even while this
 * release cannot read something stored, since the next revision may replace that.
 */
public final class ProjectedSurvey {
    private final Handle handle;
    private final String name;
    private long revision;
    private String settingsJson;
    private @Nullable Instant arrived;
    private @Nullable String traceparent;
    private @Nullable String failure;

    private ProjectedSurvey(Handle handle, ResultSet row) throws SQLException {
        this.handle = handle;
        this.name = row.getString("name");
        this.revision = row.getLong("revision");
        this.settingsJson = row.getString("settings");
        this.arrived = Optional.ofNullable(row.getTimestamp("arrived"))
                .map(Timestamp::toInstant)
                .orElse(null);
        this.traceparent = row.getString("traceparent");
        this.failure = row.getString("failure");
    }

    public static ProjectedSurvey lock(Handle handle, String name) {
        handle.execute("insert into survey (name) values (?) on conflict do nothing", name);
        return handle.select(
                        "select name, revision, settings, arrived, traceparent, failure from survey where name = ? for update",
                        name)
                .map((row, context) -> new ProjectedSurvey(handle, row))
                .one();
    }

    /** The names of all surveys in order, with the one that stands for the results across them. */
    public static List<String> names(Handle handle) {
        return handle.select("select name from survey order by name")
                .mapTo(String.class)
                .list();
    }

    public String name() {
        return name;
    }

    public long revision() {
        return revision;
    }

    public @Nullable Instant arrived() {
        return arrived;
    }

    public @Nullable String traceparent() {
        return traceparent;
    }

    public UnitLedger units() {
        return new UnitLedger(handle, name);
    }

    public Inbox inbox() {
        return new Inbox(handle, name);
    }

    /** Loads the survey's records and settings for an estimator. */
    public Estimation<?, ?> estimation(Estimator<?, ?> estimator, SurveyMemory memory) {
        if (failure != null) {
            return Estimation.failing(estimator, name, failure);
        }
        try {
            Survey rows = Survey.of(name, new RecordRows(handle, name).load(memory));
            List<AcousticInterval> intervals =
                    estimator.usesAcoustics() ? new IntervalBlocks(handle, name).load(memory) : List.of();
            return new Estimation<>(
                    estimator, new Survey(name, rows.hauls(), intervals, rows.strata(), rows.ancillary()), settings());
        } catch (UnreadableRecordException unreadable) {
            return Estimation.failing(estimator, name, String.valueOf(unreadable.getMessage()));
        }
    }

    /**
     * Moves on to the next revision, which it takes from the inbox.
     *
     * @param stored the kinds of record to keep
     * @param whyNotToLoad if given, every result of this revision is a failure for that reason
     */
    public void advance(WholeRevision next, Set<RecordKind> stored, @Nullable String whyNotToLoad) {
        RecordWriter writer = new RecordWriter(handle, name, stored);
        inbox().take(next, change -> {
            writer.apply(change);
            if (change instanceof SurveyChange.SettingsChanged changed) {
                settingsJson = Json.write(changed.settings());
            }
        });
        writer.flush();
        revision = next.number();
        arrived = next.closed().truncatedTo(ChronoUnit.MILLIS);
        traceparent = next.traceparent();
        failure = whyNotToLoad;
        handle.createUpdate("""
                update survey set revision = :revision, settings = :settings, arrived = :arrived,
                    traceparent = :traceparent, failure = :failure, version = :version, version_revision = :revision
                where name = :name
                """)
                .bind("name", name)
                .bind("revision", revision)
                .bind("settings", settingsJson)
                .bind("arrived", Timestamp.from(arrived))
                .bind("traceparent", traceparent)
                .bind("failure", failure)
                .bind("version", Release.VERSION)
                .execute();
    }

    /** Lets the records be loaded, though another version gave that up. */
    public void forgetFailure() {
        failure = null;
        handle.execute("update survey set failure = null where name = ? and failure is not null", name);
    }

    /** Notes that this version has listed the units, and renewed them all. */
    public void noteRenewed() {
        handle.execute(
                "update survey set version = ?, version_revision = revision where name = ?", Release.VERSION, name);
    }

    private Settings settings() {
        try {
            return Json.read(settingsJson, Settings.class);
        } catch (IllegalArgumentException unreadable) {
            throw new UnreadableRecordException("settings", unreadable);
        }
    }
}
