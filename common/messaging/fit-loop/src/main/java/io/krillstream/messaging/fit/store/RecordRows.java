package io.krillstream.messaging.fit.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.krillstream.exchange.event.RecordKind;
import io.krillstream.messaging.outbox.Transaction;
import io.krillstream.survey.Haul;
import io.krillstream.survey.SurveyRecord;
import io.krillstream.survey.internal.Json;
import io.krillstream.survey.internal.packed.PackedMeasurements;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A survey's records other than intervals, each in a row of its own. */
record RecordRows(Transaction transaction, String survey) {
    // Naming the kinds lets the index pass over any intervals of version 1.
    private static final String[] KINDS = Arrays.stream(RecordKind.values())
            .filter(kind -> kind != RecordKind.INTERVAL)
            .map(RecordKind::label)
            .toArray(String[]::new);
    private static final int BYTES_BESIDE = 500;

    record Row(String digest, SurveyRecord record, long bytes) {}

    void put(List<SurveyRecord> records) throws SQLException {
        transaction.updateEach(
                """
                insert into survey_record (survey, record_key, kind, payload, digest) values (?, ?, ?, ?, ?)
                on conflict (survey, record_key) do update set payload = excluded.payload, digest = excluded.digest
                """,
                records.stream()
                        .map(record -> {
                            String json = Json.write(record);
                            return List.of(
                                    survey,
                                    record.key(),
                                    RecordKind.of(record).label(),
                                    json,
                                    Json.digestOfBytes(json.getBytes(UTF_8)));
                        })
                        .toList());
    }

    void remove(List<String> keys) throws SQLException {
        transaction.updateEach(
                "delete from survey_record where survey = ? and record_key = ?",
                keys.stream().map(key -> List.of(survey, key)).toList());
    }

    void removeAll() throws SQLException {
        transaction.update("delete from survey_record where survey = ?", survey);
    }

    /** Reads only the rows that differ from those in memory. */
    List<SurveyRecord> load(SurveyMemory memory) throws SQLException {
        Map<String, Row> known = memory.rows.get(survey).orElse(Map.of());
        Map<String, Row> rows = new HashMap<>();
        List<String> missing = new ArrayList<>();
        for (Map.Entry<String, String> stored : transaction.query(
                "select record_key, coalesce(digest, '') from survey_record where survey = ? and kind = any (?)",
                row -> Map.entry(row.getString(1), row.getString(2)),
                survey,
                KINDS)) {
            Row row = known.get(stored.getKey());
            if (row != null && row.digest().equals(stored.getValue())) {
                rows.put(stored.getKey(), row);
            } else {
                missing.add(stored.getKey());
            }
        }
        if (!missing.isEmpty()) {
            transaction.forEach(
                    "select record_key, kind, payload, coalesce(digest, '') from survey_record where survey = ? and record_key = any (?) order by record_key",
                    row -> rows.put(
                            row.getString(1),
                            read(row.getString(1), row.getString(2), row.getString(3), row.getString(4))),
                    survey,
                    missing.toArray(String[]::new));
        }
        memory.rows.put(
                survey,
                rows,
                BYTES_BESIDE + rows.values().stream().mapToLong(Row::bytes).sum());
        return rows.values().stream().map(Row::record).toList();
    }

    private static Row read(String key, String kind, String json, String digest) {
        try {
            SurveyRecord record = RecordKind.labelled(kind).read(json);
            long bytes = record instanceof Haul haul && haul.densities().isEmpty()
                    ? PackedMeasurements.of(haul.measurements()).bytes()
                    : json.length();
            return new Row(digest, record, BYTES_BESIDE + bytes);
        } catch (IllegalArgumentException unreadable) {
            throw new UnreadableRecordException("record " + key, unreadable);
        }
    }
}
