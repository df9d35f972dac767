package io.krillstream.ingest.store;

import io.krillstream.exchange.event.RecordKind;
import io.krillstream.exchange.event.SurveyChange;
import io.krillstream.exchange.upload.Receipt;
import io.krillstream.exchange.upload.Reversal;
import io.krillstream.ingest.database.Session;
import io.krillstream.ingest.size.SurveyLimits;
import io.krillstream.survey.SurveyRecord;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Undoes one revision within a new one. Each record that it touched becomes what the revisions that still count would
 * have left. So a later correction stands, and the order of several undos makes no difference.
 */
final class Undoing {
    // One pass over the survey's versions, with no join for the planner to get wrong. Pages are of about 2 MB.
    private static final String PLAN = """
            insert into undoing (page, standing, wanted)
            select sum(bytes) over (order by record_key) / 2000000, standing,
                case when put_at >= coalesce(ended_at, 0) then latest end
            from (
                select record_key, max(octet_length(payload)) as bytes,
                    (array_agg(id) filter (where until_revision is null))[1] as standing,
                    (array_agg(id order by since_revision desc) filter (where since_counts))[1] as latest,
                    max(since_revision) filter (where since_counts) as put_at,
                    max(until_revision) filter (where until_revision <> all (cast(?3 as bigint[]))) as ended_at
                from {h-schema}survey_record, lateral (select since_revision <> all (cast(?3 as bigint[])) as since_counts) flags
                where survey = ?1 group by record_key having bool_or(since_revision = ?2 or until_revision = ?2)) touched
            """;
    private static final String PAGE = """
            select (select kind from {h-schema}survey_record where id = coalesce(wanted, standing)) as kind,
                (select payload from {h-schema}survey_record where id = wanted) as wanted_payload,
                (select payload from {h-schema}survey_record where id = standing and wanted is null) as standing_payload
            from undoing where page = ?1
            """;

    private final Session session;
    private final Revision next;
    private final History history;
    private int withdrawn;
    private int gone;

    Undoing(Session session, Revision next, History history) {
        this.session = session;
        this.next = next;
        this.history = history;
    }

    Reversal undo(long revision, SurveyLimits limits) {
        Optional<SurveyChange.Undone> reversal = history.reversalOf(revision);
        reversal.ifPresent(this::reverse);
        Receipt.SurveyUpdate update = next.close(limits);
        return new Reversal(
                update.survey(),
                update.revision(),
                update.added() + update.replaced(),
                withdrawn,
                update.unchanged() + gone,
                reversal.isEmpty());
    }

    private void reverse(SurveyChange.Undone undo) {
        history.apply(undo);
        next.announce(List.of(undo));
        if (history.of(SurveyChange.SettingsChanged.class).anyMatch(each -> each == undo.revision())) {
            settings(undo.revision());
        } else {
            records(undo.revision());
        }
    }

    /** Settings are one document, so a later change that stands keeps them all. */
    private void settings(long undone) {
        long latest = history.of(SurveyChange.SettingsChanged.class)
                .filter(history::counts)
                .findFirst()
                .orElse(0L);
        if (latest > undone) {
            gone++;
        }
        next.set(SurveyCatalogue.settingsAt(session, next.survey(), latest));
    }

    private void records(long revision) {
        Long[] notCounting =
                Stream.concat(Stream.of(0L), history.notCounting().stream()).toArray(Long[]::new);
        session.execute("create temporary table undoing (page bigint, standing uuid, wanted uuid)");
        session.execute(PLAN, next.survey(), revision, notCounting);
        session.execute("create index on undoing (page)");
        session.list(Long.class, "select distinct page from undoing order by page")
                .forEach(this::page);
        session.execute("drop table undoing");
    }

    private void page(long page) {
        List<Object[]> rows = session.list(Object[].class, PAGE, page);
        List<SurveyRecord> wanted = recordsIn(rows, 1);
        List<SurveyRecord> unwanted = recordsIn(rows, 2);
        withdrawn += unwanted.size();
        gone += rows.size() - wanted.size() - unwanted.size();
        new Chunks(wanted.iterator()).forEachRemaining(next::record);
        new Chunks(unwanted.iterator()).forEachRemaining(next::withdraw);
    }

    private static List<SurveyRecord> recordsIn(List<Object[]> rows, int column) {
        return rows.stream()
                .filter(row -> row[column] != null)
                .map(row -> RecordKind.labelled((String) row[0]).read((String) row[column]))
                .toList();
    }
}
