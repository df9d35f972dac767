package io.krillstream.ingest.formats.internal.acoustic;

import static java.util.Objects.requireNonNullElse;

import io.krillstream.ingest.formats.internal.columns.Column;
import io.krillstream.ingest.formats.internal.table.Row;
import io.krillstream.survey.Position;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.settings.Range;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One interval of an acoustic export, summed over its cells as they come, in any order. */
public final class IntervalSum {
    /** An export has many rows for each interval, and all the intervals are held at once. */
    public static final int MAX_IN_A_FILE = 500_000;

    private static final int MAX_DEPTH_M = 12_000;

    private final long firstRow;
    private final Key key;
    private final Map<String, BitSet> layers = new HashMap<>(2);
    private final Map<String, BitSet> metres = new HashMap<>(2);
    private BigDecimal nasc = BigDecimal.ZERO;
    private boolean known;
    private boolean unknown;
    private @Nullable Instant time;
    private @Nullable Position position;
    private @Nullable Double frequencyKhz;
    private @Nullable Double distanceNmi;

    public IntervalSum(long firstRow, Key key) {
        this.firstRow = firstRow;
        this.key = key;
    }

    /** Refuses the row that would be one interval too many. */
    public static boolean isBeyondLimit(int intervals, Row row) {
        if (intervals >= MAX_IN_A_FILE) {
            row.refuse(-1, "is beyond the limit of " + Words.count(MAX_IN_A_FILE, "interval") + " in one export");
        }
        return intervals >= MAX_IN_A_FILE;
    }

    /** Whether this is the first time that a layer of a region, or of a category, is seen. */
    public boolean isNew(String region, int layer) {
        BitSet seen = layers.computeIfAbsent(region, any -> new BitSet());
        boolean isNew = !seen.get(layer);
        seen.set(layer);
        return isNew;
    }

    /** Refuses a layer that shares a whole metre with another of its region or category. */
    public void cover(String region, Range depthM, Row row, int column) {
        BitSet covered = metres.computeIfAbsent(region, any -> new BitSet());
        int top = (int) Math.min(MAX_DEPTH_M, Math.max(0, Math.ceil(depthM.min())));
        int bottom = (int) Math.min(MAX_DEPTH_M, Math.max(top, Math.floor(depthM.max())));
        if (!covered.get(top, bottom).isEmpty()) {
            row.refuse(
                    column,
                    "overlaps another layer of its interval, whose echoes would count twice. Export one grid of layers, or leave some out with exclude in a mapping");
        }
        covered.set(top, bottom);
    }

    /** Whether a row's frequency is that of the interval's other rows. If not, the user is asked to choose. */
    public boolean isAt(@Nullable Double khz, FrequencyChoice choice, Row row) {
        frequencyKhz = frequencyKhz == null ? khz : frequencyKhz;
        return choice.agree(frequencyKhz, khz, row);
    }

    /** Summed exactly, so that the order of the rows changes nothing. Null is a cell with no data. */
    public void add(@Nullable Double cell) {
        nasc = cell == null ? nasc : nasc.add(BigDecimal.valueOf(cell));
        known |= cell != null;
        unknown |= cell == null;
    }

    /** Regions within one interval have their own times. The earliest stands for it. */
    public void place(@Nullable Instant at, @Nullable Position where) {
        boolean earlier = at != null && (time == null || at.isBefore(time));
        position = earlier || (position == null && Objects.equals(at, time)) ? where : position;
        time = earlier ? at : time;
    }

    public void measure(@Nullable Double nmi) {
        distanceNmi = nmi == null || (distanceNmi != null && distanceNmi > nmi) ? distanceNmi : nmi;
    }

    /** With no cell at the wanted depths it is zero; with only cells of no data there, unknown. */
    public ReadInterval finish() {
        return new ReadInterval(
                firstRow,
                key,
                time,
                position,
                position,
                distanceNmi,
                false,
                new ReadInterval.Backscatter(unknown && !known ? null : nasc.doubleValue(), null, frequencyKhz));
    }

    /**
     * What tells one interval from another, apart from its time.
     *
     * @param stratum null if polygons are to give it
     */
    public record Key(
            String survey,
            @Nullable String stratum,
            @Nullable String leg,
            String transect,
            @Nullable Long interval) {
        /** That of a row, which is on {@code transect} unless it names its own. */
        static Key of(Row row, int transectColumn, String transect, int numberColumn) {
            return new Key(
                    row.requiredName(Column.SURVEY),
                    row.name(Column.STRATUM),
                    row.name(Column.LEG),
                    requireNonNullElse(
                            row.name(transectColumn), requireNonNullElse(row.name(Column.TRANSECT), transect)),
                    row.whole(numberColumn, Integer.MAX_VALUE));
        }

        Key numbered(@Nullable Long number) {
            return new Key(survey, stratum, leg, transect, number);
        }
    }
}
