package io.krillstream.ingest.store;

import io.krillstream.exchange.event.RecordKind;
import io.krillstream.ingest.database.Session;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The versions of a survey's records, as one revision ends some and begins others. Nothing is ever deleted. */
record RecordVersions(Session session, String survey, long revision) {

    // Only one index can serve this, with one look for each key. Asked for the version that has not ended, the
    // planner may scan all the survey's current records instead: after a withdrawal it believes that there are none.
    private static final String CURRENT = """
            lateral (
                select ctid as place, kind, payload, until_revision from {h-schema}survey_record
                where survey = ?1 and record_key = wanted order by since_revision desc limit 1) latest
            where latest.until_revision is null
            """;

    /** The current version of each of these records that has one, by key. */
    Map<String, Chunks.Written> current(List<String> keys) {
        String sql = "select wanted, kind, payload from unnest(cast(?2 as text[])) wanted, " + CURRENT;
        return session.list(Object[].class, sql, survey, keys.toArray(String[]::new)).stream()
                .collect(Collectors.toMap(
                        row -> (String) row[0], row -> Chunks.Written.stored((String) row[1], (String) row[2])));
    }

    void begin(List<Chunks.Written> records) {
        session.execute(
                """
                        insert into {h-schema}survey_record (id, survey, since_revision, record_key, kind, payload)
                        select gen_random_uuid(), ?1, ?2, * from unnest(cast(?3 as text[]), cast(?4 as text[]), cast(?5 as text[]))
                        """,
                survey,
                revision,
                keys(records),
                records.stream()
                        .map(each -> RecordKind.of(each.record()).label())
                        .toArray(String[]::new),
                records.stream().map(Chunks.Written::json).toArray(String[]::new));
    }

    /** Ends the current versions with these keys, and returns them. */
    List<Chunks.Written> end(List<String> keys) {
        String sql = "with ended as (update {h-schema}survey_record set until_revision = ?2 where ctid = any (array("
                + "select place from unnest(cast(?3 as text[])) wanted, " + CURRENT + ")) returning kind, payload)"
                + " select kind, payload from ended";
        return keys.isEmpty()
                ? List.of()
                : session.list(Object[].class, sql, survey, revision, keys.toArray(String[]::new)).stream()
                        .map(row -> Chunks.Written.stored((String) row[0], (String) row[1]))
                        .toList();
    }

    int endAll() {
        return session.execute(
                "update {h-schema}survey_record set until_revision = ?2 where survey = ?1 and until_revision is null",
                survey,
                revision);
    }

    private static String[] keys(List<Chunks.Written> records) {
        return records.stream().map(each -> each.record().key()).toArray(String[]::new);
    }
}
