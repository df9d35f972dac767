package io.krillstream.ingest.export;

import static java.util.Objects.requireNonNullElse;

import io.krillstream.exchange.event.RecordKind;
import io.krillstream.exchange.upload.Sample;
import io.krillstream.ingest.store.NotStoredException;
import io.krillstream.survey.Names;
import io.krillstream.survey.Survey;
import io.krillstream.survey.SurveyRecord;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.result.ResultIterator;
import org.jspecify.annotations.Nullable;

/** Reads a survey's records as they stood after one revision, in a survey's own order, a few at a time. */
record RecordsAt(Handle handle, String survey, long revision) {
    private static final int ROWS_AT_ONCE = 50;
    private static final String STANDING =
            "survey = ? and since_revision <= ? and (until_revision is null or until_revision > ?) and starts_with(record_key, ?)";
    private static final String IN_ORDER = """
            select kind, payload
            from survey_record, json_to_record(payload::json) as held (leg text, haul text, transect text, "time" timestamptz, "interval" bigint)
            where %s
            order by leg collate "C" nulls first, haul collate "C", transect collate "C", "time" nulls first, "interval" nulls first
            """.formatted(STANDING);

    interface Visitor {
        void visit(SurveyRecord record) throws IOException;
    }

    /** Null is the latest revision. */
    static RecordsAt of(Handle handle, String survey, @Nullable Long revision) {
        long latest = handle.select("select revision from survey where name = ?", survey)
                .mapTo(long.class)
                .findOne()
                .orElseThrow(() -> new NotStoredException("there is no survey " + survey));
        if (revision != null) {
            NotStoredException.unlessWithin(survey, revision, latest);
        }
        return new RecordsAt(handle, survey, requireNonNullElse(revision, latest));
    }

    void hauls(Visitor visitor) throws IOException {
        forEach(IN_ORDER, Names.key("haul", ""), visitor);
    }

    void intervals(Visitor visitor) throws IOException {
        forEach(IN_ORDER, Names.key("interval", ""), visitor);
    }

    /** One haul, or the intervals of one transect. */
    void of(Sample sample, Visitor visitor) throws IOException {
        forEach(IN_ORDER, sample.keyPrefix(), record -> {
            if (sample.covers(record)) {
                visitor.visit(record);
            }
        });
    }

    /** A survey of all but its hauls and intervals. */
    Survey others() throws IOException {
        List<SurveyRecord> others = new ArrayList<>();
        forEach(
                "select kind, payload from survey_record where kind not in ('haul', 'interval') and " + STANDING,
                "",
                others::add);
        return Survey.of(survey, others);
    }

    private void forEach(String sql, String keyPrefix, Visitor visitor) throws IOException {
        try (ResultIterator<SurveyRecord> records = handle.select(sql, survey, revision, revision, keyPrefix)
                .setFetchSize(ROWS_AT_ONCE)
                .map((row, context) ->
                        RecordKind.labelled(row.getString("kind")).read(row.getString("payload")))
                .iterator()) {
            while (records.hasNext()) {
                visitor.visit(records.next());
            }
        }
    }
}
