package io.krillstream.messaging.fit.store;

import io.krillstream.exchange.event.Progress;
import io.krillstream.messaging.fit.rules.FollowedState;
import io.krillstream.messaging.outbox.Transaction;
import io.krillstream.survey.internal.Json;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.result.Status;
import io.krillstream.survey.result.Unit;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** The latest results and reports of the estimators that this one follows. */
public record FollowedLedger(Transaction transaction) {

    /** A rebuilt estimator replaces a result within its revision. */
    public void keep(Result result) throws SQLException {
        transaction.update(
                """
                insert into followed_result (result_key, kind, unit, revision, result) values (?, ?, ?, ?, ?)
                on conflict (result_key) do update set revision = excluded.revision, result = excluded.result
                where followed_result.revision <= excluded.revision
                """, result.key(), result.kind(), Json.write(result.unit()), result.revision(), Json.write(result));
    }

    /** A key's reports are all on one partition, so no other replica writes this row meanwhile. */
    public void keep(Progress report) throws SQLException {
        if (transaction
                .query(
                        "select progress from followed_progress where progress_key = ?",
                        row -> Json.read(row.getString(1), Progress.class),
                        report.key())
                .stream()
                .allMatch(report::isAheadOf)) {
            transaction.update(
                    "insert into followed_progress values (?, ?) on conflict (progress_key) do update set progress = excluded.progress",
                    report.key(),
                    Json.write(report));
        }
    }

    public FollowedState state() throws SQLException {
        return new FollowedState(
                transaction.query(
                        "select progress from followed_progress", row -> Json.read(row.getString(1), Progress.class)),
                transaction
                        .query(
                                "select result_key, revision from followed_result",
                                row -> Map.entry(row.getString(1), row.getLong(2)))
                        .stream()
                        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));
    }

    List<Result> results(String kind, Predicate<Unit> wanted) throws SQLException {
        String[] keys = transaction
                .query(
                        "select result_key, unit from followed_result where kind = ?",
                        row -> Map.entry(row.getString(1), Json.read(row.getString(2), Unit.class)),
                        kind)
                .stream()
                .filter(stored -> wanted.test(stored.getValue()))
                .map(Map.Entry::getKey)
                .toArray(String[]::new);
        return transaction
                .query(
                        "select result from followed_result where result_key = any (?)",
                        row -> Json.read(row.getString(1), Result.class),
                        (Object) keys)
                .stream()
                .filter(result -> result.status() != Status.WITHDRAWN)
                .sorted(Result.ORDER)
                .toList();
    }
}
