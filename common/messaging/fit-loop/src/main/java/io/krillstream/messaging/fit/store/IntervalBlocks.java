package io.krillstream.messaging.fit.store;

import static java.util.Objects.requireNonNullElseGet;

import io.krillstream.messaging.fit.rules.IntervalEdits;
import io.krillstream.messaging.outbox.Transaction;
import io.krillstream.survey.AcousticInterval;
import io.krillstream.survey.internal.Json;
import io.krillstream.survey.internal.packed.IntervalBlock;
import io.krillstream.survey.internal.packed.PackedIntervals;
import io.krillstream.survey.internal.packed.PackedTransect;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A survey's acoustic intervals, stored in blocks under their digests. */
record IntervalBlocks(Transaction transaction, String survey) {
    private static final int BYTES_BESIDE = 500;

    /** @param transects by the digests of their stored blocks */
    record Loaded(Map<String, IntervalBlock> blocks, Map<List<String>, PackedTransect> transects) {}

    private record Head(String digest, AcousticInterval first) {}

    /** Rewrites only the blocks that the edits fall in. */
    void edit(IntervalEdits edits) throws SQLException {
        for (Map.Entry<String, IntervalEdits> transect : edits.byTransect().entrySet()) {
            List<Head> heads = new ArrayList<>(transaction.query(
                    "select digest, first_interval from interval_block where survey = ? and transect_key = ?",
                    row -> new Head(row.getString(1), Json.read(row.getString(2), AcousticInterval.class)),
                    survey,
                    transect.getKey()));
            heads.sort(Comparator.comparing(Head::first, PackedIntervals.ALONG_TRACK));
            if (heads.isEmpty()) {
                insert(transect.getKey(), transect.getValue().applyTo(List.of()));
            }
            for (int i = 0; i < heads.size(); i++) {
                IntervalEdits own = transect.getValue()
                        .between(
                                i == 0 ? null : heads.get(i).first(),
                                i + 1 < heads.size() ? heads.get(i + 1).first() : null);
                if (own.size() > 0) {
                    insert(transect.getKey(), own.applyTo(take(heads.get(i).digest())));
                }
            }
        }
    }

    void removeAll() throws SQLException {
        transaction.update("delete from interval_block where survey = ?", survey);
    }

    /** Reads only the blocks that are not in memory. A transect that has not changed is the same object as before. */
    PackedIntervals load(SurveyMemory memory) throws SQLException {
        Loaded known = memory.intervals.get(survey).orElse(new Loaded(Map.of(), Map.of()));
        Loaded now = new Loaded(new HashMap<>(), new HashMap<>());
        List<String> missing = new ArrayList<>();
        for (String digest : transaction.query(
                "select digest from interval_block where survey = ?", row -> row.getString(1), survey)) {
            IntervalBlock block = known.blocks().get(digest);
            if (block == null) {
                missing.add(digest);
            } else {
                now.blocks().put(digest, block);
            }
        }
        if (!missing.isEmpty()) {
            transaction.forEach(
                    "select digest, content from interval_block where survey = ? and digest = any (?)",
                    row -> now.blocks().put(row.getString(1), read(row.getBytes(2), row.getString(1))),
                    survey,
                    missing.toArray(String[]::new));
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
                BYTES_BESIDE
                        + inOrder.stream()
                                .mapToLong(block -> BYTES_BESIDE + block.bytes())
                                .sum());
        return intervals;
    }

    private IntervalBlock take(String digest) throws SQLException {
        return transaction
                .query(
                        "delete from interval_block where survey = ? and digest = ? returning content",
                        row -> read(row.getBytes(1), digest),
                        survey,
                        digest)
                .get(0);
    }

    private void insert(String transect, List<IntervalBlock> blocks) throws SQLException {
        transaction.updateEach(
                "insert into interval_block (survey, digest, transect_key, first_interval, content) values (?, ?, ?, ?, ?)",
                blocks.stream()
                        .map(block ->
                                List.of(survey, block.digest(), transect, Json.write(block.get(0)), block.write()))
                        .toList());
    }

    private static IntervalBlock read(byte[] content, String digest) {
        try {
            return IntervalBlock.read(content, digest);
        } catch (IllegalArgumentException unreadable) {
            throw new UnreadableRecordException("block of intervals " + digest, unreadable);
        }
    }
}
