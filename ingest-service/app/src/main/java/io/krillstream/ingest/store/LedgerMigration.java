package io.krillstream.ingest.store;

import static java.util.Objects.requireNonNullElse;

import io.krillstream.exchange.event.RecordKind;
import io.krillstream.exchange.upload.Change;
import io.krillstream.exchange.upload.Sample;
import io.krillstream.ingest.database.Session;
import io.krillstream.ingest.formats.internal.ledger.Block;
import io.krillstream.ingest.formats.internal.ledger.Span;
import io.krillstream.survey.SurveyRecord;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Makes the blocks of revisions that were stored in format version 1 or 2. Those kept only the records that an upload
 * changed, so each upload holds just these. No record changes.
 */
record LedgerMigration(Session session, StoredLedger ledger, String survey) {
    private static final int PAGE = 1000;

    // Each version with the revision that began it, and again with the revision that ended it, if that was a
    // correction.
    private static final String VERSIONS = """
            insert into migrating
            select revision, ended, id, (row_number() over (partition by revision order by record_key) - 1) / %d as page
            from {h-schema}survey_record, lateral (values (since_revision, false), (until_revision, true)) as made (revision, ended)
            where survey = ?1 and revision > ?2
                and (not ended or revision in (select revision from {h-schema}correction where survey = ?1))
            """.formatted(PAGE);

    void convertAfter(long converted) {
        History history = History.read(session, survey);
        session.execute("create temporary table migrating (revision bigint, ended boolean, id uuid, page bigint)");
        session.execute(VERSIONS, survey, converted);
        session.execute("create index on migrating (revision, page)");
        List<Change> changes = history.changes(Map.of());
        changes.stream()
                .filter(change ->
                        change.revision() > converted && change.undoes() == null && change.reinstates() == null)
                .forEach(change -> addBlocks(change, false));
        for (Change change : changes) {
            boolean mayBeCorrection = change.upload() == null && change.undoes() == null && change.reinstates() == null;
            if (mayBeCorrection
                    && Corrections.setUndone(session, survey, change.revision(), change.undone())
                    && change.revision() > converted
                    && hasLapsed(change)) {
                session.execute(
                        "update {h-schema}correction set lapsed = true where survey = ?1 and revision = ?2",
                        survey,
                        change.revision());
                addBlocks(change, true);
            }
        }
        session.execute("drop table migrating");
        ledger.correctionsHaveChanged();
    }

    /** A later upload brought back what had been left out, or began a withdrawn survey afresh. What it did not hold stays gone. */
    private boolean hasLapsed(Change correction) {
        Sample sample = correction.leftOut();
        return (sample == null ? ledger.all() : ledger.near(List.of(Span.named(sample))))
                .stream()
                        .filter(block -> block.holds() && block.revision() > correction.revision())
                        .anyMatch(block ->
                                sample == null || ledger.records(block).stream().anyMatch(sample::covers));
    }

    private void addBlocks(Change change, boolean ended) {
        Set<Block.Trait> traits = ended ? Set.of(Block.Trait.BY_KEY, Block.Trait.DELETION) : Set.of(Block.Trait.BY_KEY);
        Block.State state = change.undone() ? Block.State.UNDONE : Block.State.COUNTS;
        long revision = change.revision();
        List<SurveyRecord> records = page(revision, ended, 0);
        for (int page = 1; !records.isEmpty(); page++) {
            ledger.add(
                    new Block(
                            0,
                            revision,
                            Block.rankOf(revision),
                            requireNonNullElse(change.file(), ""),
                            traits,
                            state,
                            records.size()),
                    records);
            records = records.size() < PAGE ? List.of() : page(revision, ended, page);
        }
    }

    private List<SurveyRecord> page(long revision, boolean ended, long page) {
        return session.list(Object[].class, """
                select kind, payload from migrating join {h-schema}survey_record using (id)
                where revision = ?1 and ended = ?2 and page = ?3 order by record_key
                """, revision, ended, page).stream()
                .map(row -> RecordKind.labelled((String) row[0]).read((String) row[1]))
                .toList();
    }
}
