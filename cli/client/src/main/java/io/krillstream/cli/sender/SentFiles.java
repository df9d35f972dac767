package io.krillstream.cli.sender;

import io.krillstream.survey.Stratum;
import io.krillstream.survey.SurveyRecord;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Spools the changes in a folder's files, minding the records that pass from one file to another. */
final class SentFiles {
    private final Spool spool;
    private final Set<String> present = new TreeSet<>();

    SentFiles(Spool spool) {
        this.spool = spool;
    }

    /** Names the files that the folder has now. */
    void setPresent(Collection<String> names) {
        present.clear();
        present.addAll(names);
    }

    FileChange compare(Snapshot now) throws IOException {
        String name = now.file().name();
        SentFile before = spool.sent(name);
        if (before.digests().isEmpty()) {
            String former = formerName(now);
            if (former != null) {
                return new FileChange(spool.sent(former), now, former);
            }
            return new FileChange(before.with(inheritedCuts(now), before.lost()), now);
        }
        // A file that was renamed and begun anew may have gained rows before that, which are in the renamed one.
        for (SentFile other : others(name).values()) {
            if (beginsAlike(before.rows(), other.rows())
                    && !beginsAlike(before.rows(), now.rows())
                    && hasOnlyGrown(before.rows(), other.rows())) {
                return new FileChange(other.with(before.cuts(), before.lost()), now);
            }
        }
        return new FileChange(before, now);
    }

    /** Puts the new and changed records in batches, and returns how many there were. */
    int accept(String name, FileChange change, List<Stratum> polygons) throws IOException {
        SentFile before = spool.sent(name);
        SentFile after = change.after();
        Collection<SentFile> others = others(name).values();
        Map<String, String> pieces = spool.pieces();
        Stream<SurveyRecord> changed = change.records().filter(record -> {
            String key = Spool.keyOf(record);
            String digest = after.digests().containsKey(key) ? after.digests().get(key) : SentFile.digestOf(record);
            // Another file may have sent a part of a record before it was known to be one.
            boolean overwritten = change.hasCut(key)
                    && others.stream().anyMatch(other -> other.digests().containsKey(key));
            boolean piece = !name.equals(pieces.getOrDefault(digest, name));
            return overwritten || (!piece && !digest.equals(before.digests().get(key)));
        });
        Spool.Step step = spool.begin();
        int count = step.add(name, changed, polygons);
        if (!pieces.keySet().containsAll(change.pieces())) {
            Map<String, String> more = new HashMap<>(pieces);
            change.pieces().forEach(piece -> more.putIfAbsent(piece, name));
            step.keepPieces(more);
        }
        String former = change.formerName();
        if (former != null) {
            // The server finds a deleted record only under the name that sent it.
            step.keep(former, spool.sent(former).renamed(after.lost()));
            step.keep(name, after.with(after.cuts(), Set.of()));
        } else if (!after.equals(before)) {
            step.keep(name, after);
        }
        Set<String> names = new TreeSet<>(spool.names());
        if (names.add(name)) {
            step.keepNames(names);
        }
        step.commit();
        return count;
    }

    void noteEmptied(String name) throws IOException {
        SentFile before = spool.sent(name);
        if (before.content() != null && !before.content().equals(SentFile.EMPTIED)) {
            spool.begin().keep(name, before.emptied()).commit();
        }
    }

    /** The files that have lost records which have yet to be withdrawn. */
    List<String> withLosses() throws IOException {
        List<String> names = new ArrayList<>();
        for (String name : spool.names()) {
            if (!spool.sent(name).lost().isEmpty()) {
                names.add(name);
            }
        }
        return names;
    }

    /**
     * Withdraws the records that a file has lost, and returns how many. One that another file has is not withdrawn.
     *
     * @param again gains the files that must be read again, so that their version of such a record stands
     */
    int withdraw(String name, Set<String> again) throws IOException {
        SentFile sent = spool.sent(name);
        Set<String> gone = new TreeSet<>(sent.lost());
        Spool.Step step = spool.begin();
        for (Map.Entry<String, SentFile> other : others(name).entrySet()) {
            Set<String> held = new HashSet<>(sent.lost());
            held.removeIf(key -> !other.getValue().holds(key, sent));
            if (gone.removeAll(held)) {
                step.keep(other.getKey(), other.getValue().unsent(held));
                again.add(other.getKey());
            }
        }
        step.withdraw(name, gone).keep(name, sent.with(sent.cuts(), Set.of())).commit();
        return gone.size();
    }

    /** The vanished file of which this one has the most records unchanged, if it has at least half of them. */
    private @Nullable String formerName(Snapshot now) throws IOException {
        String best = null;
        long most = 0;
        for (String name : spool.names()) {
            Map<String, String> digests =
                    present.contains(name) ? Map.of() : spool.sent(name).digests();
            long shared = digests.entrySet().stream()
                    .filter(now.digests().entrySet()::contains)
                    .count();
            if (shared > most && 2 * shared >= digests.size()) {
                best = name;
                most = shared;
            }
        }
        return best;
    }

    /** A renamed file that begins with the remainder of a record takes over that record's rotated rows. */
    private List<SentFile.Cut> inheritedCuts(Snapshot now) throws IOException {
        String source = spool.pieces().get(now.digests().values().iterator().next());
        SentFile former = source == null ? SentFile.NONE : spool.sent(source);
        return beginsAlike(former.rows(), now.rows()) ? former.cuts() : List.of();
    }

    private Map<String, SentFile> others(String name) throws IOException {
        Map<String, SentFile> others = new TreeMap<>();
        for (String other : present) {
            if (!other.equals(name)) {
                others.put(other, spool.sent(other));
            }
        }
        return others;
    }

    private static boolean beginsAlike(@Nullable Rows one, @Nullable Rows other) {
        return one != null
                && other != null
                && !one.data().isEmpty()
                && other.data().indexOf(one.data().get(0)) == 0;
    }

    private static boolean hasOnlyGrown(@Nullable Rows old, @Nullable Rows now) {
        return old != null
                && now != null
                && now.data().size() > old.data().size()
                && now.data().subList(0, old.data().size()).equals(old.data());
    }
}
