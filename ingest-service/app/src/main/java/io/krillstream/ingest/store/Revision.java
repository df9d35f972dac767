package io.krillstream.ingest.store;

import io.krillstream.exchange.event.CloudEvent;
import io.krillstream.exchange.event.SurveyChange;
import io.krillstream.exchange.event.SurveyEvent;
import io.krillstream.exchange.event.Topics;
import io.krillstream.exchange.upload.Receipt;
import io.krillstream.exchange.upload.Sample;
import io.krillstream.ingest.database.Session;
import io.krillstream.ingest.size.SurveyLimits;
import io.krillstream.ingest.size.SurveySize;
import io.krillstream.survey.Survey;
import io.krillstream.survey.SurveyRecord;
import io.krillstream.survey.internal.Json;
import io.krillstream.survey.result.Warning;
import io.krillstream.survey.settings.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hibernate.LockMode;
import org.jspecify.annotations.Nullable;

/** The next revision of one survey, made under the survey's lock. If nothing changes, there is none. */
final class Revision {
    private final Session session;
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

    /** Waits for the survey's lock. */
    Revision(Session session, String name, Author author) {
        session.execute("insert into {h-schema}survey (name) values (?1) on conflict do nothing", name);
        this.session = session;
        this.author = author;
        this.survey = session.call(hibernate -> hibernate.get(StoredSurvey.class, name, LockMode.PESSIMISTIC_WRITE));
        this.size = new SurveySize(session, name);
        this.number = survey.revision + 1;
        this.versions = new RecordVersions(session, name, number);
    }

    /** For an upload, which may bring back what was left out. */
    Revision mindingCorrections() {
        corrections = Corrections.read(session, survey.name);
        return this;
    }

    /** Of corrections that it overrides, and of records that it moves. */
    Stream<Warning> warnings() {
        return Stream.concat(corrections.warnings(survey.name), moves.warnings(survey.name));
    }

    /** Keeps what was left out and why, if this revision has changed anything. */
    void explain(@Nullable Sample leftOut, @Nullable String reason) {
        if (parts > 0) {
            Corrections.write(session, survey.name, number, leftOut, reason);
        }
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
    void record(List<Chunks.Written> chunk) {
        Map<String, Chunks.Written> stored = versions.current(
                chunk.stream().map(written -> written.record().key()).toList());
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
        if (!changed.isEmpty()) {
            versions.end(ended);
            versions.begin(changed);
            size.write();
            announce(List.of(SurveyChange.Recorded.of(
                    changed.stream().map(Chunks.Written::record).toList())));
        }
    }

    /** Leaving a sample out again changes nothing, so that a retry is safe. One that never was is an error. */
    void leaveOut(Sample sample) {
        String prefix = sample.keyPrefix();
        if (!(sample.haul() == null ? versions.everHadAny(prefix) : versions.everHad(prefix))) {
            throw new NotStoredException("survey " + survey.name + " has no " + sample.inWords()
                    + (sample.leg() == null ? " without a leg. Name its leg with ?leg=" : ""));
        }
        List<SurveyRecord> page = versions.pageAfter("", prefix);
        while (!page.isEmpty()) {
            new Chunks(page.stream().filter(sample::covers).iterator()).forEachRemaining(this::withdraw);
            page = versions.pageAfter(page.get(page.size() - 1).key(), prefix);
        }
    }

    /** Takes current records that fit one event. Each haul has an event of its own, which readers of version 1 know. */
    void withdraw(List<Chunks.Written> chunk) {
        Survey gone = Survey.of(
                survey.name, chunk.stream().map(Chunks.Written::record).toList());
        List<SurveyChange> changes = new ArrayList<>();
        gone.hauls().forEach(haul -> changes.add(new SurveyChange.HaulWithdrawn(haul.leg(), haul.haul())));
        if (changes.size() < chunk.size()) {
            changes.add(new SurveyChange.RecordsWithdrawn(gone.intervals(), gone.strata(), gone.ancillary()));
        }
        chunk.forEach(old -> size.count(old.record(), old.json(), -1));
        versions.end(chunk);
        size.write();
        announce(changes);
    }

    void withdrawAll() {
        if (!size.wasEmpty()) {
            versions.endAll();
            size.clear();
            announce(List.of(new SurveyChange.SurveyWithdrawn()));
        }
    }

    void set(Settings settings) {
        if (!settings.equals(Json.read(survey.settings, Settings.class))) {
            survey.settings = Json.write(settings);
            announce(List.of(new SurveyChange.SettingsChanged(settings)));
        }
    }

    Receipt.SurveyUpdate close(SurveyLimits limits) {
        if (parts > 0) {
            survey.revision = number;
            size.requireWithin(limits);
            announce(List.of(new SurveyChange.RevisionClosed()));
            session.call(hibernate -> hibernate.update(survey));
        }
        return new Receipt.SurveyUpdate(survey.name, survey.revision, added, replaced, unchanged);
    }

    /** Keeps each change as the next part, with who made it, and puts it in the outbox. */
    void announce(List<SurveyChange> changes) {
        int first = parts;
        List<CloudEvent> events = new ArrayList<>();
        changes.forEach(change -> events.add(
                SurveyEvent.write(survey.name, number, parts++, change).traced(author.traceparent())));
        session.execute(
                """
                        with kept as (
                            insert into {h-schema}survey_event (survey, revision, actor, part, type, payload)
                            select ?1, ?2, ?3, cast(?4 as integer) + place - 1, type, payload
                            from unnest(cast(?5 as text[]), cast(?6 as text[])) with ordinality as given (type, payload, place)
                            returning survey, part, payload)
                        insert into {h-schema}outbox (topic, record_key, payload) select ?7, survey, payload from kept order by part
                        """,
                survey.name,
                number,
                author.name(),
                first,
                events.stream().map(CloudEvent::type).toArray(String[]::new),
                events.stream().map(CloudEvent::toJson).toArray(String[]::new),
                Topics.SURVEYS);
    }
}
