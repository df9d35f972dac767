package io.krillstream.ingest.store;

import io.krillstream.ingest.database.Session;
import io.krillstream.ingest.formats.internal.ledger.Block;
import io.krillstream.ingest.formats.internal.ledger.Exclusion;
import io.krillstream.ingest.formats.internal.ledger.Ledger;
import io.krillstream.ingest.formats.internal.ledger.Span;
import io.krillstream.survey.Stratum;
import io.krillstream.survey.SurveyRecord;
import io.krillstream.survey.internal.Json;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One survey's ledger in the database. What comes to stand, or ends, is written to the revision that is being made. */
final class StoredLedger implements Ledger {
    private static final String BLOCKS =
            "select id, revision, rank, file, traits, state, size from {h-schema}block where ";

    private static final String NEAR = """
            id = any (array(
                select block from unnest(cast(?2 as text[]), cast(?3 as bigint[]), cast(?4 as bigint[])) as sought (label, low, high),
                lateral (select block from {h-schema}block_span held
                    where survey = ?1 and held.label = sought.label collate "C" and held.high >= sought.low and held.low <= sought.high
                    offset 0) found))
            """;

    private static final String ADD = """
            with added as (
                insert into {h-schema}block (survey, revision, rank, file, traits, state, size, payload)
                values (?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8) returning id),
            spans as (
                insert into {h-schema}block_span (survey, block, label, low, high)
                select ?1, id, span.* from added, unnest(cast(?9 as text[]), cast(?10 as bigint[]), cast(?11 as bigint[])) span)
            select id from added
            """;

    private final Session session;
    private final BlockPayloads payloads;
    private final Revision next;
    private final String survey;
    private @Nullable Corrections corrections;
    private @Nullable List<Stratum> strata;

    StoredLedger(Session session, BlockPayloads payloads, Revision next) {
        this.session = session;
        this.payloads = payloads;
        this.next = next;
        this.survey = next.survey();
    }

    @Override
    public List<Block> near(Collection<Span> spans) {
        return spans.isEmpty()
                ? List.of()
                : blocks(NEAR, survey, labels(spans), ends(spans, Span::from), ends(spans, Span::to));
    }

    @Override
    public List<Block> all() {
        return blocks("survey = ?1", survey);
    }

    @Override
    public List<Block> ofRevision(long revision) {
        return blocks("survey = ?1 and revision = ?2", survey, revision);
    }

    @Override
    public List<Block> ofFile(String file) {
        return blocks("survey = ?1 and file = ?2", survey, file);
    }

    @Override
    public List<SurveyRecord> records(Block block) {
        return payloads.of(block.id());
    }

    @Override
    public Block add(Block block, List<SurveyRecord> records) {
        List<Span> spans = Span.of(records);
        long id = session.list(
                        Long.class,
                        ADD,
                        survey,
                        block.revision(),
                        block.rank(),
                        block.file(),
                        Json.write(block.traits()),
                        block.state().name(),
                        block.size(),
                        BlockPayloads.encode(records),
                        labels(spans),
                        ends(spans, Span::from),
                        ends(spans, Span::to))
                .get(0);
        return block.with(id, block.state());
    }

    @Override
    public void setState(long revision, Block.State state) {
        session.execute(
                "update {h-schema}block set state = ?3 where survey = ?1 and revision = ?2",
                survey,
                revision,
                state.name());
    }

    @Override
    public void forget(long revision) {
        session.execute("""
                with dropped as (delete from {h-schema}block where survey = ?1 and revision = ?2 returning id)
                delete from {h-schema}block_span where survey = ?1 and block in (select id from dropped)
                """, survey, revision);
    }

    @Override
    public List<Replacement> replacements() {
        return session
                .list(
                        Object[].class,
                        "select earlier, later, version from {h-schema}replacement where survey = ?1",
                        survey)
                .stream()
                .map(row -> new Replacement((Long) row[0], (Long) row[1], (Boolean) row[2]))
                .toList();
    }

    @Override
    public void add(Replacement replacement) {
        session.execute(
                "insert into {h-schema}replacement (survey, earlier, later, version) values (?1, ?2, ?3, ?4)",
                survey,
                replacement.earlier(),
                replacement.later(),
                replacement.version());
    }

    @Override
    public List<Exclusion> exclusions() {
        return corrections().exclusions();
    }

    @Override
    public void add(Exclusion exclusion, List<Exclusion.Naming> namings) {
        if (!namings.isEmpty()) {
            Corrections.addNamings(session, survey, exclusion.revision(), namings);
        }
    }

    @Override
    public boolean isWithdrawn() {
        return corrections().withdrawn();
    }

    @Override
    public List<Stratum> strata() {
        if (strata == null) {
            strata = SurveyCatalogue.strata(session, survey);
        }
        return strata;
    }

    @Override
    public void put(List<SurveyRecord> records) {
        new Chunks(records.stream().map(Chunks.Written::new).iterator()).forEachRemaining(next::record);
        if (records.stream().anyMatch(Stratum.class::isInstance)) {
            strata = null;
        }
    }

    @Override
    public int remove(List<String> keys) {
        List<SurveyRecord> ended = next.withdraw(keys);
        if (ended.stream().anyMatch(Stratum.class::isInstance)) {
            strata = null;
        }
        return ended.size();
    }

    void correctionsHaveChanged() {
        corrections = null;
        strata = null;
    }

    private Corrections corrections() {
        if (corrections == null) {
            corrections = Corrections.inForce(session, survey);
        }
        return corrections;
    }

    private List<Block> blocks(String condition, Object... values) {
        return session.list(Object[].class, BLOCKS + condition + " order by id", values).stream()
                .map(row -> new Block(
                        (Long) row[0],
                        (Long) row[1],
                        (Long) row[2],
                        (String) row[3],
                        Set.of(Json.read((String) row[4], Block.Trait[].class)),
                        Block.State.valueOf((String) row[5]),
                        (Integer) row[6]))
                .toList();
    }

    private static String[] labels(Collection<Span> spans) {
        return spans.stream().map(Span::label).toArray(String[]::new);
    }

    private static Long[] ends(Collection<Span> spans, Function<Span, Long> end) {
        return spans.stream().map(end).toArray(Long[]::new);
    }
}
