package io.krillstream.messaging.fit.store;

import static java.util.Objects.requireNonNullElseGet;

import io.krillstream.messaging.fit.rules.IntervalEdits;
import io.krillstream.survey.AcousticInterval;
import io.krillstream.survey.internal.Json;
import io.krillstream.survey.internal.packed.IntervalBlock;
import io.krillstream.survey.internal.packed.PackedIntervals;
import io.krillstream.survey.internal.packed.PackedTransect;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.PreparedBatch;
import org.jdbi.v3.core.statement.StatementContext;

/** A survey's acoustic intervals, stored in blocks under their digests. */
record IntervalBlocks(Handle handle, String survey) {
    private static final int OVERHEAD_BYTES = 500;

    /** @param transects by the digests of their stored blocks */
    record Loaded(Map<String, IntervalBlock> blocks, Map<List<String>, PackedTransect> transects) {}

    private record BlockStart(String digest, AcousticInterval first) {}

    /** Rewrites only the blocks that the edits fall in. */
    void edit(IntervalEdits edits) {
        for (Map.Entry<String, IntervalEdits> transect : edits.byTransect().entrySet()) {
            List<BlockStart> starts = handle
                    .select(
                            "select digest, first_interval from interval_block where survey = ? and transect_key = ?",
                            survey,
                            transect.getKey())
                    .map((row, context) -> new BlockStart(
                            row.getString("digest"),
                            Json.read(row.getString("first_interval"), AcousticInterval.class)))
                    .list()
                    .stream()
                    .sorted(Comparator.comparing(BlockStart::first, PackedIntervals.ALONG_TRACK))
                    .toList();
            if (starts.isEmpty()) {
                insert(transect.getKey(), transect.getValue().applyTo(List.of()));
            }
            for (int i = 0; i < starts.size(); i++) {
                IntervalEdits own = transect.getValue()
                        .between(
                                i == 0 ? null : starts.get(i).first(),
                                i + 1 < starts.size() ? starts.get(i + 1).first() : null);
                if (own.size() > 0) {
                    insert(transect.getKey(), own.applyTo(take(starts.get(i).digest())));
                }
            }
        }
    }

    void removeAll() {
        handle.execute("delete from interval_block where survey = ?", survey);
    }

    /** Reads only the blocks that are not in memory. A transect that has not changed is the same object as before. */
    PackedIntervals load(SurveyMemory memory) {
        Loaded known = memory.intervals.get(survey).orElse(new Loaded(Map.of(), Map.of()));
        Loaded now = new Loaded(new HashMap<>(), new HashMap<>());
        List<String> missing = new ArrayList<>();
        for (String digest : handle.select("select digest from interval_block where survey = ?", survey)
                .mapTo(String.class)
                .list()) {
            IntervalBlock block = known.blocks().get(digest);
            if (block == null) {
                missing.add(digest);
            } else {
                now.blocks().put(digest, block);
            }
        }
        if (!missing.isEmpty()) {
            handle.createQuery(
                            "select digest, content from interval_block where survey = :survey and digest = any (:missing)")
                    .bind("survey", survey)
                    .bindArray("missing", String.class, missing)
                    .setFetchSize(Inbox.LARGE_ROWS_AT_ONCE)
                    .map(IntervalBlocks::read)
                    .forEach(block -> now.blocks().put(block.digest(), block));
        }
        List<IntervalBlock> inOrder = now.blocks().values().stream()
                .map(block -> Map.entry(block.get(0), block))
                .sorted(Map.Entry.comparingByKey(PackedIntervals.ALONG_TRACK))
                .map(Map.Entry::getValue)
                .toList();
        PackedIntervals intervals = PackedIntervals.ofBlocks(
                inOrder,
                blocks -> now.transects()
                        .computeIfAbsent(
                                blocks.stream().map(IntervalBlock::digest).toList(),
                                digests -> requireNonNullElseGet(
                                        known.transects().get(digests), () -> PackedTransect.of(blocks))));
        memory.intervals.put(
                survey,
                now,
                OVERHEAD_BYTES
                        + inOrder.stream()
                                .mapToLong(block -> OVERHEAD_BYTES + block.bytes())
                                .sum());
        return intervals;
    }

    private IntervalBlock take(String digest) {
        return handle.select(
                        "delete from interval_block where survey = ? and digest = ? returning digest, content",
                        survey,
                        digest)
                .map(IntervalBlocks::read)
                .one();
    }

    private void insert(String transect, List<IntervalBlock> blocks) {
        PreparedBatch batch = handle.prepareBatch("""
                insert into interval_block (survey, digest, transect_key, first_interval, content)
                values (?, ?, ?, ?, ?)
                """);
        blocks.forEach(block -> batch.add(survey, block.digest(), transect, Json.write(block.get(0)), block.write()));
        batch.execute();
    }

    private static IntervalBlock read(ResultSet row, StatementContext context) throws SQLException {
        String digest = row.getString("digest");
        try {
            return IntervalBlock.read(row.getBytes("content"), digest);
        } catch (IllegalArgumentException unreadable) {
            throw new UnreadableRecordException("block of intervals " + digest, unreadable);
        }
    }
}
