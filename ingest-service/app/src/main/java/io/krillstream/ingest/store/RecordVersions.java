package io.krillstream.ingest.store;

import static java.util.Objects.requireNonNull;

import io.krillstream.exchange.event.RecordKind;
import io.krillstream.survey.SurveyRecord;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.hibernate.reactive.mutiny.Mutiny;

/** The versions of a survey's records, as one revision ends some and begins others. Nothing is ever deleted. */
record RecordVersions(Mutiny.StatelessSession session, String survey, long revision) {
    private static final int PAGE = 1000;

    // Only one index can serve this, with one look for each key. Asked for the version that has not ended, the
    // planner may scan all the survey's current records instead: after a withdrawal it believes that there are none.
    private static final String CURRENT = """
            lateral (
                select ctid as place, kind, payload, until_revision from {h-schema}survey_record
                where survey = ?1 and record_key = wanted order by since_revision desc limit 1) latest
            where latest.until_revision is null
            """;

    /** The current version of each of these records that has one, by key. */
    Uni<Map<String, Chunks.Written>> current(List<String> keys) {

        return session.createNativeQuery(
                        "select wanted, kind, payload from unnest(cast(?2 as text[])) wanted, " + CURRENT,
                        Object[].class)
                .setParameter(1, survey)
                .setParameter(2, keys.toArray(String[]::new))
                .getResultList()
                .map(rows -> rows.stream()
                        .collect(Collectors.toMap(
                                row -> (String) row[0],
                                row -> Chunks.Written.stored((String) row[1], (String) row[2]))));
    }

    Uni<Boolean> everHad(String key) {
        return session.createSelectionQuery(
                        "select id from StoredRecord where survey = ?1 and recordKey = ?2", UUID.class)
                .setParameter(1, survey)
                .setParameter(2, key)
                .setMaxResults(1)
                .getResultList()
                .map(ids -> !ids.isEmpty());
    }

    Uni<Boolean> everHadAny(String keyPrefix) {
        return session.createNativeQuery(
                        "select exists (select from {h-schema}survey_record where survey = ?1 and starts_with(record_key, ?2))",
                        Boolean.class)
                .setParameter(1, survey)
                .setParameter(2, keyPrefix)
                .getSingleResult();
    }

    /** Goes through the current records whose keys begin so, a page at a time. */
    Uni<Void> eachCurrent(String keyPrefix, Function<List<SurveyRecord>, Uni<Void>> step) {
        AtomicReference<String> last = new AtomicReference<>("");
        return Multi.createBy()
                .repeating()
                .uni(() -> pageAfter(requireNonNull(last.get()), keyPrefix)
                        .invoke(page -> page.forEach(record -> last.set(record.key())))
                        .call(step::apply)
                        .map(List::size))
                .until(size -> size == 0)
                .onItem()
                .ignoreAsUni();
    }

    private Uni<List<SurveyRecord>> pageAfter(String key, String keyPrefix) {
        return session.createNativeQuery("""
                        select kind, payload from {h-schema}survey_record
                        where survey = ?1 and until_revision is null and record_key > ?2 and starts_with(record_key, ?3)
                        order by record_key limit ?4
                        """, Object[].class)
                .setParameter(1, survey)
                .setParameter(2, key)
                .setParameter(3, keyPrefix)
                .setParameter(4, PAGE)
                .getResultList()
                .map(rows -> rows.stream()
                        .map(row -> Chunks.Written.stored((String) row[0], (String) row[1])
                                .record())
                        .toList());
    }

    Uni<Integer> begin(List<Chunks.Written> records) {
        return session.createNativeQuery("""
                        insert into {h-schema}survey_record (id, survey, since_revision, record_key, kind, payload)
                        select gen_random_uuid(), ?1, ?2, * from unnest(cast(?3 as text[]), cast(?4 as text[]), cast(?5 as text[]))
                        """)
                .setParameter(1, survey)
                .setParameter(2, revision)
                .setParameter(
                        3, records.stream().map(each -> each.record().key()).toArray(String[]::new))
                .setParameter(
                        4,
                        records.stream()
                                .map(each -> RecordKind.of(each.record()).label())
                                .toArray(String[]::new))
                .setParameter(5, records.stream().map(Chunks.Written::json).toArray(String[]::new))
                .executeUpdate();
    }

    Uni<Integer> end(List<Chunks.Written> records) {
        return records.isEmpty()
                ? Uni.createFrom().item(0)
                : session.createNativeQuery(
                                "update {h-schema}survey_record set until_revision = ?2 where ctid = any (array("
                                        + "select place from unnest(cast(?3 as text[])) wanted, " + CURRENT + "))")
                        .setParameter(1, survey)
                        .setParameter(2, revision)
                        .setParameter(
                                3,
                                records.stream()
                                        .map(each -> each.record().key())
                                        .toArray(String[]::new))
                        .executeUpdate();
    }

    Uni<Integer> endAll() {
        return session.createMutationQuery(
                        "update StoredRecord set untilRevision = ?2 where survey = ?1 and untilRevision is null")
                .setParameter(1, survey)
                .setParameter(2, revision)
                .executeUpdate();
    }
}
