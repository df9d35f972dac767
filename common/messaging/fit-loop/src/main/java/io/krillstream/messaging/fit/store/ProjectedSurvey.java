package io.krillstream.messaging.fit.store;

import static java.util.Objects.requireNonNullElse;

import io.krillstream.exchange.event.SurveyChange;
import io.krillstream.messaging.fit.rules.WholeRevision;
import io.krillstream.messaging.outbox.Transaction;
import io.krillstream.survey.Survey;
import io.krillstream.survey.estimator.Estimation;
import io.krillstream.survey.estimator.Estimator;
import io.krillstream.survey.internal.Json;
import io.krillstream.survey.settings.Settings;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * This service's copy of one survey, within a transaction that holds the survey's lock. It moves on even while this
 * release cannot read something stored, since the next revision may replace that.
 */
public final class ProjectedSurvey {
    private record SurveyRow(
            long revision,
            String settingsJson,
            @Nullable Instant arrived,
            @Nullable String traceparent,
            @Nullable String failure) {}

    private final Transaction transaction;
    private final String name;

    private long revision;
    private String settingsJson;
    private @Nullable Instant arrived;
    private @Nullable String traceparent;
    private @Nullable String failure;

    private ProjectedSurvey(Transaction transaction, String name, SurveyRow stored) {
        this.transaction = transaction;
        this.name = name;
        this.revision = stored.revision();
        this.settingsJson = stored.settingsJson();
        this.arrived = stored.arrived();
        this.traceparent = stored.traceparent();
        this.failure = stored.failure();
    }

    public static ProjectedSurvey lock(Transaction transaction, String name) throws SQLException {
        transaction.update("insert into survey (name) values (?) on conflict do nothing", name);
        List<SurveyRow> rows = transaction.query(
                "select revision, settings, arrived, traceparent, failure from survey where name = ? for update",
                row -> new SurveyRow(
                        row.getLong(1),
                        row.getString(2),
                        Optional.ofNullable(row.getObject(3, OffsetDateTime.class))
                                .map(OffsetDateTime::toInstant)
                                .orElse(null),
                        row.getString(4),
                        row.getString(5)),
                name);
        return new ProjectedSurvey(transaction, name, rows.get(0));
    }

    /** Those of every survey, in order, and that of the results across them. */
    public static List<String> names(Transaction transaction) throws SQLException {
        return transaction.query("select name from survey order by name", row -> row.getString(1));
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

    public Estimation<?, ?> estimation(Estimator<?, ?> estimator, SurveyMemory memory) throws SQLException {
        if (failure != null) {
            return Estimation.failing(estimator, name, failure);
        }
        try {
            return new Estimation<>(estimator, records(estimator, memory), settings());
        } catch (UnreadableRecordException unreadable) {
            return Estimation.failing(estimator, name, String.valueOf(unreadable.getMessage()));
        }
    }

    /**
     * Moves on to the next revision, which it takes from the inbox.
     *
     * @param whyNotToLoad if given, every result of this revision is a failure for that reason
     */
    public void advance(WholeRevision next, Estimator<?, ?> estimator, @Nullable String whyNotToLoad)
            throws SQLException {
        RecordWriter writer = RecordWriter.open(transaction, name, estimator.usesAcoustics());
        new Inbox(transaction, name).take(next, change -> {
            if (estimator.follows().isEmpty()) {
                writer.apply(change);
            }
            if (change instanceof SurveyChange.SettingsChanged changed) {
                settingsJson = Json.write(changed.settings());
            }
        });
        writer.flush();
        revision = next.number();
        arrived = next.closed().truncatedTo(ChronoUnit.MILLIS);
        traceparent = next.traceparent();
        failure = whyNotToLoad;
        transaction.update(
                "update survey set revision = ?, settings = ?, arrived = ?, traceparent = nullif(?, ''), failure = nullif(?, '') where name = ?",
                revision,
                settingsJson,
                arrived.atOffset(ZoneOffset.UTC),
                requireNonNullElse(traceparent, ""),
                requireNonNullElse(failure, ""),
                name);
    }

    private Survey records(Estimator<?, ?> estimator, SurveyMemory memory) throws SQLException {
        Survey rest = Survey.of(name, new RecordRows(transaction, name).load(memory));
        if (!estimator.usesAcoustics()) {
            return rest;
        }
        // A fit that version 1 asked for may come before any new revision has moved the intervals.
        RecordWriter.open(transaction, name, true).flush();
        return new Survey(
                name,
                rest.hauls(),
                new IntervalBlocks(transaction, name).load(memory),
                rest.strata(),
                rest.ancillary());
    }

    private Settings settings() {
        try {
            return Json.read(settingsJson, Settings.class);
        } catch (IllegalArgumentException unreadable) {
            throw new UnreadableRecordException("settings", unreadable);
        }
    }
}
