package io.krillstream.ingest.formats.internal.hauls;

import io.krillstream.ingest.formats.internal.columns.Column;
import io.krillstream.ingest.formats.internal.table.Row;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** What one look through all the rows of a long table of hauls shows about its numbers. */
final class LongTableScan {
    private static final int MAX_LENGTHS = 2000;
    private static final int MAX_HAULS = 2000;

    long rows;
    long aboveZero;
    long fractions;
    long zeros;
    /** Rows whose number is one more than that of the row before. */
    long countingUp;
    /** Rows that follow one of the same haul, and those of them whose length is greater. */
    long following;

    long longer;
    /** Rows whose count differs from that of the row before, and those of them whose proportion does not. */
    long otherCount;

    long sameProportion;

    final NavigableSet<Double> lengthsMm = new TreeSet<>();
    /** For the first hauls. */
    final Map<List<@Nullable String>, Double> sums = new HashMap<>();

    private List<@Nullable String> lastHaul = List.of();
    private double lastLengthMm;
    private double lastValue;
    private @Nullable String lastProportion;

    void add(Row row, @Nullable Double lengthMm, @Nullable Double value) {
        List<@Nullable String> haul = Arrays.asList(
                row.text(Column.SURVEY), row.text(Column.STRATUM), row.text(Column.LEG), row.text(Column.HAUL));
        boolean sameHaul = haul.equals(lastHaul);
        rows++;
        if (lengthMm != null) {
            following += sameHaul ? 1 : 0;
            longer += sameHaul && lengthMm > lastLengthMm ? 1 : 0;
            lastLengthMm = lengthMm;
            if (lengthMm > 0 && lengthsMm.size() < MAX_LENGTHS) {
                lengthsMm.add(lengthMm);
            }
        }
        if (value != null) {
            addValue(value, haul, sameHaul, row.text(Column.PROPORTION));
        }
        lastHaul = haul;
    }

    private void addValue(double value, List<@Nullable String> haul, boolean sameHaul, @Nullable String proportion) {
        aboveZero += value > 0 ? 1 : 0;
        zeros += value == 0 ? 1 : 0;
        fractions += value == Math.rint(value) ? 0 : 1;
        countingUp += value == lastValue + 1 ? 1 : 0;
        if (sameHaul && value != lastValue && proportion != null) {
            otherCount++;
            sameProportion += proportion.equals(lastProportion) ? 1 : 0;
        }
        if (sums.size() < MAX_HAULS || sums.containsKey(haul)) {
            sums.merge(haul, value, Double::sum);
        }
        lastValue = value;
        lastProportion = proportion;
    }
}
