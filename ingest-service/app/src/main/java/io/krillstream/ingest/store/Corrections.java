package io.krillstream.ingest.store;

import static java.util.Objects.requireNonNullElse;

import io.krillstream.exchange.upload.Sample;
import io.krillstream.ingest.database.Session;
import io.krillstream.ingest.formats.internal.ledger.Exclusion;
import io.krillstream.survey.internal.Json;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What is left out of a survey now: some hauls and transects, or all of it. */
record Corrections(List<Exclusion> exclusions, boolean withdrawn) {
    static Corrections inForce(Session session, String survey) {
        List<Object[]> rows = session.list(Object[].class, """
                select revision, left_out, (
                    select cast(coalesce(json_agg(json_build_object('name', name, 'since', since, 'leftOut', known.left_out)), '[]') as text)
                    from {h-schema}left_out_name known where known.survey = ?1 and known.revision = correction.revision) as namings
                from {h-schema}correction where survey = ?1 and not undone and not lapsed order by revision
                """, survey);
        List<Exclusion> exclusions = rows.stream()
                .filter(row -> row[1] != null)
                .map(row -> new Exclusion(
                        (Long) row[0],
                        Json.read((String) row[1], Sample.class),
                        List.of(Json.read((String) row[2], Exclusion.Naming[].class))))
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

    static void addNamings(Session session, String survey, long revision, List<Exclusion.Naming> namings) {
        session.execute("""
                insert into {h-schema}left_out_name
                select distinct on (name, since) ?1, ?2, *
                from json_to_recordset(cast(cast(?3 as text) as json)) as naming (name text, since bigint, "leftOut" boolean)
                on conflict (survey, revision, name, since) do update set left_out = excluded.left_out
                """, survey, revision, Json.write(namings));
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
