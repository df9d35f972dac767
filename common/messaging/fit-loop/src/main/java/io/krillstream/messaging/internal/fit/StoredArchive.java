package io.krillstream.messaging.internal.fit;

import io.krillstream.messaging.internal.outbox.Transaction;
import io.krillstream.survey.Ancillary;
import io.krillstream.survey.Haul;
import io.krillstream.survey.Survey;
import io.krillstream.survey.estimator.Archive;
import io.krillstream.survey.internal.Json;
import io.krillstream.survey.internal.RecordKind;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.result.Status;
import io.krillstream.survey.result.Unit;
import java.sql.SQLException;
import java.util.List;
import java.util.function.Predicate;

/** This service's copy of every survey, and its results, within one snapshot. */
record StoredArchive(Transaction transaction) implements Archive {
    private record Line(Unit unit, String key) {}

    @Override
    public List<Result> results(Predicate<Unit> wanted) {
        return query(
                        "select unit, unit_key from unit where result is not null",
                        row -> new Line(Json.read(row.getString(1), Unit.class), row.getString(2)))
                .stream()
                .filter(line -> wanted.test(line.unit()))
                .flatMap(line -> query(
                        "select result from unit where survey = ? and unit_key = ?",
                        row -> Json.read(row.getString(1), Result.class),
                        line.unit().survey(),
                        line.key())
                        .stream())
                .filter(result -> result.status() != Status.WITHDRAWN)
                .sorted(Result.ORDER)
                .toList();
    }

    @Override
    public List<Haul> hauls(String survey) {
        return Survey.of(
                        survey,
                        query(
                                "select payload from survey_record where survey = ? and kind = 'haul'",
                                row -> RecordKind.HAUL.read(row.getString(1)),
                                survey))
                .hauls();
    }

    @Override
    public Ancillary ancillary() {
        return Ancillary.of(query(
                "select kind, payload from survey_record where kind not in ('haul', 'interval', 'stratum')",
                row -> RecordKind.labelled(row.getString(1)).read(row.getString(2))));
    }

    private <T> List<T> query(String sql, Transaction.RowReader<T> reader, Object... values) {
        try {
            return transaction.query(sql, reader, values);
        } catch (SQLException e) {
            throw new IllegalStateException("cannot read the archive", e);
        }
    }
}
