package io.krillstream.echo.template;

import io.krillstream.echo.filters.PingColumn;
import io.krillstream.echo.filters.PingFilter;
import io.krillstream.echo.filters.RowBits;
import io.krillstream.echo.raw.Ping;
import io.krillstream.echo.setup.Decibels;
import io.krillstream.echo.setup.EchoSettings;
import java.util.Arrays;

/**
 * Removes interference from one channel, after Wang et al. (2015). An echo is kept if it lies within 3 samples and
 * pings of a block of 3 by 3 that are all between the thresholds. Others may take the median of the 7 by 7 kept around
 * them. Beyond the edges of a sequence, its outermost values repeat.
 */
final class ImpulseFilter implements PingFilter {

    private static final int REACH = 3;
    private static final int SIDE = 2 * REACH + 1;
    private static final int RING = 16;

    // How many pings each step runs behind the newest.
    private static final int ERODED = 1;
    private static final int KEPT = ERODED + REACH;
    private static final int DONE = KEPT + REACH;

    private final int role;
    private final int rows;
    private final boolean template;
    private final float low;
    private final float high;
    private final PingFilter next;
    private final PingColumn[] columns = new PingColumn[RING];
    private final long[][] inRange;
    private final long[][] cores;
    private final long[][] keptMarks;
    private final float[][] kept;
    private final long[] wanted;
    private final float[] window = new float[SIDE * SIDE];
    private long pushed;

    ImpulseFilter(int role, int rows, EchoSettings.Impulse reading, EchoSettings.Cleaning thresholds, PingFilter next) {
        this.role = role;
        this.rows = rows;
        this.template = reading == EchoSettings.Impulse.TEMPLATE;
        this.low = (float) Decibels.linear(thresholds.lowDb());
        this.high = (float) Decibels.linear(thresholds.highDb());
        this.next = next;
        this.inRange = new long[RING][RowBits.words(rows)];
        this.cores = new long[RING][RowBits.words(rows)];
        this.keptMarks = new long[RING][RowBits.words(rows)];
        this.kept = new float[RING][rows];
        this.wanted = new long[RowBits.words(rows)];
    }

    @Override
    public void push(PingColumn column) {
        int slot = (int) (pushed++ % RING);
        columns[slot] = column;
        RowBits.mark(inRange[slot], column.raw[role], rows, low);
        if (!template) {
            RowBits.mark(wanted, column.raw[role], rows, Math.nextUp(high));
            RowBits.remove(inRange[slot], wanted);
        }
        step(pushed - 1);
    }

    @Override
    public void finish() {
        for (int behind = 0; behind < DONE; behind++) {
            step(pushed + behind);
        }
        next.finish();
    }

    private void step(long newest) {
        if (newest >= ERODED && newest - ERODED < pushed) {
            erode(newest - ERODED);
        }
        if (newest >= KEPT && newest - KEPT < pushed) {
            keep(newest - KEPT);
        }
        if (newest >= DONE) {
            mend(newest - DONE);
        }
    }

    private void erode(long ping) {
        RowBits.erode(cores[slot(ping)], inRange[slot(ping - 1)], inRange[slot(ping)], inRange[slot(ping + 1)], rows);
    }

    private void keep(long ping) {
        int slot = slot(ping);
        long[] marks = keptMarks[slot];
        Arrays.fill(marks, 0);
        for (long near = ping - REACH; near <= ping + REACH; near++) {
            RowBits.add(marks, cores[slot(near)]);
        }
        RowBits.spread(marks, REACH);
        float[] raw = columns[slot].raw[role];
        Arrays.fill(kept[slot], 0);
        for (int word = 0; word < marks.length; word++) {
            marks[word] &= inRange[slot][word];
            for (long left = marks[word]; left != 0; left &= left - 1) {
                int row = word * Long.SIZE + Long.numberOfTrailingZeros(left);
                kept[slot][row] = raw[row] < high ? raw[row] : high;
            }
        }
    }

    /** Medians are slow, so they are taken only down to the last integrated row. */
    private void mend(long ping) {
        int slot = slot(ping);
        PingColumn column = columns[slot];
        float[] clean = column.clean[role];
        int until = Math.min(rows, column.keptTo + 1);
        System.arraycopy(kept[slot], 0, clean, 0, rows);
        // The template mends what is too strong, and echopy what it did not keep.
        System.arraycopy(inRange[slot], 0, wanted, 0, wanted.length);
        if (!template) {
            RowBits.remove(wanted, keptMarks[slot]);
        }
        RowBits.set(wanted, until, rows, false);
        for (int word = 0; word < wanted.length; word++) {
            for (long left = wanted[word]; left != 0; left &= left - 1) {
                int row = word * Long.SIZE + Long.numberOfTrailingZeros(left);
                if (template ? column.raw[role][row] > high : column.raw[role][row] < high) {
                    clean[row] = median(ping, row);
                }
            }
        }
        if (role == Ping.MAIN && column.budgeted) {
            column.interference = column.keptSum(column.raw[role]) - column.keptSum(clean);
        }
        next.push(column);
    }

    /** Most windows are mostly empty, or mostly at the upper threshold, which needs no sorting. */
    private float median(long ping, int row) {
        int between = 0;
        int highs = 0;
        for (long near = ping - REACH; near <= ping + REACH; near++) {
            float[] values = kept[slot(near)];
            for (int other = row - REACH; other <= row + REACH; other++) {
                float value = values[Math.max(0, Math.min(rows - 1, other))];
                window[between] = value;
                between += value > 0 && value < high ? 1 : 0;
                highs += value == high ? 1 : 0;
            }
        }
        int rank = window.length / 2 - (window.length - between - highs);
        if (rank < 0 || rank >= between) {
            return rank < 0 ? 0 : high;
        }
        for (int i = 0; i < between; i++) {
            int lesser = 0;
            int notGreater = 0;
            for (int j = 0; j < between; j++) {
                lesser += window[j] < window[i] ? 1 : 0;
                notGreater += window[j] <= window[i] ? 1 : 0;
            }
            if (lesser <= rank && rank < notGreater) {
                return window[i];
            }
        }
        throw new IllegalStateException("no value has the rank " + rank);
    }

    private int slot(long ping) {
        return (int) (Math.max(0, Math.min(pushed - 1, ping)) & (RING - 1));
    }
}
