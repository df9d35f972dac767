package io.krillstream.messaging.fit.workers;

import io.krillstream.exchange.event.Progress;
import io.krillstream.messaging.fit.rules.SynthesisState;
import io.krillstream.messaging.fit.store.FollowedLedger;
import io.krillstream.messaging.fit.store.StoredArchive;
import io.krillstream.messaging.fit.store.SurveyMemory;
import io.krillstream.messaging.fit.store.SynthesisLedger;
import io.krillstream.messaging.kafka.Defects;
import io.krillstream.messaging.outbox.Transaction;
import io.krillstream.survey.Names;
import io.krillstream.survey.estimator.Estimator;
import io.krillstream.survey.estimator.SynthesisRun;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.settings.Settings;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import javax.sql.DataSource;

/** Keeps the results across surveys current. It reads a snapshot, and then works with no lock held. */
record SynthesisWorker(
        Estimator<?, ?> estimator, DataSource database, SurveyMemory memory, int threads, FitRunner runner) {
    private record Snapshot(SynthesisState state, long settingsRevision, List<SynthesisRun> changed) {}

    void refresh() {
        Defects.contain(
                "reading the surveys or storing the results across them", () -> refresh(this::snapshot), this::fail);
    }

    void fail(String reason) {
        refresh(transaction -> failures(transaction, reason));
    }

    private void refresh(Transaction.Work<Optional<Snapshot>> snapshot) {
        boolean done = false;
        while (!done) {
            done = Transaction.run(database, "read the archive", snapshot)
                    .map(this::synthesise)
                    .orElse(true);
        }
    }

    private boolean synthesise(Snapshot snapshot) {
        long revision = snapshot.state().allRevisions();
        List<Result> results = snapshot.changed().stream()
                .map(run -> Announcements.sendable(
                        estimator.kind(),
                        runner.run(() -> run.result(revision, threads), reason -> run.failure(revision, reason))))
                .toList();
        return Transaction.run(
                database, "store results across surveys", transaction -> publish(transaction, snapshot, results));
    }

    /** Empty if nothing is due. */
    private Optional<Snapshot> snapshot(Transaction transaction) throws SQLException {
        SynthesisLedger ledger = SynthesisLedger.atOneMoment(transaction);
        SynthesisState state = ledger.state();
        if (!state.isDue()
                || !(estimator.follows().isEmpty()
                        || new FollowedLedger(transaction)
                                .state()
                                .reflects(state.allRevisions(), estimator.follows()))) {
            return Optional.empty();
        }
        return Optional.of(
                new Snapshot(state, ledger.settingsRevision(), changed(transaction, state, ledger.settings())));
    }

    /** Most revisions, such as a ship's next interval, touch nothing that was read. The archive is then not read again. */
    private List<SynthesisRun> changed(Transaction transaction, SynthesisState state, Settings settings)
            throws SQLException {
        SurveyMemory.QuietLook last = memory.quietLook.get();
        if (last != null
                && last.settings().equals(settings)
                && last.inputDigests().equals(state.inputDigests())
                && last.read().areCurrent(transaction)) {
            return List.of();
        }
        StoredArchive archive = new StoredArchive(transaction, memory);
        List<SynthesisRun> changed = SynthesisRun.allOf(estimator, archive, settings, state.inputDigests()).stream()
                .filter(state::needsNewResult)
                .toList();
        archive.requireEveryReadSucceeded();
        if (changed.isEmpty()) {
            memory.quietLook.set(new SurveyMemory.QuietLook(settings, state.inputDigests(), archive.versionsRead()));
        }
        return changed;
    }

    private Optional<Snapshot> failures(Transaction transaction, String reason) throws SQLException {
        SynthesisLedger ledger = SynthesisLedger.atOneMoment(transaction);
        SynthesisState state = ledger.state();
        if (!state.isDue()) {
            return Optional.empty();
        }
        List<SynthesisRun> all = SynthesisRun.allFailing(estimator, reason, state.inputDigests());
        return Optional.of(new Snapshot(
                state,
                ledger.settingsRevision(),
                all.stream().filter(state::needsNewResult).toList()));
    }

    /** False if another replica has published since the snapshot, which is then no guide to what has changed. */
    private boolean publish(Transaction transaction, Snapshot snapshot, List<Result> results) throws SQLException {
        SynthesisLedger ledger = new SynthesisLedger(transaction);
        if (!ledger.store(snapshot.state(), results)) {
            return false;
        }
        for (Result result : results) {
            transaction.publish(Announcements.of(estimator.kind(), result, null));
        }
        transaction.publish(List.of(Announcements.of(new Progress(
                estimator.kind(),
                Names.ALL_SURVEYS,
                snapshot.settingsRevision(),
                snapshot.state().allRevisions(),
                null,
                List.of(),
                ledger.latest()))));
        return true;
    }
}
