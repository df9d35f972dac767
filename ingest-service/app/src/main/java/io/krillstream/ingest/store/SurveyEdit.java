package io.krillstream.ingest.store;

import io.krillstream.exchange.event.SurveyChange;
import io.krillstream.exchange.upload.Receipt;
import io.krillstream.exchange.upload.Reversal;
import io.krillstream.exchange.upload.Sample;
import io.krillstream.exchange.upload.UndoPreview;
import io.krillstream.ingest.database.Session;
import io.krillstream.ingest.formats.internal.ledger.Intake;
import io.krillstream.ingest.formats.internal.ledger.Standing;
import io.krillstream.ingest.size.SurveyLimits;
import io.krillstream.survey.Ancillary;
import io.krillstream.survey.Stratum;
import io.krillstream.survey.settings.Settings;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** One change to one survey, under the survey's lock. */
final class SurveyEdit {
    private final Session session;
    private final SurveyLimits limits;
    private final Revision next;
    private final StoredLedger ledger;
    private final String survey;

    SurveyEdit(Session session, BlockPayloads payloads, SurveyLimits limits, String survey, Author author) {
        this.session = session;
        this.limits = limits;
        this.survey = survey;
        this.next = new Revision(session, survey, author);
        this.ledger = new StoredLedger(session, payloads, next);
        if (next.ledgerRevision() < next.number() - 1) {
            new LedgerMigration(session, ledger, survey).convertAfter(next.ledgerRevision());
        }
    }

    Intake intake(String file, Intake.Intent intent, boolean located) {
        return new Intake(ledger, next.number(), file, intent, located);
    }

    Receipt.SurveyUpdate finish(Intake intake, String upload, String file) {
        if (intake.finish(survey)) {
            next.beginWith(new SurveyChange.Recorded(List.of(), List.of(), List.of(), Ancillary.NONE));
            String sql =
                    "insert into {h-schema}upload_revision (survey, revision, upload, file) values (?1, ?2, ?3, ?4)";
            session.execute(sql, survey, next.number(), upload, file);
        }
        return next.close(limits, intake.shown(), intake.heldBack());
    }

    List<Stratum> strata() {
        return ledger.strata();
    }

    /** Leaving a sample out again changes nothing, so that a retry is safe. One that never was is an error. */
    void leaveOut(Sample sample, @Nullable String reason) {
        Standing standing = new Standing(ledger);
        if (!standing.knows(sample)) {
            throw new NotStoredException("survey " + survey + " has no " + sample.inWords()
                    + (sample.leg() == null ? " without a leg. Name its leg with ?leg=" : ""));
        }
        if (ledger.exclusions().stream()
                .noneMatch(exclusion -> exclusion.sample().equals(sample))) {
            Corrections.write(session, survey, next.number(), sample, reason);
            ledger.correctionsHaveChanged();
            standing.leaveOut(ledger.exclusions().get(ledger.exclusions().size() - 1));
            next.beginWith(new SurveyChange.RecordsWithdrawn(List.of(), List.of(), Ancillary.NONE));
        }
    }

    void withdraw(@Nullable String reason) {
        if (next.ofAKnownSurvey().hasRecords()) {
            Corrections.write(session, survey, next.number(), null, reason);
            withdrawAll();
        }
    }

    /** @param expected the version of the settings that the caller has seen, if it names one */
    void set(Settings settings, Predicate<String> expected) {
        if (!settings.equals(next.settings()) && !expected.test(SurveyCatalogue.versionOf(next.settings()))) {
            throw new OutdatedSettingsException();
        }
        next.set(settings);
    }

    /** Returns the survey's revision. */
    long close() {
        return next.close(limits, 0, 0).revision();
    }

    /** The survey becomes what the revisions that still count would have made it. */
    UndoPreview undo(ToLongFunction<History> which) {
        History history = History.read(session, next.ofAKnownSurvey().survey());
        Optional<SurveyChange.Undone> reversal = history.reversalOf(which.applyAsLong(history));
        int held = reversal.map(undo -> reverse(history, undo)).orElse(0);
        Receipt.SurveyUpdate update = next.close(limits, 0, 0);
        int restored = update.added() + update.replaced();
        int changedOfItsOwn = update.replaced()
                + (reversal.filter(SurveyChange.Undone::reinstated).isPresent() ? update.added() : update.withdrawn());
        return next.describe(new Reversal(
                survey,
                update.revision(),
                restored,
                update.withdrawn(),
                Math.max(0, held - changedOfItsOwn),
                reversal.isEmpty()));
    }

    /** Returns how many records the revision holds, or 1 for settings that a later change keeps. */
    private int reverse(History history, SurveyChange.Undone undo) {
        history.apply(undo);
        next.announce(List.of(undo));
        long revision = undo.revision();
        if (history.of(SurveyChange.SettingsChanged.class).anyMatch(each -> each == revision)) {
            long latest = history.of(SurveyChange.SettingsChanged.class)
                    .filter(history::counts)
                    .findFirst()
                    .orElse(0L);
            next.set(SurveyCatalogue.settingsAt(session, survey, latest));
            return latest > revision ? 1 : 0;
        }
        boolean isCorrection = Corrections.setUndone(session, survey, revision, !undo.reinstated());
        ledger.correctionsHaveChanged();
        Standing standing = new Standing(ledger);
        int held = standing.undo(revision, history.undone());
        if (isCorrection && !ledger.isWithdrawn()) {
            standing.settleAll();
        } else if (isCorrection && next.hasRecords()) {
            withdrawAll();
        }
        return held;
    }

    private void withdrawAll() {
        next.withdrawAll();
        next.announce(List.of(new SurveyChange.SurveyWithdrawn()));
    }
}
