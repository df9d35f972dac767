package io.krillstream.ingest.store;

import io.krillstream.exchange.event.CloudEvent;
import io.krillstream.exchange.event.SurveyChange;
import io.krillstream.exchange.event.SurveyEvent;
import io.krillstream.exchange.event.Topics;
import io.krillstream.exchange.upload.NewVersion;
import io.krillstream.exchange.upload.Receipt;
import io.krillstream.exchange.upload.Reversal;
import io.krillstream.exchange.upload.Sample;
import io.krillstream.exchange.upload.SettingChange;
import io.krillstream.exchange.upload.UndoPreview;
import io.krillstream.ingest.database.Session;
import io.krillstream.ingest.size.SurveyLimits;
import io.krillstream.ingest.size.SurveySize;
import io.krillstream.survey.Survey;
import io.krillstream.survey.SurveyRecord;
import io.krillstream.survey.internal.Json;
import io.krillstream.survey.settings.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.hibernate.LockMode;

/** The next revision of one survey, made under the survey's lock. If nothing changes, there is none. */
final class Revision {
    private final Session session;
    private final StoredSurvey survey;
    private final Author author;
    private final SurveySize size;
    private final RecordVersions versions;
    private final long number;
    private final List<String> restoredExamples = new ArrayList<>();
    private final List<String> withdrawnExamples = new ArrayList<>();
    private final Settings settingsBefore;
    private int parts;
    private int added;
    private int replaced;
    private int withdrawn;

    /** Waits for the survey's lock. */
    Revision(Session session, String name, Author author) {
        session.execute("insert into {h-schema}survey (name) values (?1) on conflict do nothing", name);
        this.session = session;
        this.author = author;
        this.survey = session.call(hibernate -> hibernate.get(StoredSurvey.class, name, LockMode.PESSIMISTIC_WRITE));
        this.size = new SurveySize(session, name);
        this.number = survey.revision + 1;
        this.versions = new RecordVersions(session, name, number);
        this.settingsBefore = settings();
    }

    String survey() {
        return survey.name;
    }

    long number() {
        return number;
    }

    /** The last revision that the ledger reflects. */
    long ledgerRevision() {
        return survey.ledgerRevision;
    }

    Settings settings() {
        return Json.read(survey.settings, Settings.class);
    }

    boolean hasRecords() {
        return !size.wasEmpty();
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
                size.count(old.record(), old.json(), -1);
            }
            changed.add(written);
            noteExample(restoredExamples, written.record());
            size.count(written.record(), written.json(), 1);
        }
        replaced += ended.size();
        added += changed.size() - ended.size();
        if (!changed.isEmpty()) {
            versions.end(ended.stream().map(old -> old.record().key()).toList());
            versions.begin(changed);
            size.write();
            announce(List.of(SurveyChange.Recorded.of(
                    changed.stream().map(Chunks.Written::record).toList())));
        }
    }

    /** Ends the current records with these keys, and returns them. */
    List<SurveyRecord> withdraw(List<String> keys) {
        List<Chunks.Written> ended = versions.end(keys);
        new Chunks(ended.iterator()).forEachRemaining(this::announceEnded);
        return ended.stream().map(Chunks.Written::record).toList();
    }

    /** Takes ended records that fit one event. Each haul has an event of its own, which readers of version 1 know. */
    private void announceEnded(List<Chunks.Written> chunk) {
        Survey gone = Survey.of(
                survey.name, chunk.stream().map(Chunks.Written::record).toList());
        List<SurveyChange> changes = new ArrayList<>();
        gone.hauls().forEach(haul -> changes.add(new SurveyChange.HaulWithdrawn(haul.leg(), haul.haul())));
        if (changes.size() < chunk.size()) {
            changes.add(new SurveyChange.RecordsWithdrawn(gone.intervals(), gone.strata(), gone.ancillary()));
        }
        chunk.forEach(old -> size.count(old.record(), old.json(), -1));
        chunk.forEach(old -> noteExample(withdrawnExamples, old.record()));
        withdrawn += chunk.size();
        size.write();
        announce(changes);
    }

    void withdrawAll() {
        withdrawn += versions.endAll();
        size.clear();
    }

    /** Makes this a revision, though no record may have changed. */
    void beginWith(SurveyChange change) {
        if (parts == 0) {
            announce(List.of(change));
        }
    }

    void set(Settings settings) {
        if (!settings.equals(settings())) {
            survey.settings = Json.write(settings);
            announce(List.of(new SurveyChange.SettingsChanged(settings)));
        }
    }

    /** Takes how many of an upload's records stand, and how many do not. */
    Receipt.SurveyUpdate close(SurveyLimits limits, int shown, int heldBack) {
        if (parts > 0) {
            survey.revision = number;
            size.requireWithin(limits);
            announce(List.of(new SurveyChange.RevisionClosed()));
        }
        if (survey.ledgerRevision != survey.revision) {
            survey.ledgerRevision = survey.revision;
            session.call(hibernate -> hibernate.update(survey));
        }
        int unchanged = Math.max(0, shown - added - replaced);
        return new Receipt.SurveyUpdate(survey.name, survey.revision, added, replaced, unchanged, withdrawn, heldBack);
    }

    /** What this revision has changed, as that of an undo. */
    UndoPreview describe(Reversal reversal) {
        return new UndoPreview(
                reversal, restoredExamples, withdrawnExamples, SettingChange.between(settingsBefore, settings()));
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

    private static void noteExample(List<String> examples, SurveyRecord record) {
        if (examples.size() < NewVersion.LISTED) {
            examples.add(Sample.describe(record));
        }
    }
}
