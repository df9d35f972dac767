package io.krillstream.ingest.internal.store;

import io.krillstream.survey.Haul;
import io.krillstream.survey.SurveyRecord;
import io.krillstream.survey.event.CloudEvent;
import io.krillstream.survey.event.SurveyChange;
import io.krillstream.survey.event.SurveyEvent;
import io.krillstream.survey.internal.Json;
import io.krillstream.survey.settings.Settings;
import io.krillstream.survey.upload.Receipt;
import io.smallrye.mutiny.Uni;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.hibernate.LockMode;
import org.hibernate.reactive.mutiny.Mutiny;
import org.jspecify.annotations.Nullable;

/** The next revision of one survey, made under the survey's lock. If nothing changes, there is none. */
final class Revision {
    private final Mutiny.StatelessSession session;
    private final StoredSurvey survey;
    private final Author author;
    private final long number;
    private int parts;
    private int added;
    private int replaced;
    private int unchanged;

    private Revision(Mutiny.StatelessSession session, StoredSurvey survey, Author author) {
        this.author = author;
        this.session = session;
        this.survey = survey;
        this.number = survey.revision + 1;
    }

    static Uni<Revision> open(Mutiny.StatelessSession session, String survey, Author author) {
        return session.createNativeQuery("insert into {h-schema}survey (name) values (?1) on conflict do nothing")
                .setParameter(1, survey)
                .executeUpdate()
                .chain(() -> session.get(StoredSurvey.class, survey, LockMode.PESSIMISTIC_WRITE))
                .map(locked -> new Revision(session, locked, author));
    }

    /** Takes records that fit one event. */
    Uni<Void> record(List<Chunks.Written> chunk) {
        return current(chunk.stream().map(written -> written.record().key()).toList())
                .chain(stored -> replace(chunk, stored));
    }

    String survey() {
        return survey.name;
    }

    /** Withdrawing a haul again changes nothing, so that a retry is safe. One that never was is an error. */
    Uni<Revision> withdraw(@Nullable String leg, String haul) {
        return session.createSelectionQuery(
                        "from StoredRecord where survey = ?1 and recordKey = ?2 order by sinceRevision desc",
                        StoredRecord.class)
                .setParameter(1, survey.name)
                .setParameter(2, Haul.keyOf(leg, haul))
                .setMaxResults(1)
                .getSingleResultOrNull()
                .onItem()
                .ifNull()
                .failWith(() -> new NotStoredException("survey " + survey.name + " has no haul " + haul
                        + (leg == null ? " without a leg. Name its leg with ?leg=" : " in leg " + leg)))
                .chain(latest -> latest.untilRevision != null
                        ? Uni.createFrom().voidItem()
                        : end(List.of(latest.id)).chain(() -> announce(new SurveyChange.HaulWithdrawn(leg, haul))))
                .replaceWith(this);
    }

    Uni<Revision> set(Settings settings) {
        if (settings.equals(Json.read(survey.settings, Settings.class))) {
            return Uni.createFrom().item(this);
        }
        survey.settings = Json.write(settings);
        return announce(new SurveyChange.SettingsChanged(settings)).replaceWith(this);
    }

    Uni<Receipt.SurveyUpdate> close() {
        if (parts == 0) {
            return Uni.createFrom().item(update());
        }
        survey.revision = number;
        return announce(new SurveyChange.RevisionClosed())
                .chain(() -> session.update(survey))
                .replaceWith(this::update);
    }

    private Receipt.SurveyUpdate update() {
        return new Receipt.SurveyUpdate(survey.name, survey.revision, added, replaced, unchanged);
    }

    private Uni<Map<String, StoredRecord>> current(List<String> keys) {
        return session.createSelectionQuery(
                        "from StoredRecord where survey = ?1 and untilRevision is null and recordKey in ?2",
                        StoredRecord.class)
                .setParameter(1, survey.name)
                .setParameter(2, keys)
                .getResultList()
                .map(rows -> rows.stream().collect(Collectors.toMap(row -> row.recordKey, row -> row)));
    }

    private Uni<Void> replace(List<Chunks.Written> chunk, Map<String, StoredRecord> stored) {
        List<UUID> ended = new ArrayList<>();
        List<StoredRecord> rows = new ArrayList<>();
        List<SurveyRecord> changed = new ArrayList<>();
        for (Chunks.Written written : chunk) {
            StoredRecord old = stored.get(written.record().key());
            // Records are compared, not their text, which a later release may write with more fields.
            if (old != null && old.record().equals(written.record())) {
                continue;
            }
            if (old != null) {
                ended.add(old.id);
            }
            rows.add(new StoredRecord(written.record(), written.json(), number));
            changed.add(written.record());
        }
        replaced += ended.size();
        added += changed.size() - ended.size();
        unchanged += chunk.size() - changed.size();
        return changed.isEmpty()
                ? Uni.createFrom().voidItem()
                : end(ended)
                        .chain(() -> session.insertAll(rows.size(), rows.toArray()))
                        .chain(() -> announce(SurveyChange.Recorded.of(changed)));
    }

    private Uni<Integer> end(List<UUID> ids) {
        return ids.isEmpty()
                ? Uni.createFrom().item(0)
                : session.createMutationQuery("update StoredRecord set untilRevision = ?1 where id in ?2")
                        .setParameter(1, number)
                        .setParameter(2, ids)
                        .executeUpdate();
    }

    private Uni<Void> announce(SurveyChange change) {
        int part = parts++;
        CloudEvent event = SurveyEvent.write(survey.name, number, part, change).traced(author.traceparent());
        OutboxEntry entry = new OutboxEntry(survey.name, event);
        return session.createNativeQuery(
                        "insert into {h-schema}survey_event (survey, revision, part, actor, type, payload) values (?1, ?2, ?3, ?4, ?5, ?6)")
                .setParameter(1, survey.name)
                .setParameter(2, number)
                .setParameter(3, part)
                .setParameter(4, author.name())
                .setParameter(5, event.type())
                .setParameter(6, entry.payload)
                .executeUpdate()
                .chain(() -> session.insert(entry));
    }
}
