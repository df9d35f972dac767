package io.krillstream.dashboard.store;

import static java.util.Objects.requireNonNull;

import io.krillstream.exchange.event.HistoryEntry;
import io.krillstream.survey.Names;
import io.krillstream.survey.internal.Json;
import io.krillstream.survey.result.Stage;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The headline figures of each unit's earlier results: one for each recent revision, and a few from before those. */
@ApplicationScoped
public class ResultHistory {
    private static final String RECENT = "history";
    private static final String OLDER = "older";
    private static final int RECENT_PER_UNIT = 300;

    // An older entry is kept if its revision is this many times that of the last one kept, so they grow ever rarer.
    private static final double SPACING = 1.02;

    private final Shelf shelf;

    ResultHistory(Shelf shelf) {
        this.shelf = shelf;
    }

    public synchronized void offer(HistoryEntry entry) {
        String unit = Shelf.key(name(entry.kind()), name(entry.survey()), Names.key(entry.stratum(), entry.leg()));
        String recent = Shelf.key(RECENT) + unit;
        if (entry.stage() == Stage.FINAL || shelf.get(recent + place(entry)) == null) {
            shelf.put(recent + place(entry), Json.write(entry));
        }
        if (shelf.countUnder(recent) > RECENT_PER_UNIT) {
            String oldest =
                    recent + Shelf.key(shelf.namesUnder(recent).findFirst().orElseThrow());
            keepIfSpaced(Shelf.key(OLDER) + unit, read(requireNonNull(shelf.get(oldest))));
            shelf.remove(oldest);
        }
    }

    /** By kind and then by survey, in batches that are read when they are wanted. Each unit's are in order of revision. */
    public Stream<List<HistoryEntry>> batches(@Nullable String survey, @Nullable String kind, boolean withOlder) {
        return namesOr(kind, Shelf.key(RECENT))
                .flatMap(ofKind -> namesOr(survey, Shelf.key(RECENT, ofKind)).map(name -> Shelf.key(ofKind, name)))
                .map(key -> entries(key, withOlder));
    }

    private Stream<String> namesOr(@Nullable String only, String key) {
        return only == null ? shelf.namesUnder(key) : Stream.of(name(only));
    }

    private synchronized List<HistoryEntry> entries(String key, boolean withOlder) {
        return (withOlder ? Stream.of(OLDER, RECENT) : Stream.of(RECENT))
                .flatMap(part -> shelf.under(Shelf.key(part) + key).stream())
                .map(ResultHistory::read)
                .toList();
    }

    /** These sort as the keys of the topic do. */
    private static String name(String name) {
        return Names.key(name, "");
    }

    private void keepIfSpaced(String older, HistoryEntry entry) {
        if (entry.revision()
                >= SPACING
                        * shelf.lastUnder(older)
                                .map(last -> read(last).revision())
                                .orElse(0L)) {
            shelf.put(older + place(entry), Json.write(entry));
        }
    }

    private static String place(HistoryEntry entry) {
        return Shelf.key(HexFormat.of().toHexDigits(entry.revision()));
    }

    private static HistoryEntry read(String json) {
        return Json.read(json, HistoryEntry.class);
    }
}
