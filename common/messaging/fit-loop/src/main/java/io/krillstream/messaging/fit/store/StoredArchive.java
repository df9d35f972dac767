package io.krillstream.messaging.fit.store;

import static java.util.Objects.requireNonNullElse;

import io.krillstream.exchange.event.RecordKind;
import io.krillstream.messaging.outbox.Transaction;
import io.krillstream.survey.Ancillary;
import io.krillstream.survey.Haul;
import io.krillstream.survey.Survey;
import io.krillstream.survey.estimator.Archive;
import io.krillstream.survey.internal.Json;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.result.Status;
import io.krillstream.survey.result.Unit;
import java.sql.SQLException;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** This service's copy of every survey, and its results, within one snapshot. */
public final class StoredArchive implements Archive {
    private static final String ANCILLARY_ROWS =
            EnumSet.complementOf(EnumSet.of(RecordKind.HAUL, RecordKind.INTERVAL, RecordKind.STRATUM)).stream()
                    .map(RecordKind::label)
                    .collect(Collectors.joining("', '", "survey_record where kind in ('", "')"));

    private record StoredUnit(Unit unit, String key) {}

    private interface Reading<T> {
        T get() throws SQLException;
    }

    private final Transaction transaction;
    private final SurveyMemory memory;
    private final Set<String> rowsRead = new HashSet<>();
    private @Nullable SQLException failedRead;

    public StoredArchive(Transaction transaction, SurveyMemory memory) {
        this.memory = memory;
        this.transaction = transaction;
    }

    /**
     * Throws the failure of the first read that failed. It reached the synthesis first, where it was taken for a bug, or
     * perhaps swallowed. So nothing that a synthesis made of this archive may be used until this has returned.
     */
    public void requireEveryReadSucceeded() throws SQLException {
        if (failedRead != null) {
            throw failedRead;
        }
    }

    /** The version of all that has been read. */
    public RowVersions versionsRead() throws SQLException {
        return RowVersions.of(transaction, rowsRead);
    }

    @Override
    public List<Result> results(Predicate<Unit> wanted) {
        rowsRead.add("unit");
        return query(
                        "select unit, unit_key from unit where result is not null",
                        row -> new StoredUnit(Json.read(row.getString(1), Unit.class), row.getString(2)))
                .stream()
                .filter(stored -> wanted.test(stored.unit()))
                .flatMap(stored -> query(
                        "select result from unit where survey = ? and unit_key = ?",
                        row -> Json.read(row.getString(1), Result.class),
                        stored.unit().survey(),
                        stored.key())
                        .stream())
                .filter(result -> result.status() != Status.WITHDRAWN)
                .sorted(Result.ORDER)
                .toList();
    }

    @Override
    public List<Result> followed(String kind, Predicate<Unit> wanted) {
        rowsRead.add("followed_result");
        return read(() -> new FollowedLedger(transaction).results(kind, wanted));
    }

    @Override
    public List<Haul> hauls(String survey) {
        rowsRead.add("survey_record");
        return Survey.of(survey, read(() -> new RecordRows(transaction, survey).load(memory)))
                .hauls();
    }

    @Override
    public Ancillary ancillary() {
        rowsRead.add(ANCILLARY_ROWS);
        return Ancillary.of(query(
                "select kind, payload from " + ANCILLARY_ROWS,
                row -> RecordKind.labelled(row.getString(1)).read(row.getString(2))));
    }

    private <T> List<T> query(String sql, Transaction.RowReader<T> reader, Object... values) {
        return read(() -> transaction.query(sql, reader, values));
    }

    private <T> T read(Reading<T> reading) {
        try {
            return reading.get();
        } catch (SQLException e) {
            failedRead = requireNonNullElse(failedRead, e);
            throw new IllegalStateException("cannot read the archive", e);
        }
    }
}
