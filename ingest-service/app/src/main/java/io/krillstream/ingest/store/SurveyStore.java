package io.krillstream.ingest.store;

import static java.util.Objects.requireNonNull;

import io.krillstream.exchange.event.SurveyChange;
import io.krillstream.exchange.upload.Receipt;
import io.krillstream.exchange.upload.Reversal;
import io.krillstream.exchange.upload.Sample;
import io.krillstream.ingest.database.Session;
import io.krillstream.ingest.database.Transactions;
import io.krillstream.ingest.formats.SurveyFile;
import io.krillstream.ingest.size.SurveyLimits;
import io.krillstream.messaging.outbox.OutboxRelay;
import io.krillstream.survey.internal.Json;
import io.krillstream.survey.settings.Settings;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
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
    public Receipt store(String id, String digest, SurveyFile file, Author author) {
        return change(session -> store(session, id, digest, file, author));
    }

    /** The receipt that a file would get now. It is stored in just the same way, and then rolled back. */
    public Receipt rehearse(SurveyFile file, Author author) {
        return change(session -> {
            session.rollBackAtTheEnd();
            return store(session, UUID.randomUUID().toString(), "", file, author);
        });
    }

    /** Returns the survey's revision without the haul or the transect. */
    public long leaveOut(String survey, Sample sample, @Nullable String reason, Author author) {
        return revise(survey, author, revision -> {
            revision.leaveOut(sample);
            revision.explain(sample, reason);
        });
    }

    /** Returns the survey's revision with these settings. */
    public long set(String survey, Settings settings, Author author) {
        return revise(survey, author, revision -> revision.set(settings));
    }

    /** Withdraws every record of a survey, and returns the revision without them. */
    public long withdraw(String survey, @Nullable String reason, Author author) {
        return revise(survey, author, revision -> {
            revision.ofAKnownSurvey().withdrawAll();
            revision.explain(null, reason);
        });
    }

    /** Undoes the survey's latest withdrawal. */
    public Reversal restore(String survey, Author author) {
        return change(session -> undo(
                session,
                survey,
                author,
                history -> history.of(SurveyChange.SurveyWithdrawn.class)
                        .findFirst()
                        .orElseThrow(() -> new NotStoredException("survey " + survey + " has never been withdrawn"))));
    }

    public Reversal undo(String survey, long revision, Author author) {
        return change(session -> undo(session, survey, author, history -> revision));
    }

    /** Undoes an upload in every survey that it changed. */
    public List<Reversal> undo(String uploadId, Author author) {
        return change(session -> {
            StoredUpload upload = session.call(hibernate -> hibernate.get(StoredUpload.class, uploadId));
            if (upload == null) {
                throw new NotStoredException("there is no upload " + uploadId);
            }
            return changedBy(Json.read(requireNonNull(upload.receipt), Receipt.class)).stream()
                    .map(update -> undo(session, update.survey(), author, history -> update.revision()))
                    .toList();
        });
    }

    private Reversal undo(Session session, String survey, Author author, ToLongFunction<History> which) {
        Revision next = new Revision(session, survey, author).ofAKnownSurvey();
        History history = History.read(session, survey);
        return new Undoing(session, next, history).undo(which.applyAsLong(history), limits);
    }

    private long revise(String survey, Author author, Consumer<Revision> edit) {
        return change(session -> {
            Revision revision = new Revision(session, survey, author);
            edit.accept(revision);
            return revision.close(limits).revision();
        });
    }

    private <T> T change(Function<Session, T> work) {
        T outcome = database.run(session -> {
            session.list(String.class, SESSION_SETTINGS, silenceLimit);
            return work.apply(session);
        });
        relay.wake();
        return outcome;
    }

    private Receipt store(Session session, String id, String digest, SurveyFile file, Author author) {
        session.execute("insert into {h-schema}upload (id, digest) values (?1, ?2) on conflict do nothing", id, digest);
        StoredUpload upload = session.call(hibernate -> hibernate.get(StoredUpload.class, id));
        if (!upload.digest.equals(digest)) {
            throw new ReusedIdException(id);
        }
        if (upload.receipt == null) {
            upload.receipt = Json.write(record(session, id, file, author));
            session.call(hibernate -> hibernate.update(upload));
        }
        return Json.read(upload.receipt, Receipt.class);
    }

    private Receipt record(Session session, String id, SurveyFile file, Author author) {
        // Surveys are locked in order of name, so that two uploads cannot wait for each other.
        Map<String, Revision> revisions = new LinkedHashMap<>();
        file.surveys()
                .forEach(survey -> revisions.put(survey, new Revision(session, survey, author).mindingCorrections()));
        new Chunks(file.stream().iterator())
                .forEachRemaining(chunk -> chunk.stream()
                        .collect(Collectors.groupingBy(
                                written -> written.record().survey()))
                        .forEach((survey, records) ->
                                requireNonNull(revisions.get(survey)).record(records)));
        List<Receipt.SurveyUpdate> updates = revisions.values().stream()
                .map(revision -> revision.close(limits))
                .toList();
        Receipt receipt = new Receipt(
                id, file.name(), file.table().label(), updates, UploadWarnings.of(session, file, revisions.values()));
        for (Receipt.SurveyUpdate update : changedBy(receipt)) {
            String sql =
                    "insert into {h-schema}upload_revision (survey, revision, upload, file) values (?1, ?2, ?3, ?4)";
            session.execute(sql, update.survey(), update.revision(), id, file.name());
        }
        return receipt;
    }

    private static List<Receipt.SurveyUpdate> changedBy(Receipt receipt) {
        return receipt.surveys().stream()
                .filter(update -> update.added() + update.replaced() > 0)
                .toList();
    }
}
