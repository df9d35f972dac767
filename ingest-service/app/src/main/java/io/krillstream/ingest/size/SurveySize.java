package io.krillstream.ingest.size;

import io.krillstream.survey.SurveyRecord;
import io.smallrye.mutiny.Uni;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hibernate.reactive.mutiny.Mutiny;

/** A survey's size, which each revision brings up to date by what it changes, so that no upload counts all the records. */
public final class SurveySize {
    private final Mutiny.StatelessSession session;
    private final String survey;
    private final Map<Measure, Long> before;
    private final Map<Measure.Tally, Long> unwritten = new HashMap<>();

    private SurveySize(Mutiny.StatelessSession session, String survey, Map<Measure, Long> before) {
        this.session = session;
        this.survey = survey;
        this.before = before;
    }

    public static Uni<SurveySize> read(Mutiny.StatelessSession session, String survey) {
        return totals(session, survey).map(totals -> new SurveySize(session, survey, totals));
    }

    /** Whether the survey had no records before this revision. */
    public boolean wasEmpty() {
        return before.isEmpty();
    }

    /** Counts a record: 1 time if it comes, and -1 times if it goes. */
    public void count(SurveyRecord record, String json, int times) {
        Measure.of(record, json).forEach((tally, amount) -> unwritten.merge(tally, times * amount, Long::sum));
    }

    public Uni<Void> write() {
        List<Map.Entry<Measure.Tally, Long>> changes =
                List.copyOf(Map.copyOf(unwritten).entrySet());
        unwritten.clear();
        return session.createNativeQuery("""
                        insert into {h-schema}survey_size as sizes (survey, measure, name, amount)
                        select ?1, * from unnest(cast(?2 as text[]), cast(?3 as text[]), cast(?4 as bigint[]))
                        on conflict (survey, measure, name) do update set amount = sizes.amount + excluded.amount
                        """)
                .setParameter(1, survey)
                .setParameter(
                        2,
                        changes.stream()
                                .map(change -> change.getKey().measure().name())
                                .toArray(String[]::new))
                .setParameter(
                        3,
                        changes.stream().map(change -> change.getKey().name()).toArray(String[]::new))
                .setParameter(4, changes.stream().map(Map.Entry::getValue).toArray(Long[]::new))
                .executeUpdate()
                .replaceWithVoid();
    }

    public Uni<Integer> clear() {
        return session.createNativeQuery("delete from {h-schema}survey_size where survey = ?1")
                .setParameter(1, survey)
                .executeUpdate();
    }

    /** Only the end counts, since a correction may take away later what it adds first. */
    public Uni<Void> requireWithin(SurveyLimits limits) {
        return totals(session, survey)
                .invoke(after -> after.forEach(
                        (measure, total) -> measure.require(survey, before.getOrDefault(measure, 0L), total, limits)))
                .replaceWithVoid();
    }

    private static Uni<Map<Measure, Long>> totals(Mutiny.StatelessSession session, String survey) {
        return session.createNativeQuery("""
                        select measure, cast(sum(case when name = '' then amount else 1 end) as bigint) as total
                        from {h-schema}survey_size where survey = ?1 and amount > 0 group by measure
                        """, Object[].class)
                .setParameter(1, survey)
                .getResultList()
                .map(rows -> {
                    Map<Measure, Long> totals = new EnumMap<>(Measure.class);
                    rows.forEach(row -> totals.put(Measure.valueOf((String) row[0]), ((Number) row[1]).longValue()));
                    return totals;
                });
    }
}
