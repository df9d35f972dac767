package io.krillstream.ingest.store;

import static java.util.Objects.requireNonNull;

import io.krillstream.exchange.event.CloudEvent;
import io.krillstream.exchange.event.SurveyChange;
import io.krillstream.exchange.event.SurveyEvent;
import io.krillstream.exchange.upload.Change;
import io.krillstream.exchange.upload.Sample;
import io.krillstream.exchange.upload.SettingChange;
import io.krillstream.ingest.database.Session;
import io.krillstream.survey.internal.Json;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A survey's revisions, and which of them count. One that has been undone does not, nor does an undo itself. */
final class History {
    private static final String UNDONE = SurveyEvent.typeOf(SurveyChange.Undone.class);

    /** @param undo what it undoes, if it is an undo */
    record Entry(
            long revision,
            String actor,
            String type,
            String time,
            @Nullable String upload,
            @Nullable String file,
            SurveyChange.@Nullable Undone undo,
            @Nullable Sample leftOut,
            @Nullable String reason) {}

    private final String survey;
    private final NavigableMap<Long, Entry> entries = new TreeMap<>();
    private final Set<Long> undone = new HashSet<>();

    /** @param all in order */
    History(String survey, List<Entry> all) {
        this.survey = survey;
        for (Entry entry : all) {
            entries.put(entry.revision(), entry);
            if (entry.undo() != null) {
                apply(entry.undo());
            }
        }
    }

    static History read(Session session, String survey) {
        List<Object[]> rows = session.list(Object[].class, """
                        select revision, actor, type, to_json(made_at) #>> '{}' as made, upload, file,
                            case when type = ?2 then payload end as undo, left_out, reason
                        from {h-schema}survey_event left join {h-schema}upload_revision using (survey, revision)
                            left join {h-schema}correction using (survey, revision)
                        where survey = ?1 and part = 0 order by revision
                        """, survey, UNDONE);
        return new History(survey, rows.stream().map(History::entry).toList());
    }

    /** @param settings the changes to the settings, by revision */
    List<Change> changes(Map<Long, List<SettingChange>> settings) {
        return entries.values().stream()
                .map(entry -> new Change(
                        entry.revision(),
                        entry.actor(),
                        entry.type(),
                        entry.time(),
                        entry.upload(),
                        entry.file(),
                        entry.undo() == null || entry.undo().reinstated()
                                ? null
                                : entry.undo().revision(),
                        entry.undo() != null && entry.undo().reinstated()
                                ? entry.undo().revision()
                                : null,
                        undone.contains(entry.revision()),
                        entry.leftOut(),
                        entry.reason(),
                        settings.getOrDefault(entry.revision(), List.of())))
                .toList();
    }

    /** What it takes to undo a revision. Empty if that has been done. To undo an undo is to reinstate what it undid. */
    Optional<SurveyChange.Undone> reversalOf(long revision) {
        Entry entry = entries.get(revision);
        if (entry == null) {
            throw new NotStoredException("survey " + survey + " has no revision " + revision);
        }
        SurveyChange.Undone undo = entry.undo();
        return Optional.of(
                        undo == null
                                ? new SurveyChange.Undone(revision, false)
                                : new SurveyChange.Undone(undo.revision(), !undo.reinstated()))
                .filter(reversal -> reversal.reinstated() == undone.contains(reversal.revision()));
    }

    void apply(SurveyChange.Undone undo) {
        if (undo.reinstated()) {
            undone.remove(undo.revision());
        } else {
            undone.add(undo.revision());
        }
    }

    Set<Long> undone() {
        return undone;
    }

    boolean counts(long revision) {
        return !undone.contains(revision)
                && requireNonNull(entries.get(revision)).undo() == null;
    }

    /** The revisions that begin with such a change, the newest first. */
    Stream<Long> of(Class<? extends SurveyChange> change) {
        return entries.descendingMap().values().stream()
                .filter(entry -> entry.type().equals(SurveyEvent.typeOf(change)))
                .map(Entry::revision);
    }

    private static Entry entry(Object[] row) {
        return new Entry(
                ((Number) row[0]).longValue(),
                (String) row[1],
                (String) row[2],
                (String) row[3],
                (String) row[4],
                (String) row[5],
                row[6] == null ? null : CloudEvent.parse((String) row[6]).dataAs(SurveyChange.Undone.class),
                row[7] == null ? null : Json.read((String) row[7], Sample.class),
                (String) row[8]);
    }
}
