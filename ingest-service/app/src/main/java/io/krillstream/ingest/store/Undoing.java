package io.krillstream.ingest.store;

import io.krillstream.exchange.event.CloudEvent;
import io.krillstream.exchange.event.RecordKind;
import io.krillstream.exchange.event.SurveyChange;
import io.krillstream.exchange.upload.Reversal;
import io.krillstream.ingest.size.SurveyLimits;
import io.krillstream.survey.SurveyRecord;
import io.krillstream.survey.settings.Settings;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hibernate.reactive.mutiny.Mutiny;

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

    private final Revision next;
    private final Mutiny.StatelessSession session;
    private final History history;
    private int withdrawn;
    private int gone;

    Undoing(Revision next, History history) {
        this.next = next;
        this.session = next.session();
        this.history = history;
    }

    Uni<Reversal> undo(long revision, SurveyLimits limits) {
        Optional<SurveyChange.Undone> reversal = history.reversalOf(revision);
        return reversal.map(this::reverse)
                .orElse(Uni.createFrom().voidItem())
                .chain(() -> next.close(limits))
                .map(update -> new Reversal(
                        update.survey(),
                        update.revision(),
                        update.added() + update.replaced(),
                        withdrawn,
                        update.unchanged() + gone,
                        reversal.isEmpty()));
    }

    private Uni<Void> reverse(SurveyChange.Undone undo) {
        history.apply(undo);
        boolean ofSettings = history.of(SurveyChange.SettingsChanged.class).anyMatch(each -> each == undo.revision());
        return next.announce(List.of(undo))
                .chain(() -> ofSettings ? settings(undo.revision()) : records(undo.revision()));
    }

    /** Settings are one document, so a later change that stands keeps them all. */
    private Uni<Void> settings(long undone) {
        if (history.of(SurveyChange.SettingsChanged.class).anyMatch(later -> later > undone && history.counts(later))) {
            gone++;
        }
        return history.of(SurveyChange.SettingsChanged.class)
                .filter(history::counts)
                .findFirst()
                .map(revision -> session.createNativeQuery(
                                "select payload from {h-schema}survey_event where survey = ?1 and revision = ?2 and part = 0",
                                String.class)
                        .setParameter(1, next.survey())
                        .setParameter(2, revision)
                        .getSingleResult()
                        .map(event -> CloudEvent.parse(event)
                                .dataAs(SurveyChange.SettingsChanged.class)
                                .settings()))
                .orElse(Uni.createFrom().item(Settings.DEFAULTS))
                .chain(next::set);
    }

    private Uni<Void> records(long revision) {
        return execute("create temporary table undoing (page bigint, standing uuid, wanted uuid)")
                .chain(() -> session.createNativeQuery(PLAN)
                        .setParameter(1, next.survey())
                        .setParameter(2, revision)
                        .setParameter(
                                3,
                                Stream.concat(Stream.of(0L), history.notCounting().stream())
                                        .toArray(Long[]::new))
                        .executeUpdate())
                .chain(() -> execute("create index on undoing (page)"))
                .chain(() -> session.createNativeQuery("select distinct page from undoing order by page", Long.class)
                        .getResultList())
                .chain(pages -> Steps.each(pages, this::page))
                .call(() -> execute("drop table undoing"));
    }

    private Uni<Void> page(long page) {
        return session.createNativeQuery(PAGE, Object[].class)
                .setParameter(1, page)
                .getResultList()
                .chain(rows -> {
                    List<SurveyRecord> wanted = recordsIn(rows, 1);
                    List<SurveyRecord> unwanted = recordsIn(rows, 2);
                    withdrawn += unwanted.size();
                    gone += rows.size() - wanted.size() - unwanted.size();
                    return Steps.each(() -> new Chunks(wanted.iterator()), next::record)
                            .chain(() -> Steps.each(() -> new Chunks(unwanted.iterator()), next::withdraw));
                });
    }

    private static List<SurveyRecord> recordsIn(List<Object[]> rows, int column) {
        return rows.stream()
                .filter(row -> row[column] != null)
                .map(row -> RecordKind.labelled((String) row[0]).read((String) row[column]))
                .toList();
    }

    private Uni<Integer> execute(String sql) {
        return session.createNativeQuery(sql).executeUpdate();
    }
}
