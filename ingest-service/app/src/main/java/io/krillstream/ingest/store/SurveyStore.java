package io.krillstream.ingest.store;

import static java.util.Objects.requireNonNull;

import io.krillstream.exchange.event.SurveyChange;
import io.krillstream.exchange.upload.Deletion;
import io.krillstream.exchange.upload.Receipt;
import io.krillstream.exchange.upload.Reversal;
import io.krillstream.exchange.upload.Sample;
import io.krillstream.exchange.upload.UndoPreview;
import io.krillstream.ingest.database.Session;
import io.krillstream.ingest.database.Transactions;
import io.krillstream.ingest.formats.SurveyFile;
import io.krillstream.ingest.formats.internal.ledger.Intake;
import io.krillstream.ingest.size.SurveyLimits;
import io.krillstream.messaging.outbox.OutboxRelay;
import io.krillstream.survey.internal.Json;
import io.krillstream.survey.result.Warning;
import io.krillstream.survey.settings.Settings;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** Changes surveys. Each change is one transaction, which also fills the outbox. */
@ApplicationScoped
public class SurveyStore {
    // If this process goes silent, the database ends the transaction, and so frees the survey's lock. And a plan
    // that was made for a small table must not scan it whole, since one upload can add millions of rows.
    private static final String SESSION_SETTINGS = """
            select concat(set_config('idle_in_transaction_session_timeout', ?1, true),
                set_config('enable_seqscan', 'off', true), set_config('jit', 'off', true))
            """;

    private final Transactions database;
    private final OutboxRelay relay;
    private final SurveyLimits limits;
    private final String silenceLimit;

    SurveyStore(
            Transactions database,
            OutboxRelay relay,
            SurveyLimits limits,
            @ConfigProperty(name = "krill.database.silence-seconds") int silenceSeconds) {
        this.limits = limits;
        this.silenceLimit = silenceSeconds + "s";
        this.database = database;
        this.relay = relay;
    }

    /**
     * Stores a file. An id that was stored before changes nothing: a late retry must not undo a later correction.
     *
     * @param digest of the file's records
     */
    public Receipt store(String id, String digest, SurveyFile file, Intake.Intent intent, Author author) {
        return change(false, session -> once(session, id, digest, () -> record(session, id, file, intent, author)));
    }

    /** The receipt that a file would get now. It is stored in just the same way, and then rolled back. */
    public Receipt rehearse(SurveyFile file, Intake.Intent intent, Author author) {
        String id = UUID.randomUUID().toString();
        return change(true, session -> once(session, id, "", () -> record(session, id, file, intent, author)));
    }

    /** Withdraws what a watched file no longer has. It is an upload, and can be undone as one. */
    public Receipt delete(String id, String file, Deletion deletion, Author author) {
        return change(
                false,
                session -> once(session, id, Json.digest(deletion), () -> {
                    SurveyEdit edit = edit(session, deletion.survey(), author);
                    Intake intake = edit.intake(file, Intake.Intent.WATCHED, false);
                    intake.delete(deletion.keys());
                    Receipt.SurveyUpdate update = edit.finish(intake, id, file);
                    return new Receipt(id, file, "deletions", List.of(update), intake.warnings(deletion.survey()));
                }));
    }

    /** Returns the survey's revision without the haul or the transect. */
    public long leaveOut(String survey, Sample sample, @Nullable String reason, Author author) {
        return revise(survey, author, edit -> edit.leaveOut(sample, reason));
    }

    /**
     * Returns the survey's revision with these settings.
     *
     * @param expected whether the stored settings' version is one that they may replace
     */
    public long set(String survey, Settings settings, Predicate<String> expected, Author author) {
        return revise(survey, author, edit -> edit.set(settings, expected));
    }

    /** Withdraws a survey, and returns the revision without its records. */
    public long withdraw(String survey, @Nullable String reason, Author author) {
        return revise(survey, author, edit -> edit.withdraw(reason));
    }

    /** Undoes the survey's latest withdrawal. */
    public Reversal restore(String survey, Author author) {
        return change(
                        false,
                        session -> edit(session, survey, author)
                                .undo(history -> history.of(SurveyChange.SurveyWithdrawn.class)
                                        .max(Comparator.comparing(history::counts)
                                                .thenComparing(Comparator.naturalOrder()))
                                        .orElseThrow(() -> new NotStoredException(
                                                "survey " + survey + " has never been withdrawn"))))
                .reversal();
    }

    /** Undoes a revision, or in a rehearsal only tells what that would change. */
    public UndoPreview undo(String survey, long revision, boolean rehearsal, Author author) {
        return change(rehearsal, session -> edit(session, survey, author).undo(history -> revision));
    }

    /** Undoes an upload in every survey that it made a revision of. */
    public List<UndoPreview> undo(String uploadId, boolean rehearsal, Author author) {
        return change(rehearsal, session -> {
            if (session.call(hibernate -> hibernate.get(StoredUpload.class, uploadId)) == null) {
                throw new NotStoredException("there is no upload " + uploadId);
            }
            String sql = "select survey, revision from {h-schema}upload_revision where upload = ?1";
            return session.list(Object[].class, sql, uploadId).stream()
                    .sorted(Comparator.comparing(row -> (String) row[0]))
                    .map(row -> edit(session, (String) row[0], author).undo(history -> (Long) row[1]))
                    .toList();
        });
    }

    /** Opening a survey brings its ledger up to date. */
    void migrateLedgers(@Observes StartupEvent start) {
        database.run(session -> session.list(
                        String.class, "select name from {h-schema}survey where ledger_revision < revision"))
                .forEach(survey -> revise(survey, new Author("krillstream", ""), edit -> {}));
    }

    private SurveyEdit edit(Session session, String survey, Author author) {
        return new SurveyEdit(session, new BlockPayloads(session), limits, survey, author);
    }

    private long revise(String survey, Author author, Consumer<SurveyEdit> change) {
        return change(false, session -> {
            SurveyEdit edit = edit(session, survey, author);
            change.accept(edit);
            return edit.close();
        });
    }

    private <T> T change(boolean rehearsal, Function<Session, T> work) {
        T outcome = database.run(session -> {
            if (rehearsal) {
                session.rollBackAtTheEnd();
            }
            session.list(String.class, SESSION_SETTINGS, silenceLimit);
            return work.apply(session);
        });
        relay.wake();
        return outcome;
    }

    private static Receipt once(Session session, String id, String digest, Supplier<Receipt> storing) {
        session.execute("insert into {h-schema}upload (id, digest) values (?1, ?2) on conflict do nothing", id, digest);
        StoredUpload upload = session.call(hibernate -> hibernate.get(StoredUpload.class, id));
        if (!upload.digest.equals(digest)) {
            throw new ReusedIdException(id);
        }
        if (upload.receipt == null) {
            upload.receipt = Json.write(storing.get());
            session.call(hibernate -> hibernate.update(upload));
        }
        return Json.read(upload.receipt, Receipt.class);
    }

    private Receipt record(Session session, String id, SurveyFile file, Intake.Intent intent, Author author) {
        // Surveys are locked in order of name, so that two uploads cannot wait for each other.
        BlockPayloads payloads = new BlockPayloads(session);
        Map<String, SurveyEdit> edits = new TreeMap<>();
        file.surveys().forEach(survey -> edits.put(survey, new SurveyEdit(session, payloads, limits, survey, author)));
        Map<String, Intake> intakes = Intake.ofAll(
                file,
                survey -> requireNonNull(edits.get(survey)).intake(file.name(), intent, file.isLocatedByPolygons()));
        List<Receipt.SurveyUpdate> updates = new ArrayList<>();
        List<Warning> warnings = new ArrayList<>(file.warnings());
        intakes.forEach((survey, intake) -> {
            updates.add(requireNonNull(edits.get(survey)).finish(intake, id, file.name()));
            warnings.addAll(intake.warnings(survey));
        });
        file.strataWithoutArea(edits.values().stream()
                        .flatMap(edit -> edit.strata().stream())
                        .toList())
                .ifPresent(warnings::add);
        return new Receipt(id, file.name(), file.table().label(), updates, warnings);
    }
}
