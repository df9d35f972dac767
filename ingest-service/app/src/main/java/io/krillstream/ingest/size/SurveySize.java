package io.krillstream.ingest.size;

import io.krillstream.ingest.database.Session;
import io.krillstream.survey.SurveyRecord;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;

/** A survey's size, which each revision brings up to date by what it changes, so that no upload counts all the records. */
public final class SurveySize {
    private final Session session;
    private final String survey;
    private final Map<Measure, Long> before;
    private final Map<Measure.Tally, Long> unwritten = new HashMap<>();

    public SurveySize(Session session, String survey) {
        this.session = session;
        this.survey = survey;
        this.before = totals();
    }

    /** Whether the survey had no records before this revision. */
    public boolean wasEmpty() {
        return before.isEmpty();
    }

    /** Counts a record: 1 time if it comes, and -1 times if it goes. */
    public void count(SurveyRecord record, String json, int times) {
        Measure.of(record, json).forEach((tally, amount) -> unwritten.merge(tally, times * amount, Long::sum));
    }

    public void write() {
        session.execute(
                """
                        insert into {h-schema}survey_size as sizes (survey, measure, name, amount)
                        select ?1, * from unnest(cast(?2 as text[]), cast(?3 as text[]), cast(?4 as bigint[]))
                        on conflict (survey, measure, name) do update set amount = sizes.amount + excluded.amount
                        """,
                survey,
                unwritten.keySet().stream().map(tally -> tally.measure().name()).toArray(String[]::new),
                unwritten.keySet().stream().map(Measure.Tally::name).toArray(String[]::new),
                unwritten.values().toArray(Long[]::new));
        unwritten.clear();
    }

    public void clear() {
        session.execute("delete from {h-schema}survey_size where survey = ?1", survey);
    }

    /** Only the end counts, since a correction may take away later what it adds first. */
    public void requireWithin(SurveyLimits limits) {
        totals().forEach((measure, total) -> measure.require(survey, before.getOrDefault(measure, 0L), total, limits));
    }

    private Map<Measure, Long> totals() {
        Map<Measure, Long> totals = new EnumMap<>(Measure.class);
        session.list(Object[].class, """
                        select measure, cast(sum(case when name = '' then amount else 1 end) as bigint) as total
                        from {h-schema}survey_size where survey = ?1 and amount > 0 group by measure
                        """, survey)
                .forEach(row -> totals.put(Measure.valueOf((String) row[0]), (Long) row[1]));
        return totals;
    }
}
