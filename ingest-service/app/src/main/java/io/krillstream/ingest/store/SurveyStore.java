package io.krillstream.ingest.store;

import static java.util.Objects.requireNonNull;

import io.krillstream.exchange.event.SurveyChange;
import io.krillstream.exchange.upload.Receipt;
import io.krillstream.exchange.upload.Reversal;
import io.krillstream.exchange.upload.Sample;
import io.krillstream.ingest.formats.SurveyFile;
import io.krillstream.ingest.size.SurveyLimits;
import io.krillstream.messaging.outbox.OutboxRelay;
import io.krillstream.survey.internal.Json;
import io.krillstream.survey.settings.Settings;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.hibernate.reactive.mutiny.Mutiny;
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

    private final Mutiny.SessionFactory database;
    private final OutboxRelay relay;
    private final SurveyLimits limits;
    private final String silenceLimit;

    SurveyStore(
            Mutiny.SessionFactory database,
            OutboxRelay relay,
            SurveyLimits limits,
            @ConfigProperty(name = "krill.database.silence-seconds") int silenceSeconds) {
        this.limits = limits;
        this.silenceLimit = silenceSeconds + "s";
        this.database = database;
        this.relay = relay;
    }

    /**
     * Stores a file, and closes it. An id that was stored before changes nothing: a late retry must not undo a later correction.
     *
     * @param digest of the file's records
     */
    public Uni<Receipt> store(String id, String digest, SurveyFile file, Author author) {
        return runToItsEnd(
                transaction(session -> store(session, id, digest, file, author)).eventually(file::close));
    }

    /** The receipt that a file would get now. It is stored in just the same way, and then rolled back. The file is closed. */
    public Uni<Receipt> rehearse(SurveyFile file, Author author) {
        return runToItsEnd(transaction(session -> {
                    session.currentTransaction().markForRollback();
                    return store(session, UUID.randomUUID().toString(), "", file, author);
                })
                .eventually(file::close));
    }

    private Uni<Receipt> store(
            Mutiny.StatelessSession session, String id, String digest, SurveyFile file, Author author) {
        return session.createNativeQuery(
                        "insert into {h-schema}upload (id, digest) values (?1, ?2) on conflict do nothing")
                .setParameter(1, id)
                .setParameter(2, digest)
                .executeUpdate()
                .chain(() -> session.get(StoredUpload.class, id))
                .chain(upload -> {
                    if (!upload.digest.equals(digest)) {
                        throw new ReusedIdException(id);
                    }
                    return upload.receipt != null
                            ? Uni.createFrom().item(Json.read(upload.receipt, Receipt.class))
                            : record(session, id, file, author).call(receipt -> {
                                upload.receipt = Json.write(receipt);
                                return session.update(upload);
                            });
                });
    }

    /** Returns the survey's revision without the haul or the transect. */
    public Uni<Long> leaveOut(String survey, Sample what, @Nullable String reason, Author author) {
        return revise(
                survey,
                author,
                revision -> (what.haul() == null
                                ? revision.withdrawTransect(what)
                                : revision.withdraw(what.leg(), what.haul()))
                        .call(() -> revision.explain(what, reason)));
    }

    /** Returns the survey's revision with these settings. */
    public Uni<Long> set(String survey, Settings settings, Author author) {
        return revise(survey, author, revision -> revision.set(settings));
    }

    /** Withdraws every record of a survey, and returns the revision without them. */
    public Uni<Long> withdraw(String survey, @Nullable String reason, Author author) {
        return revise(
                survey,
                author,
                revision -> revision.ofAKnownSurvey().withdrawAll().call(() -> revision.explain(null, reason)));
    }

    /** Undoes the survey's latest withdrawal. */
    public Uni<Reversal> restore(String survey, Author author) {
        return change(session -> undo(
                session,
                survey,
                author,
                history -> history.of(SurveyChange.SurveyWithdrawn.class)
                        .findFirst()
                        .orElseThrow(() -> new NotStoredException("survey " + survey + " has never been withdrawn"))));
    }

    public Uni<Reversal> undo(String survey, long revision, Author author) {
        return change(session -> undo(session, survey, author, history -> revision));
    }

    /** Undoes an upload in every survey that it changed. */
    public Uni<List<Reversal>> undo(String uploadId, Author author) {
        return change(session -> session.get(StoredUpload.class, uploadId)
                .onItem()
                .ifNull()
                .failWith(() -> new NotStoredException("there is no upload " + uploadId))
                .chain(upload -> Steps.all(
                        changedBy(Json.read(requireNonNull(upload.receipt), Receipt.class)
                                .surveys()),
                        update -> undo(session, update.survey(), author, history -> update.revision()))));
    }

    private Uni<Reversal> undo(
            Mutiny.StatelessSession session, String survey, Author author, ToLongFunction<History> which) {
        return Revision.open(session, survey, author)
                .map(Revision::ofAKnownSurvey)
                .chain(next -> History.read(session, survey)
                        .chain(history -> new Undoing(next, history).undo(which.applyAsLong(history), limits)));
    }

    private Uni<Long> revise(String survey, Author author, Function<Revision, Uni<?>> edit) {
        return change(session ->
                        Revision.open(session, survey, author).call(edit).chain(revision -> revision.close(limits)))
                .map(Receipt.SurveyUpdate::revision);
    }

    private <T> Uni<T> change(Function<Mutiny.StatelessSession, Uni<T>> work) {
        return runToItsEnd(transaction(work));
    }

    /**
     * A caller that hangs up cancels its request, and that must not reach the transaction. Hibernate would roll back at
     * once, and a statement that was on its way would then be committed by itself.
     */
    private static <T> Uni<T> runToItsEnd(Uni<T> work) {
        return Uni.createFrom().emitter(outcome -> work.subscribe().with(outcome::complete, outcome::fail));
    }

    private <T> Uni<T> transaction(Function<Mutiny.StatelessSession, Uni<T>> work) {
        return database.withStatelessTransaction(session -> session.createNativeQuery(SESSION_SETTINGS, String.class)
                        .setParameter(1, silenceLimit)
                        .getSingleResult()
                        .chain(() -> work.apply(session)))
                .invoke(relay::wake);
    }

    private Uni<Receipt> record(Mutiny.StatelessSession session, String id, SurveyFile file, Author author) {
        // Surveys are locked in order of name, so that two uploads cannot wait for each other.
        return Steps.all(
                        file.surveys(),
                        survey -> Revision.open(session, survey, author).chain(Revision::mindingCorrections))
                .chain(revisions -> {
                    Map<String, Revision> bySurvey =
                            revisions.stream().collect(Collectors.toMap(Revision::survey, revision -> revision));
                    return Steps.each(() -> new Chunks(file.stream().iterator()), chunk -> record(chunk, bySurvey))
                            .chain(() -> Steps.all(revisions, revision -> revision.close(limits)))
                            .call(updates -> Steps.all(
                                    changedBy(updates), update -> noteSource(session, id, file.name(), update)))
                            .chain(updates -> UploadWarnings.of(session, file, revisions)
                                    .map(warnings -> new Receipt(
                                            id, file.name(), file.table().label(), updates, warnings)));
                });
    }

    private static Uni<Void> record(List<Chunks.Written> chunk, Map<String, Revision> revisions) {
        return Steps.each(
                chunk.stream()
                        .collect(Collectors.groupingBy(
                                written -> written.record().survey()))
                        .entrySet(),
                survey -> requireNonNull(revisions.get(survey.getKey())).record(survey.getValue()));
    }

    private static List<Receipt.SurveyUpdate> changedBy(List<Receipt.SurveyUpdate> updates) {
        return updates.stream()
                .filter(update -> update.added() + update.replaced() > 0)
                .toList();
    }

    private static Uni<Integer> noteSource(
            Mutiny.StatelessSession session, String id, String file, Receipt.SurveyUpdate update) {
        return session.createNativeQuery(
                        "insert into {h-schema}upload_revision (survey, revision, upload, file) values (?1, ?2, ?3, ?4)")
                .setParameter(1, update.survey())
                .setParameter(2, update.revision())
                .setParameter(3, id)
                .setParameter(4, file)
                .executeUpdate();
    }
}
