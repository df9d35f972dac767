package io.krillstream.ingest.store;

import static java.util.Objects.requireNonNullElse;

import io.krillstream.exchange.upload.Sample;
import io.krillstream.ingest.database.Session;
import io.krillstream.ingest.formats.internal.ledger.Ledger;
import io.krillstream.survey.internal.Json;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What is left out of a survey now: some hauls and transects, or all of it. */
record Corrections(List<Ledger.Exclusion> exclusions, boolean withdrawn) {
    static Corrections inForce(Session session, String survey) {
        List<Object[]> rows = session.list(Object[].class, """
                select revision, left_out, (
                    select cast(coalesce(json_agg(record_key), '[]') as text) from {h-schema}left_out_key other
                    where other.survey = ?1 and other.revision = correction.revision) as other_keys
                from {h-schema}correction where survey = ?1 and not undone and not lapsed order by revision
                """, survey);
        List<Ledger.Exclusion> exclusions = rows.stream()
                .filter(row -> row[1] != null)
                .map(row -> new Ledger.Exclusion(
                        (Long) row[0],
                        Json.read((String) row[1], Sample.class),
                        Set.of(Json.read((String) row[2], String[].class))))
                .toList();
        return new Corrections(exclusions, exclusions.size() < rows.size());
    }

    /** @param leftOut null for the whole survey */
    static void write(
            Session session, String survey, long revision, @Nullable Sample leftOut, @Nullable String reason) {
        session.execute(
                "insert into {h-schema}correction (survey, revision, left_out, reason) values (?1, ?2, nullif(?3, ''), nullif(?4, ''))",
                survey,
                revision,
                leftOut == null ? "" : Json.write(leftOut),
                requireNonNullElse(reason, ""));
    }

    static void addKeys(Session session, String survey, long revision, Set<String> keys) {
        session.execute(
                "insert into {h-schema}left_out_key select ?1, ?2, unnest(cast(?3 as text[])) on conflict do nothing",
                survey,
                revision,
                keys.toArray(String[]::new));
    }

    /** Returns whether the revision is a correction at all. */
    static boolean setUndone(Session session, String survey, long revision, boolean undone) {
        String sql = """
                with changed as (update {h-schema}correction set undone = ?3 where survey = ?1 and revision = ?2 returning revision)
                select revision from changed
                """;
        return !session.list(Long.class, sql, survey, revision, undone).isEmpty();
    }
}
