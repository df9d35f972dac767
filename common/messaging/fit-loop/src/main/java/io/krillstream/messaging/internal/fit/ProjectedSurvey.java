package io.krillstream.messaging.internal.fit;

import static java.util.Objects.requireNonNullElse;

import io.krillstream.messaging.internal.outbox.Transaction;
import io.krillstream.survey.Haul;
import io.krillstream.survey.Survey;
import io.krillstream.survey.SurveyRecord;
import io.krillstream.survey.estimator.Estimation;
import io.krillstream.survey.estimator.Estimator;
import io.krillstream.survey.event.SurveyChange;
import io.krillstream.survey.internal.Json;
import io.krillstream.survey.internal.RecordKind;
import io.krillstream.survey.settings.Settings;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** This service's copy of one survey, within a transaction that holds the survey's lock. */
final class ProjectedSurvey {
    private record Head(
            long revision,
            Settings settings,
            @Nullable Instant arrived,
            @Nullable String traceparent) {}

    private final Transaction transaction;
    private final String name;
    private long revision;
    private Settings settings;
    private @Nullable Instant arrived;
    private @Nullable String traceparent;
    private @Nullable Map<String, SurveyRecord> records;

    private ProjectedSurvey(Transaction transaction, String name, Head head) {
        this.transaction = transaction;
        this.name = name;
        this.revision = head.revision();
        this.settings = head.settings();
        this.arrived = head.arrived();
        this.traceparent = head.traceparent();
    }

    static ProjectedSurvey lock(Transaction transaction, String name) throws SQLException {
        transaction.update("insert into survey (name) values (?) on conflict do nothing", name);
        List<Head> heads = transaction.query(
                "select revision, settings, arrived, traceparent from survey where name = ? for update",
                row -> new Head(
                        row.getLong(1),
                        Json.read(row.getString(2), Settings.class),
                        Optional.ofNullable(row.getObject(3, OffsetDateTime.class))
                                .map(OffsetDateTime::toInstant)
                                .orElse(null),
                        row.getString(4)),
                name);
        return new ProjectedSurvey(transaction, name, heads.get(0));
    }

    long revision() {
        return revision;
    }

    @Nullable
    Instant arrived() {
        return arrived;
    }

    @Nullable
    String traceparent() {
        return traceparent;
    }

    Estimation<?, ?> estimation(Estimator<?, ?> estimator) throws SQLException {
        return new Estimation<>(estimator, Survey.of(name, records().values()), settings);
    }

    /** Moves on to the next revision. */
    void advance(Inbox.Whole next) throws SQLException {
        for (SurveyChange change : next.changes()) {
            if (change instanceof SurveyChange.Recorded recorded) {
                put(recorded.records());
            } else if (change instanceof SurveyChange.HaulWithdrawn withdrawn) {
                remove(Haul.keyOf(withdrawn.leg(), withdrawn.haul()));
            } else if (change instanceof SurveyChange.SettingsChanged changed) {
                settings = changed.settings();
            }
        }
        revision++;
        arrived = next.closed().truncatedTo(ChronoUnit.MILLIS);
        traceparent = next.traceparent();
        transaction.update(
                "update survey set revision = ?, settings = ?, arrived = ?, traceparent = nullif(?, '') where name = ?",
                revision,
                Json.write(settings),
                arrived.atOffset(ZoneOffset.UTC),
                requireNonNullElse(traceparent, ""),
                name);
    }

    private void put(List<SurveyRecord> changed) throws SQLException {
        Map<String, SurveyRecord> all = records();
        changed.forEach(record -> all.put(record.key(), record));
        transaction.updateEach(
                """
                insert into survey_record (survey, record_key, kind, payload) values (?, ?, ?, ?)
                on conflict (survey, record_key) do update set payload = excluded.payload
                """,
                changed.stream()
                        .map(record -> List.of(
                                name, record.key(), RecordKind.of(record).label(), Json.write(record)))
                        .toList());
    }

    private void remove(String key) throws SQLException {
        records().remove(key);
        transaction.update("delete from survey_record where survey = ? and record_key = ?", name, key);
    }

    private Map<String, SurveyRecord> records() throws SQLException {
        if (records == null) {
            records = transaction
                    .query(
                            "select kind, payload from survey_record where survey = ?",
                            row -> RecordKind.labelled(row.getString(1)).read(row.getString(2)),
                            name)
                    .stream()
                    .collect(Collectors.toMap(SurveyRecord::key, record -> record, (one, same) -> one, HashMap::new));
        }
        return records;
    }
}
