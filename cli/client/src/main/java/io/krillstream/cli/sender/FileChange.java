package io.krillstream.cli.sender;

import io.krillstream.cli.sender.SentFile.Cut;
import io.krillstream.survey.SurveyRecord;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What has become of a file's records since it was last sent. One that is gone was deleted, unless it went with the
 * oldest rows. One that lost only its first rows in that way is read together with them.
 */
final class FileChange {
    /** How likely it is that the writer has not finished. */
    enum Doubt {
        /** Rows were only added, or rotated out. */
        NONE,
        /** Rows are gone, but the last is there. */
        EDITED,
        /** The last rows are gone. */
        SHORT,
        /** The last rows are gone, and the file stops within one. */
        BROKEN_OFF
    }

    private final SentFile before;
    private final Snapshot now;
    private final @Nullable String formerName;
    private final List<String> keysBefore;
    private final Set<String> rotated = new HashSet<>();
    private final Set<String> pieces = new HashSet<>();
    private final Set<String> lost = new TreeSet<>();
    private final List<Cut> cuts;
    private final Map<String, SurveyRecord> joined = new LinkedHashMap<>();
    private final Map<String, String> digests;
    private Doubt doubt = Doubt.NONE;
    private int rowsGone;
    private boolean rotation;

    FileChange(SentFile before, Snapshot now) throws IOException {
        this(before, now, null);
    }

    FileChange(SentFile before, Snapshot now, @Nullable String formerName) throws IOException {
        this.formerName = formerName;
        this.before = before;
        this.now = now;
        this.keysBefore = List.copyOf(before.digests().keySet());
        this.cuts = new ArrayList<>(before.cuts());
        this.digests = new LinkedHashMap<>(now.digests());
        if (!keysBefore.isEmpty() && !now.content().equals(before.content()) && !compareRewritten() && !compareRows()) {
            compareRecords();
        }
        join();
        keysBefore.stream()
                .filter(key -> !digests.containsKey(key) && !rotated.contains(key) && !joined.containsKey(key))
                .forEach(lost::add);
        if (doubt == Doubt.NONE && !lost.isEmpty()) {
            doubt = lost.contains(lastKey()) ? Doubt.SHORT : Doubt.EDITED;
        }
    }

    /** The name that the file was last sent under, if that was another. */
    @Nullable
    String formerName() {
        return formerName;
    }

    Doubt doubt() {
        return doubt;
    }

    /** What is missing. It stays the same while new rows are added, but not while the old ones come back. */
    Object loss() {
        return List.of(doubt, lost, rowsGone);
    }

    /** The keys of the records that were deleted. */
    Set<String> lost() {
        return lost;
    }

    /** The digests of the parts that rotation has cut records into. */
    Set<String> pieces() {
        return pieces;
    }

    /** Whether rotation has just cut this record. */
    boolean hasCut(String key) {
        return rotation && joined.containsKey(key);
    }

    /** The records whose rotated rows no longer fit the file. They stay as they were sent. */
    List<String> unjoined() {
        return cutKeys().stream().filter(key -> !joined.containsKey(key)).toList();
    }

    /** The file's records, each with any rows of it that were rotated out. */
    Stream<SurveyRecord> records() {
        Set<String> cut = cutKeys();
        return Stream.concat(
                joined.values().stream(), now.file().stream().filter(record -> !cut.contains(Spool.keyOf(record))));
    }

    SentFile after() {
        Set<String> waiting = new TreeSet<>(before.lost());
        waiting.addAll(lost);
        waiting.removeAll(digests.keySet());
        List<Cut> needed = cuts.stream()
                .map(cut -> new Cut(
                        cut.headings(),
                        cut.rows(),
                        cut.keys().stream().filter(digests::containsKey).collect(Collectors.toSet())))
                .filter(cut -> !cut.keys().isEmpty())
                .toList();
        Map<String, Traits> traits = new LinkedHashMap<>(before.traits());
        traits.keySet().removeIf(key -> !waiting.contains(key) && !digests.containsKey(key));
        traits.putAll(now.traits());
        return new SentFile(digests, now.content(), now.rows(), needed, waiting, traits);
    }

    /** Returns whether most of what changed is the same samples under other keys. Their old rows were not rotated. */
    private boolean compareRewritten() {
        Map<String, String> moved = new HashMap<>(Traits.newKeys(before.traits(), now.traits()));
        moved.keySet().retainAll(before.digests().keySet());
        Set<String> arrived = new HashSet<>(moved.values());
        long same = keysBefore.stream()
                .filter(key -> Objects.equals(before.digests().get(key), digests.get(key)))
                .count();
        String first = digests.keySet().iterator().next();
        boolean mayBeCut = !arrived.contains(first)
                && !moved.containsKey(first)
                && before.digests().containsKey(first)
                && !Objects.equals(before.digests().get(first), digests.get(first));
        if (moved.isEmpty() || mayBeCut || 2L * moved.size() <= Math.min(keysBefore.size(), digests.size()) - same) {
            return false;
        }
        long gone = keysBefore.stream()
                .takeWhile(key -> !moved.containsKey(key) && !digests.containsKey(key))
                .count();
        long fresh = digests.keySet().stream()
                .takeWhile(key -> !arrived.contains(key) && !before.digests().containsKey(key))
                .count();
        rotated.addAll(keysBefore.subList(0, (int) Math.max(0, gone - fresh)));
        Rows was = before.rows();
        Rows is = now.rows();
        if (was != null
                && is != null
                && was.ended()
                && !is.ended()
                && is.data().size() < was.data().size()) {
            doubt = Doubt.BROKEN_OFF;
        }
        return true;
    }

    /** Returns false if the two versions' rows cannot be compared. */
    private boolean compareRows() throws IOException {
        Rows was = before.rows();
        Rows is = now.rows();
        if (was == null
                || is == null
                || !was.headings().equals(is.headings())
                || was.data().isEmpty()) {
            return false;
        }
        List<String> old = withReturnedRows(withLastRowGrown(was, is.data()), is.data());
        RowChange change = new RowChange(old, is.data());
        boolean emptied = SentFile.EMPTIED.equals(before.content());
        int first = emptied && change.shared() == 0 ? old.size() : change.rotated();
        boolean manyRowsEach = old.size() > keysBefore.size() || emptied;
        boolean repeats = new HashSet<>(old).size() < old.size();
        if (manyRowsEach
                && onlyTheLastGoesOn()
                && (change.shared() == 0 || (repeats && !change.goesOnFrom(first) && !change.keepsOrderFrom(first)))) {
            first = old.size();
        } else if (change.shared() == 0 && was.areAll() && keysBefore.stream().anyMatch(digests::containsKey)) {
            first = rotatedRecords() > 0 ? -1 : 0;
        }
        if (first < 0) {
            return false;
        }
        if (first > 0) {
            rotate(old.subList(0, first), is.headings(), manyRowsEach);
        }
        if (!change.goesOnFrom(first)) {
            RowChange rest = new RowChange(old.subList(first, old.size()), is.data());
            rowsGone = old.size() - first - rest.shared();
            doubt = doubtOf(rest, was, is);
        } else if (first == old.size() || (first > 0 && was.areAll() && was.ended())) {
            rotated.addAll(keysBefore);
            doubt = first == old.size() ? Doubt.SHORT : Doubt.NONE;
        }
        return true;
    }

    private static Doubt doubtOf(RowChange change, Rows was, Rows is) {
        int gone = change.goneAtEnd();
        int fresh = change.freshAtEnd();
        if (!is.ended() && is.areAll() && fresh > 0) {
            String last = is.data().get(is.data().size() - 1);
            boolean partOfARow = was.data().stream().anyMatch(row -> row.startsWith(last));
            if (gone > fresh ? partOfARow || was.ended() : gone == fresh && partOfARow && was.ended()) {
                return Doubt.BROKEN_OFF;
            }
        }
        return gone > 0 ? Doubt.SHORT : Doubt.EDITED;
    }

    /** A last row that was sent with no line end is taken as the row that it has grown into. */
    private static List<String> withLastRowGrown(Rows was, List<String> now) {
        List<String> old = new ArrayList<>(was.data());
        int last = old.size() - 1;
        if (!was.ended() && !now.contains(old.get(last))) {
            Set<String> known = new HashSet<>(old);
            List<String> longer =
                    now.stream().filter(row -> row.startsWith(old.get(last))).toList();
            longer.stream()
                    .filter(row -> !known.contains(row))
                    .findFirst()
                    .or(() -> longer.stream().findFirst())
                    .ifPresent(row -> old.set(last, row));
        }
        return old;
    }

    /** If rotated rows are back, as from a backup, they count as the file's again. */
    private List<String> withReturnedRows(List<String> old, List<String> rows) {
        List<String> carried = carriedRows();
        if (carried.isEmpty()) {
            return old;
        }
        RowChange change = new RowChange(old, rows);
        List<String> all = Stream.concat(carried.stream(), old.stream()).toList();
        int first = new RowChange(all, rows).rotated();
        int returned = new RowChange(all.subList(first, all.size()), rows).shared() - change.shared();
        if (change.goesOnFrom(0)
                || first >= carried.size()
                || 2 * returned <= Math.min(carried.size() - first, rows.size())) {
            return old;
        }
        cuts.clear();
        return all;
    }

    /** Whether the file begins with the record that it ended with, and has none of its others. */
    private boolean onlyTheLastGoesOn() {
        return digests.keySet().iterator().next().equals(lastKey())
                && keysBefore.stream().filter(digests::containsKey).count() == 1
                && (keysBefore.size() > 1 || !cuts.isEmpty() || SentFile.EMPTIED.equals(before.content()));
    }

    private void rotate(List<String> rows, String headings, boolean manyRowsEach) throws IOException {
        rotation = true;
        Set<String> cut = cutKeys();
        Optional<Map<String, SurveyRecord>> gone = now.read(rows, false, before.digests()::containsKey);
        if (gone.isEmpty()) {
            rotated.addAll(keysBefore);
            cut.add(digests.keySet().iterator().next());
        }
        gone.orElse(Map.of()).forEach((key, record) -> {
            rotated.add(key);
            String digest = SentFile.digestOf(record);
            if (digests.containsKey(key) || !digest.equals(before.digests().get(key))) {
                cut.add(key);
                pieces.add(digest);
            }
        });
        if (manyRowsEach || !cuts.isEmpty()) {
            cuts.add(new Cut(headings, List.copyOf(rows), cut));
        }
    }

    /** For a workbook, a table with other columns than before, or a spool that kept no rows. */
    private void compareRecords() {
        if (now.file().parts().get(0).format().equals("GeoJSON")) {
            return;
        }
        boolean ordered = before.content() != null
                && (before.rows() == null || before.rows().areAll());
        (ordered ? keysBefore.subList(0, rotatedRecords()) : keysBefore)
                .stream().filter(key -> !digests.containsKey(key)).forEach(rotated::add);
        String first = digests.keySet().iterator().next();
        Rows rows = now.rows();
        if (!rotated.isEmpty()
                && rows != null
                && (rows.data().size() > digests.size()
                        || (before.rows() != null && before.rows().data().size() > keysBefore.size()))
                && before.digests().containsKey(first)
                && !Objects.equals(before.digests().get(first), digests.get(first))) {
            cuts.add(new Cut("", List.of(), Set.of(first)));
        }
    }

    /** How many of the first records are gone, with none in their place. */
    private int rotatedRecords() {
        long gone =
                keysBefore.stream().takeWhile(key -> !digests.containsKey(key)).count();
        long fresh = digests.keySet().stream()
                .takeWhile(key -> !before.digests().containsKey(key))
                .count();
        return (int) (gone == keysBefore.size() ? gone : Math.max(0, gone - fresh));
    }

    /** A cut record is remembered until a rotation finds none of its rows left. */
    private void join() throws IOException {
        Set<String> cut = cutKeys();
        Rows rows = now.rows();
        if (!cut.isEmpty()
                && rows != null
                && cuts.stream()
                        .allMatch(each ->
                                !each.rows().isEmpty() && each.headings().equals(rows.headings()))) {
            now.read(carriedRows(), true, cut::contains).ifPresent(joined::putAll);
        }
        for (String key : cut) {
            SurveyRecord whole = joined.get(key);
            String remainder = now.digests().get(key);
            String digest = whole == null ? before.digests().getOrDefault(key, "") : SentFile.digestOf(whole);
            if (remainder != null) {
                pieces.add(remainder);
            }
            if (remainder != null || (!rotation && whole != null)) {
                digests.put(key, digest);
            } else {
                rotated.add(key);
            }
            pieces.remove(digest);
        }
    }

    private Set<String> cutKeys() {
        return cuts.stream().flatMap(cut -> cut.keys().stream()).collect(Collectors.toCollection(TreeSet::new));
    }

    private List<String> carriedRows() {
        return cuts.stream().flatMap(cut -> cut.rows().stream()).toList();
    }

    private String lastKey() {
        return keysBefore.get(keysBefore.size() - 1);
    }
}
