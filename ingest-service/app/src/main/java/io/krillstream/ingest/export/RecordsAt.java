package io.krillstream.ingest.export;

import static java.util.Objects.requireNonNullElse;

import io.krillstream.exchange.event.RecordKind;
import io.krillstream.exchange.upload.Sample;
import io.krillstream.ingest.store.NotStoredException;
import io.krillstream.survey.Haul;
import io.krillstream.survey.Names;
import io.krillstream.survey.Survey;
import io.krillstream.survey.SurveyRecord;
import java.io.IOException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a survey's records as they stood after one revision, in a survey's own order, a few at a time. */
record RecordsAt(Connection connection, String survey, long revision) {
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
    static RecordsAt of(Connection connection, String survey, @Nullable Long revision) throws SQLException {
        try (PreparedStatement query = connection.prepareStatement("select revision from survey where name = ?")) {
            query.setString(1, survey);
            try (ResultSet rows = query.executeQuery()) {
                if (!rows.next()) {
                    throw new NotStoredException("there is no survey " + survey);
                }
                long latest = rows.getLong(1);
                if (revision != null) {
                    NotStoredException.unlessWithin(survey, revision, latest);
                }
                return new RecordsAt(connection, survey, requireNonNullElse(revision, latest));
            }
        }
    }

    void hauls(Visitor visitor) throws SQLException, IOException {
        forEach(IN_ORDER, Names.key("haul", ""), visitor);
    }

    void intervals(Visitor visitor) throws SQLException, IOException {
        forEach(IN_ORDER, Names.key("interval", ""), visitor);
    }

    /** One haul, or the intervals of one transect. */
    void of(Sample sample, Visitor visitor) throws SQLException, IOException {
        String prefix = sample.haul() == null
                ? Names.key("interval", sample.leg(), sample.transect(), "")
                : Haul.keyOf(sample.leg(), sample.haul());
        forEach(IN_ORDER, prefix, record -> {
            if (sample.covers(record)) {
                visitor.visit(record);
            }
        });
    }

    /** A survey of all but its hauls and intervals. */
    Survey others() throws SQLException, IOException {
        List<SurveyRecord> others = new ArrayList<>();
        forEach(
                "select kind, payload from survey_record where kind not in ('haul', 'interval') and " + STANDING,
                "",
                others::add);
        return Survey.of(survey, others);
    }

    private void forEach(String sql, String keyPrefix, Visitor visitor) throws SQLException, IOException {
        try (PreparedStatement query = connection.prepareStatement(sql)) {
            query.setString(1, survey);
            query.setLong(2, revision);
            query.setLong(3, revision);
            query.setString(4, keyPrefix);
            query.setFetchSize(ROWS_AT_ONCE);
            try (ResultSet rows = query.executeQuery()) {
                while (rows.next()) {
                    visitor.visit(RecordKind.labelled(rows.getString(1)).read(rows.getString(2)));
                }
            }
        }
    }
}
