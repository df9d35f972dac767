package io.krillstream.ingest.formats.internal.cells;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Checks the rows that are called totals against the other rows. A row is given as its numbers, by column. */
public final class TotalRows {
    private static final int MAX_TOTALS = 1000;
    private static final double ROUNDING = 0.005;
    private static final int ROW_COUNT = -1;

    private final Map<Integer, Double> ofAll = new HashMap<>();
    private final Map<Integer, Double> sinceLastTotal = new HashMap<>();
    private final Map<Integer, Double> ofTotals = new HashMap<>();
    private final Map<Long, Map<Integer, Double>> unproven = new TreeMap<>();

    public void addRow(Map<Integer, Double> numbers) {
        for (Map<Integer, Double> sums : List.of(ofAll, sinceLastTotal)) {
            numbers.forEach((column, value) -> sums.merge(column, value, Double::sum));
            sums.merge(ROW_COUNT, 1.0, Double::sum);
        }
    }

    public void addTotal(long row, Map<Integer, Double> numbers) {
        numbers.forEach((column, value) -> ofTotals.merge(column, value, Double::sum));
        if (!agrees(numbers, sinceLastTotal) && unproven.size() < MAX_TOTALS) {
            unproven.put(row, numbers);
        }
        sinceLastTotal.clear();
    }

    /** Those that sum neither the rows since the last total nor all the rows, singly or together. */
    public List<Long> wrong() {
        return unproven.entrySet().stream()
                .filter(total -> !agrees(total.getValue(), ofAll) && !agrees(ofTotals, ofAll))
                .map(Map.Entry::getKey)
                .toList();
    }

    private static boolean agrees(Map<Integer, Double> total, Map<Integer, Double> sums) {
        return total.entrySet().stream()
                        .anyMatch(cell -> cell.getValue().equals(sums.get(ROW_COUNT))
                                || Math.abs(cell.getValue() - sums.getOrDefault(cell.getKey(), Double.NaN))
                                        < ROUNDING * Math.abs(cell.getValue()))
                || total.values().stream().allMatch(value -> value == 0);
    }
}
