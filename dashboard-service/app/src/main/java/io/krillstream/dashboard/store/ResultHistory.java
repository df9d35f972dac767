package io.krillstream.dashboard.store;

import static java.util.Objects.requireNonNull;

import io.krillstream.exchange.event.HistoryEntry;
import io.krillstream.survey.Names;
import io.krillstream.survey.internal.Json;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The headlines of each unit's earlier results: every recent revision, and a thinned sample of older ones. */
@ApplicationScoped
public class ResultHistory {
    private static final String RECENT = "history";
    private static final String OLDER = "older";
    private static final int RECENT_PER_UNIT = 300;

    // An older entry is kept if its revision is at least this many times that of the last one kept.
    private static final double SPACING = 1.02;

    private final DiskMap disk;

    ResultHistory(DiskMap disk) {
        this.disk = disk;
    }

    public synchronized void offer(HistoryEntry entry) {
        String unit = DiskMap.key(name(entry.kind()), name(entry.survey()), Names.key(entry.stratum(), entry.leg()));
        String recent = DiskMap.key(RECENT) + unit;
        disk.put(recent + revisionKey(entry), Json.write(entry));
        if (disk.countUnder(recent) > RECENT_PER_UNIT) {
            String oldest =
                    recent + DiskMap.key(disk.namesUnder(recent).findFirst().orElseThrow());
            keepIfSpaced(DiskMap.key(OLDER) + unit, read(requireNonNull(disk.get(oldest))));
            disk.remove(oldest);
        }
    }

    /** One lazily read batch for each kind and survey. Each unit's entries are in order of revision. */
    public Stream<List<HistoryEntry>> batches(@Nullable String survey, @Nullable String kind, boolean withOlder) {
        return namesOr(kind, DiskMap.key(RECENT))
                .flatMap(ofKind -> namesOr(survey, DiskMap.key(RECENT, ofKind)).map(name -> DiskMap.key(ofKind, name)))
                .map(key -> entries(key, withOlder));
    }

    private Stream<String> namesOr(@Nullable String only, String key) {
        return only == null ? disk.namesUnder(key) : Stream.of(name(only));
    }

    private synchronized List<HistoryEntry> entries(String key, boolean withOlder) {
        return (withOlder ? Stream.of(OLDER, RECENT) : Stream.of(RECENT))
                .flatMap(part -> disk.under(DiskMap.key(part) + key).stream())
                .map(ResultHistory::read)
                .toList();
    }

    /** Escapes a name as the topic's keys do, so that entries sort in the same order. */
    private static String name(String name) {
        return Names.key(name, "");
    }

    private void keepIfSpaced(String older, HistoryEntry entry) {
        if (entry.revision()
                >= SPACING
                        * disk.lastUnder(older)
                                .map(last -> read(last).revision())
                                .orElse(0L)) {
            disk.put(older + revisionKey(entry), Json.write(entry));
        }
    }

    private static String revisionKey(HistoryEntry entry) {
        return DiskMap.key(HexFormat.of().toHexDigits(entry.revision()));
    }

    private static HistoryEntry read(String json) {
        return Json.read(json, HistoryEntry.class);
    }
}
