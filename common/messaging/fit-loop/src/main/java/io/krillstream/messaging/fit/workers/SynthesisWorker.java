package io.krillstream.messaging.fit.workers;

import io.krillstream.exchange.event.Progress;
import io.krillstream.messaging.fit.rules.SynthesisState;
import io.krillstream.messaging.fit.store.StoredArchive;
import io.krillstream.messaging.fit.store.SurveyMemory;
import io.krillstream.messaging.fit.store.SynthesisLedger;
import io.krillstream.messaging.kafka.Defects;
import io.krillstream.messaging.outbox.Database;
import io.krillstream.messaging.outbox.OutboxRelay;
import io.krillstream.survey.estimator.SynthesisRun;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.result.Unit;
import io.krillstream.survey.settings.Settings;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.HandleCallback;

/** Keeps the results across surveys current. It reads a snapshot, and then works with no lock held. */
@Singleton
record SynthesisWorker(
        ModelRole role,
        Database database,
        OutboxRelay outbox,
        SurveyMemory memory,
        Attempts attempts,
        FitRunner runner) {
    private static final String TASK = "making the results across surveys";

    /** @param changed the runs whose inputs differ from those of the published results */
    private record Snapshot(SynthesisState state, long settingsRevision, List<SynthesisRun> changed) {}

    void refresh() {
        attempts.run(TASK, this::refreshOrFail).failure().ifPresent(reason -> {
            fail(reason);
            attempts.allowOneTry(TASK);
        });
    }

    /** Returns whether anything was due. */
    private boolean refreshOrFail() {
        return Defects.contain("reading the surveys or storing the results across them", () -> publish(this::snapshot))
                .orElse(this::fail);
    }

    private boolean fail(String reason) {
        return publish(handle -> failures(handle, reason));
    }

    /** Starts again from a new snapshot whenever another replica has published first. */
    private boolean publish(HandleCallback<Optional<Snapshot>, Exception> reader) {
        Optional<Snapshot> snapshot;
        do {
            snapshot = database.inTransaction("read the archive", reader);
        } while (snapshot.isPresent() && !synthesise(snapshot.get()));
        return snapshot.isPresent();
    }

    private boolean synthesise(Snapshot snapshot) {
        long revision = snapshot.state().allRevisions();
        List<Result> results = snapshot.changed().stream()
                .map(run -> runner.run(
                                run.kind() + "/" + Unit.ALL_SURVEYS.key(), threads -> run.result(revision, threads))
                        .orElse(reason -> run.failure(revision, reason)))
                .map(result -> Announcements.sendable(role.kind(), result))
                .toList();
        return database.inTransaction("store results across surveys", handle -> store(handle, snapshot, results));
    }

    /** Empty if nothing is due. */
    private Optional<Snapshot> snapshot(Handle handle) {
        SynthesisLedger ledger = SynthesisLedger.atOneMoment(handle);
        SynthesisState state = ledger.state();
        return role.isSynthesisDue(handle, state)
                ? Optional.of(new Snapshot(state, ledger.settingsRevision(), changed(handle, state, ledger.settings())))
                : Optional.empty();
    }

    /** The archive is read again only if a row that was read last time has changed since. */
    private List<SynthesisRun> changed(Handle handle, SynthesisState state, Settings settings) {
        SurveyMemory.UnchangedReading last = memory.lastUnchanged.get();
        if (last != null
                && last.settings().equals(settings)
                && last.inputDigests().equals(state.inputDigests())
                && last.read().areCurrent(handle)) {
            return List.of();
        }
        StoredArchive archive = new StoredArchive(handle, memory);
        List<SynthesisRun> changed = role.syntheses(archive, settings, state).stream()
                .filter(state::needsNewResult)
                .toList();
        archive.requireEveryReadSucceeded();
        if (changed.isEmpty()) {
            memory.lastUnchanged.set(
                    new SurveyMemory.UnchangedReading(settings, state.inputDigests(), archive.versionsRead()));
        }
        return changed;
    }

    private Optional<Snapshot> failures(Handle handle, String reason) {
        SynthesisLedger ledger = SynthesisLedger.atOneMoment(handle);
        SynthesisState state = ledger.state();
        List<SynthesisRun> failing = SynthesisRun.allFailing(role.model(), reason, state.inputDigests()).stream()
                .filter(state::needsNewResult)
                .toList();
        return state.isDue() ? Optional.of(new Snapshot(state, ledger.settingsRevision(), failing)) : Optional.empty();
    }

    /** False, with nothing stored, if another replica has published since the snapshot. */
    private boolean store(Handle handle, Snapshot snapshot, List<Result> results) {
        SynthesisLedger ledger = new SynthesisLedger(handle);
        if (!ledger.store(snapshot.state(), results)) {
            return false;
        }
        results.forEach(result -> outbox.enqueue(handle, Announcements.of(role.kind(), result, null)));
        Progress progress = ledger.progress(
                role.kind(), snapshot.settingsRevision(), snapshot.state().allRevisions());
        outbox.enqueue(handle, List.of(Announcements.of(progress)));
        return true;
    }
}
