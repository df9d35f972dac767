package io.krillstream.dashboard.internal.store;

import static java.util.Objects.requireNonNull;

import io.krillstream.survey.Names;
import io.krillstream.survey.event.HistoryEntry;
import io.krillstream.survey.internal.Json;
import io.krillstream.survey.result.Stage;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;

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
        String unit = Names.key(entry.kind(), entry.stratum(), entry.leg());
        String recent = Shelf.key(RECENT, entry.survey(), unit);
        if (entry.stage() == Stage.FINAL || shelf.get(recent + place(entry)) == null) {
            shelf.put(recent + place(entry), Json.write(entry));
        }
        if (shelf.countUnder(recent) > RECENT_PER_UNIT) {
            String oldest =
                    recent + Shelf.key(shelf.namesUnder(recent).findFirst().orElseThrow());
            keepIfSpaced(Shelf.key(OLDER, entry.survey(), unit), read(requireNonNull(shelf.get(oldest))));
            shelf.remove(oldest);
        }
    }

    /** The surveys that have entries, in order. */
    public Stream<String> surveys() {
        return shelf.namesUnder(Shelf.key(RECENT));
    }

    /** One survey's entries. Those of each unit are in order of revision. */
    public synchronized List<HistoryEntry> entries(String survey, boolean withOlder) {
        return (withOlder ? Stream.of(OLDER, RECENT) : Stream.of(RECENT))
                .flatMap(part -> shelf.under(Shelf.key(part, survey)).stream())
                .map(ResultHistory::read)
                .toList();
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
