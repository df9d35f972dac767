package io.krillstream.ingest.store;

import io.krillstream.exchange.event.CloudEvent;
import io.krillstream.exchange.event.SurveyChange;
import io.krillstream.exchange.event.SurveyEvent;
import io.krillstream.exchange.event.Topics;
import io.krillstream.exchange.upload.Receipt;
import io.krillstream.exchange.upload.Sample;
import io.krillstream.ingest.size.SurveyLimits;
import io.krillstream.ingest.size.SurveySize;
import io.krillstream.survey.Haul;
import io.krillstream.survey.Names;
import io.krillstream.survey.Survey;
import io.krillstream.survey.internal.Json;
import io.krillstream.survey.result.Warning;
import io.krillstream.survey.settings.Settings;
import io.smallrye.mutiny.Uni;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hibernate.LockMode;
import org.hibernate.reactive.mutiny.Mutiny;
import org.jspecify.annotations.Nullable;

/** The next revision of one survey, made under the survey's lock. If nothing changes, there is none. */
final class Revision {
    private final Mutiny.StatelessSession session;
    private final StoredSurvey survey;
    private final Author author;
    private final SurveySize size;
    private final RecordVersions versions;
    private final long number;
    private Corrections corrections = new Corrections(List.of());
    private final StratumChanges moves = new StratumChanges();
    private int parts;
    private int added;
    private int replaced;
    private int unchanged;

    private Revision(Mutiny.StatelessSession session, StoredSurvey survey, Author author, SurveySize size) {
        this.author = author;
        this.session = session;
        this.survey = survey;
        this.size = size;
        this.number = survey.revision + 1;
        this.versions = new RecordVersions(session, survey.name, number);
    }

    static Uni<Revision> open(Mutiny.StatelessSession session, String survey, Author author) {
        return session.createNativeQuery("insert into {h-schema}survey (name) values (?1) on conflict do nothing")
                .setParameter(1, survey)
                .executeUpdate()
                .chain(() -> session.get(StoredSurvey.class, survey, LockMode.PESSIMISTIC_WRITE))
                .chain(locked ->
                        SurveySize.read(session, survey).map(size -> new Revision(session, locked, author, size)));
    }

    /** For an upload, which may bring back what was left out. */
    Uni<Revision> mindingCorrections() {
        return Corrections.read(session, survey.name)
                .invoke(read -> corrections = read)
                .replaceWith(this);
    }

    /** Of corrections that it overrides, and of records that it moves. */
    Stream<Warning> warnings() {
        return Stream.concat(corrections.warnings(survey.name), moves.warnings(survey.name));
    }

    /** Keeps what was left out and why, if this revision has changed anything. */
    Uni<?> explain(@Nullable Sample leftOut, @Nullable String reason) {
        return parts == 0
                ? Uni.createFrom().voidItem()
                : Corrections.write(session, survey.name, number, leftOut, reason);
    }

    Mutiny.StatelessSession session() {
        return session;
    }

    String survey() {
        return survey.name;
    }

    /** Whether the survey has had revisions, and has no records now. */
    boolean beginsAfresh() {
        return number > 1 && size.wasEmpty();
    }

    /** Throws unless the survey was there before. */
    Revision ofAKnownSurvey() {
        if (number == 1) {
            throw new NotStoredException("there is no survey " + survey.name);
        }
        return this;
    }

    /** Takes records that fit one event. */
    Uni<Void> record(List<Chunks.Written> chunk) {
        return versions.current(
                        chunk.stream().map(written -> written.record().key()).toList())
                .chain(stored -> replace(chunk, stored));
    }

    /** Withdrawing a haul again changes nothing, so that a retry is safe. One that never was is an error. */
    Uni<?> withdraw(@Nullable String leg, String haul) {
        String key = Haul.keyOf(leg, haul);
        return versions.everHad(key)
                .invoke(known -> {
                    if (!known) {
                        throw new NotStoredException("survey " + survey.name + " has no haul " + haul
                                + (leg == null ? " without a leg. Name its leg with ?leg=" : " in leg " + leg));
                    }
                })
                .chain(() -> versions.current(List.of(key)))
                .chain(stored ->
                        stored.isEmpty() ? Uni.createFrom().voidItem() : withdraw(List.copyOf(stored.values())));
    }

    /** The same for a transect. */
    Uni<?> withdrawTransect(Sample transect) {
        String prefix = Names.key("interval", transect.leg(), transect.transect(), "");
        return versions.everHadAny(prefix)
                .invoke(known -> {
                    if (!known) {
                        throw new NotStoredException("survey " + survey.name + " has no " + transect.inWords()
                                + (transect.leg() == null ? " without a leg. Name its leg with ?leg=" : ""));
                    }
                })
                .chain(() -> versions.eachCurrent(
                        prefix,
                        page -> Steps.each(
                                () -> new Chunks(
                                        page.stream().filter(transect::covers).iterator()),
                                this::withdraw)));
    }

    /** Takes current records that fit one event. Each haul has an event of its own, which readers of version 1 know. */
    Uni<Void> withdraw(List<Chunks.Written> chunk) {
        Survey gone = Survey.of(
                survey.name, chunk.stream().map(Chunks.Written::record).toList());
        List<SurveyChange> changes = new ArrayList<>();
        gone.hauls().forEach(haul -> changes.add(new SurveyChange.HaulWithdrawn(haul.leg(), haul.haul())));
        if (changes.size() < chunk.size()) {
            changes.add(new SurveyChange.RecordsWithdrawn(gone.intervals(), gone.strata(), gone.ancillary()));
        }
        chunk.forEach(old -> size.count(old.record(), old.json(), -1));
        return versions.end(chunk).chain(size::write).chain(() -> announce(changes));
    }

    Uni<Void> withdrawAll() {
        return size.wasEmpty()
                ? Uni.createFrom().voidItem()
                : versions.endAll()
                        .chain(size::clear)
                        .chain(() -> announce(List.of(new SurveyChange.SurveyWithdrawn())));
    }

    Uni<Void> set(Settings settings) {
        if (settings.equals(Json.read(survey.settings, Settings.class))) {
            return Uni.createFrom().voidItem();
        }
        survey.settings = Json.write(settings);
        return announce(List.of(new SurveyChange.SettingsChanged(settings)));
    }

    Uni<Receipt.SurveyUpdate> close(SurveyLimits limits) {
        if (parts == 0) {
            return Uni.createFrom().item(update());
        }
        survey.revision = number;
        return size.requireWithin(limits)
                .chain(() -> announce(List.of(new SurveyChange.RevisionClosed())))
                .chain(() -> session.update(survey))
                .replaceWith(this::update);
    }

    /** Keeps each change as the next part, with who made it, and puts it in the outbox. */
    Uni<Void> announce(List<SurveyChange> changes) {
        int first = parts;
        List<CloudEvent> events = new ArrayList<>();
        changes.forEach(change -> events.add(
                SurveyEvent.write(survey.name, number, parts++, change).traced(author.traceparent())));
        return session.createNativeQuery("""
                        with kept as (
                            insert into {h-schema}survey_event (survey, revision, actor, part, type, payload)
                            select ?1, ?2, ?3, cast(?4 as integer) + place - 1, type, payload
                            from unnest(cast(?5 as text[]), cast(?6 as text[])) with ordinality as given (type, payload, place)
                            returning survey, part, payload)
                        insert into {h-schema}outbox (topic, record_key, payload) select ?7, survey, payload from kept order by part
                        """)
                .setParameter(1, survey.name)
                .setParameter(2, number)
                .setParameter(3, author.name())
                .setParameter(4, first)
                .setParameter(5, events.stream().map(CloudEvent::type).toArray(String[]::new))
                .setParameter(6, events.stream().map(CloudEvent::toJson).toArray(String[]::new))
                .setParameter(7, Topics.SURVEYS)
                .executeUpdate()
                .replaceWithVoid();
    }

    private Receipt.SurveyUpdate update() {
        return new Receipt.SurveyUpdate(survey.name, survey.revision, added, replaced, unchanged);
    }

    private Uni<Void> replace(List<Chunks.Written> chunk, Map<String, Chunks.Written> stored) {
        List<Chunks.Written> ended = new ArrayList<>();
        List<Chunks.Written> changed = new ArrayList<>();
        for (Chunks.Written written : chunk) {
            Chunks.Written old = stored.get(written.record().key());
            // Records are compared, not their text, which a later release may write with more fields.
            if (old != null && old.record().equals(written.record())) {
                continue;
            }
            if (old != null) {
                ended.add(old);
                moves.replaced(old.record(), written.record());
                size.count(old.record(), old.json(), -1);
            } else {
                corrections.added(written.record());
            }
            changed.add(written);
            size.count(written.record(), written.json(), 1);
        }
        replaced += ended.size();
        added += changed.size() - ended.size();
        unchanged += chunk.size() - changed.size();
        return changed.isEmpty()
                ? Uni.createFrom().voidItem()
                : versions.end(ended)
                        .chain(() -> versions.begin(changed))
                        .chain(size::write)
                        .chain(() -> announce(List.of(SurveyChange.Recorded.of(
                                changed.stream().map(Chunks.Written::record).toList()))));
    }
}
