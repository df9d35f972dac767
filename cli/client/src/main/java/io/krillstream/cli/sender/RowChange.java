package io.krillstream.cli.sender;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Tells rotation from editing, by the rows that a table had and has. Rows may repeat, as where each is one krill. */
final class RowChange {
    private static final Pattern DELIMITER = Pattern.compile("[,;|\\t]| +");

    private final List<String> old;
    private final List<String> now;
    private final int shared;

    RowChange(List<String> old, List<String> now) {
        this.old = old;
        this.now = now;
        this.shared = shared(old, now);
    }

    /** How many rows both have. */
    int shared() {
        return shared;
    }

    /** How many of the oldest rows have gone, with none in their place. */
    int rotated() {
        if (shared == old.size()) {
            return 0;
        }
        if (shared == 0) {
            return isRenaming() ? 0 : old.size();
        }
        int gone = surplusAtStart(old, now);
        int best = -1;
        int longest = 0;
        for (int from = 0; old.size() - from > longest; from++) {
            int run = runFrom(from);
            boolean reachesTheEnd = from + run == old.size() && 2 * run > shared;
            if (run > longest && (from <= gone || reachesTheEnd)) {
                best = from;
                longest = run;
            }
        }
        // New rows at the start take the place of either the oldest that are gone, or the latest.
        int fresh = surplusAtStart(now, old);
        int displaced = Math.max(0, gone - fresh);
        if (best >= 0 && (fresh == 0 || longest > fresh)) {
            return best;
        }
        return fresh == 0 || likeness(displaced, fresh) > likeness(0, fresh) ? displaced : 0;
    }

    /** Whether the rows from this one on begin the table now. */
    boolean goesOnFrom(int first) {
        return first + runFrom(first) == old.size();
    }

    /** Whether the rows from this one on are still there mostly in their order, and not only by chance. */
    boolean keepsOrderFrom(int first) {
        List<String> pairs = pairs(old.subList(first, old.size()));
        return runFrom(first) == now.size() || 2 * shared(pairs, pairs(now)) > pairs.size();
    }

    /** How many of the last rows are gone. */
    int goneAtEnd() {
        return surplusAtStart(reversed(old), now);
    }

    /** How many of the last rows are new. */
    int freshAtEnd() {
        return surplusAtStart(reversed(now), old);
    }

    /** Whether one word has been put for another in every row. One row alone could as well be a new one. */
    private boolean isRenaming() {
        if (old.size() < 2 || now.size() < old.size()) {
            return false;
        }
        Set<List<List<String>>> changes = new HashSet<>();
        for (int i = 0; i < old.size(); i++) {
            changes.add(differences(old.get(i), now.get(i)));
        }
        return changes.size() == 1 && changes.iterator().next().size() == 1;
    }

    private int runFrom(int first) {
        int run = 0;
        while (first + run < old.size()
                && run < now.size()
                && old.get(first + run).equals(now.get(run))) {
            run++;
        }
        return run;
    }

    private int likeness(int first, int rows) {
        return -IntStream.range(0, Math.min(rows, old.size() - first))
                .map(i -> differences(old.get(first + i), now.get(i)).size())
                .sum();
    }

    private static List<List<String>> differences(String row, String other) {
        String[] cells = DELIMITER.split(row, -1);
        String[] others = DELIMITER.split(other, -1);
        return IntStream.range(0, Math.max(cells.length, others.length))
                .mapToObj(i -> List.of(i < cells.length ? cells[i] : "", i < others.length ? others[i] : ""))
                .filter(pair -> !pair.get(0).equals(pair.get(1)))
                .toList();
    }

    /** How many of the first rows could be dropped without losing one that the others have. */
    private static int surplusAtStart(List<String> rows, List<String> others) {
        Map<String, Integer> surplus = new HashMap<>();
        rows.forEach(row -> surplus.merge(row, 1, Integer::sum));
        others.forEach(row -> surplus.merge(row, -1, Integer::sum));
        int count = 0;
        while (count < rows.size() && surplus.merge(rows.get(count), -1, Integer::sum) >= 0) {
            count++;
        }
        return count;
    }

    private static int shared(List<String> rows, List<String> others) {
        Map<String, Integer> left = new HashMap<>();
        rows.forEach(row -> left.merge(row, 1, Integer::sum));
        int count = 0;
        for (String row : others) {
            count += left.merge(row, -1, Integer::sum) >= 0 ? 1 : 0;
        }
        return count;
    }

    private static List<String> pairs(List<String> rows) {
        return IntStream.range(1, rows.size())
                .mapToObj(i -> rows.get(i - 1) + "\n" + rows.get(i))
                .toList();
    }

    private static List<String> reversed(List<String> rows) {
        List<String> copy = new ArrayList<>(rows);
        Collections.reverse(copy);
        return copy;
    }
}
