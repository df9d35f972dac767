package io.krillstream.messaging.internal.fit;

import io.krillstream.messaging.internal.outbox.Transaction;
import io.krillstream.survey.Names;
import io.krillstream.survey.estimator.Estimator;
import io.krillstream.survey.estimator.Synthesis;
import io.krillstream.survey.estimator.SynthesisRun;
import io.krillstream.survey.internal.Json;
import io.krillstream.survey.result.Progress;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.result.Unit;
import io.krillstream.survey.settings.Settings;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.sql.DataSource;

/**
 * Keeps the results across surveys current. It works only on a snapshot in which no unit is pending, so what it gives
 * follows from the surveys' revisions alone, and their sum serves as its own revision.
 */
record SynthesisWorker(Estimator<?, ?> estimator, DataSource database, int threads, FitRunner runner) {
    private record Snapshot(
            long synthesised, long allRevisions, long settingsRevision, List<SynthesisRun<?, ?, ?>> changed) {}

    private record Head(long revision, long synthesised, Settings settings) {}

    void refresh() {
        boolean done = false;
        while (!done) {
            done = Transaction.run(database, "read the archive", this::snapshot)
                    .map(this::synthesise)
                    .orElse(true);
        }
    }

    private boolean synthesise(Snapshot snapshot) {
        List<Result> results = snapshot.changed().stream()
                .map(run -> Announcements.sendable(
                        estimator.kind(),
                        runner.run(
                                () -> run.result(snapshot.allRevisions(), threads),
                                reason -> run.failure(snapshot.allRevisions(), reason))))
                .toList();
        return Transaction.run(
                database, "store results across surveys", transaction -> publish(transaction, snapshot, results));
    }

    /** Empty if there is nothing new, or if a unit is pending: its worker will ask again. */
    private Optional<Snapshot> snapshot(Transaction transaction) throws SQLException {
        transaction.update("set transaction isolation level repeatable read");
        Head head = head(transaction, "");
        long allRevisions = transaction
                .query("select sum(revision) from survey", row -> row.getLong(1))
                .get(0);
        if (allRevisions <= head.synthesised()
                || !transaction
                        .query("select 1 from unit where result_revision < revision limit 1", row -> true)
                        .isEmpty()) {
            return Optional.empty();
        }
        List<SynthesisRun<?, ?, ?>> changed = new ArrayList<>();
        for (Synthesis<?, ?, ?> synthesis : estimator.syntheses()) {
            SynthesisRun<?, ?, ?> run = new SynthesisRun<>(synthesis, new StoredArchive(transaction), head.settings());
            List<String> stored = transaction.query(
                    "select input_digest from synthesis where kind = ?", row -> row.getString(1), run.kind());
            if (stored.isEmpty() ? run.hasInputs() : !stored.contains(run.inputDigest())) {
                changed.add(run);
            }
        }
        return Optional.of(new Snapshot(head.synthesised(), allRevisions, head.revision(), changed));
    }

    /** False if another replica has published since the snapshot, which is then no guide to what has changed. */
    private boolean publish(Transaction transaction, Snapshot snapshot, List<Result> results) throws SQLException {
        if (head(transaction, " for update").synthesised() != snapshot.synthesised()) {
            return false;
        }
        transaction.update(
                "update survey set synthesised = ? where name = ?", snapshot.allRevisions(), Names.ALL_SURVEYS);
        for (Result result : results) {
            transaction.update("""
                    insert into synthesis (kind, input_digest, revision) values (?, ?, ?)
                    on conflict (kind) do update set input_digest = excluded.input_digest, revision = excluded.revision
                    """, result.kind(), result.provenance().inputDigest(), result.revision());
            transaction.publish(Announcements.of(estimator.kind(), result, null));
        }
        List<Progress.UnitRevision> latest = transaction.query(
                "select kind, revision from synthesis order by kind",
                row -> new Progress.UnitRevision(row.getString(1), Unit.ALL_SURVEYS, row.getLong(2)));
        transaction.publish(List.of(Announcements.of(new Progress(
                estimator.kind(),
                Names.ALL_SURVEYS,
                snapshot.settingsRevision(),
                snapshot.allRevisions(),
                null,
                List.of(),
                latest))));
        return true;
    }

    private static Head head(Transaction transaction, String lock) throws SQLException {
        return transaction
                .query(
                        "select revision, synthesised, settings from survey where name = ?" + lock,
                        row -> new Head(row.getLong(1), row.getLong(2), Json.read(row.getString(3), Settings.class)),
                        Names.ALL_SURVEYS)
                .get(0);
    }
}
