package io.krillstream.messaging.fit.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.krillstream.exchange.event.RecordKind;
import io.krillstream.survey.Haul;
import io.krillstream.survey.SurveyRecord;
import io.krillstream.survey.internal.Json;
import io.krillstream.survey.internal.packed.PackedMeasurements;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.PreparedBatch;

/** A survey's records other than intervals, each in a row of its own. */
record RecordRows(Handle handle, String survey) {
    private static final int OVERHEAD_BYTES = 500;

    record Row(String key, String digest, SurveyRecord record, long bytes) {}

    void put(List<SurveyRecord> records) {
        PreparedBatch batch = handle.prepareBatch("""
                insert into survey_record (survey, record_key, kind, payload, digest) values (?, ?, ?, ?, ?)
                on conflict (survey, record_key) do update set payload = excluded.payload, digest = excluded.digest
                """);
        for (SurveyRecord record : records) {
            String json = Json.write(record);
            batch.add(
                    survey,
                    record.key(),
                    RecordKind.of(record).label(),
                    json,
                    Json.digestOfBytes(json.getBytes(UTF_8)));
        }
        batch.execute();
    }

    void remove(List<String> keys) {
        handle.createUpdate("delete from survey_record where survey = :survey and record_key = any (:keys)")
                .bind("survey", survey)
                .bindArray("keys", String.class, keys)
                .execute();
    }

    void removeAll() {
        handle.execute("delete from survey_record where survey = ?", survey);
    }

    /** Reads only the rows that differ from those in memory. */
    List<SurveyRecord> load(SurveyMemory memory) {
        Map<String, Row> known = memory.rows.get(survey).orElse(Map.of());
        Map<String, Row> rows = new HashMap<>();
        List<String> missing = new ArrayList<>();
        handle.select("select record_key, digest from survey_record where survey = ?", survey)
                .map((row, context) -> Map.entry(row.getString("record_key"), row.getString("digest")))
                .forEach(stored -> {
                    Row row = known.get(stored.getKey());
                    if (row != null && row.digest().equals(stored.getValue())) {
                        rows.put(row.key(), row);
                    } else {
                        missing.add(stored.getKey());
                    }
                });
        if (!missing.isEmpty()) {
            handle.createQuery("""
                    select record_key, kind, payload, digest from survey_record
                    where survey = :survey and record_key = any (:missing) order by record_key
                    """)
                    .bind("survey", survey)
                    .bindArray("missing", String.class, missing)
                    .setFetchSize(Inbox.LARGE_ROWS_AT_ONCE)
                    .map((row, context) -> read(row))
                    .forEach(row -> rows.put(row.key(), row));
        }
        memory.rows.put(
                survey,
                rows,
                OVERHEAD_BYTES + rows.values().stream().mapToLong(Row::bytes).sum());
        return rows.values().stream().map(Row::record).toList();
    }

    private static Row read(ResultSet row) throws SQLException {
        String key = row.getString("record_key");
        String json = row.getString("payload");
        try {
            SurveyRecord record = RecordKind.labelled(row.getString("kind")).read(json);
            long bytes = record instanceof Haul haul && haul.densities().isEmpty()
                    ? PackedMeasurements.of(haul.measurements()).bytes()
                    : json.length();
            return new Row(key, row.getString("digest"), record, OVERHEAD_BYTES + bytes);
        } catch (IllegalArgumentException unreadable) {
            throw new UnreadableRecordException("record " + key, unreadable);
        }
    }
}
