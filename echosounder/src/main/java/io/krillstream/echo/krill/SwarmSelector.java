package io.krillstream.echo.krill;

import io.krillstream.echo.filters.PingColumn;
import io.krillstream.echo.filters.RowBits;
import io.krillstream.echo.raw.Ping;
import io.krillstream.echo.setup.Decibels;
import io.krillstream.echo.setup.EchoSettings;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Joins samples above the threshold with their eight neighbours, and keeps the groups that are high and long enough.
 * Only each open group's size and sums are held, never its pings.
 */
final class SwarmSelector implements Selector {

    /** A ping's runs of rows above the threshold, from the top down. */
    private static final class Runs {

        private final int[] from;
        private final int[] to;
        private final SwarmCandidate[] groups;
        private int count;

        Runs(int rows) {
            from = new int[rows / 2 + 1];
            to = new int[from.length];
            groups = new SwarmCandidate[from.length];
        }
    }

    private final EchoSettings.Swarms swarms;
    private final Patch.Judge judge;
    private final float threshold;
    private final boolean masked;
    private final float[] across;

    /** The template's rows above the threshold, in the ping before, this one and the next. */
    private final long[][] above;

    private final long[] marks;
    private final List<SwarmCandidate> open = new ArrayList<>();
    private final ArrayDeque<SwarmCandidate> free = new ArrayDeque<>();
    private Runs last;
    private Runs now;
    private long pings;

    /** @param masked whether the filters have already marked the rows to join */
    SwarmSelector(EchoSettings.Swarms swarms, boolean masked, int rows, Patch.Judge judge) {
        this.swarms = swarms;
        this.judge = judge;
        this.threshold = (float) Decibels.linear(swarms.thresholdDb());
        this.masked = masked;
        this.across = new float[rows];
        this.above = new long[3][RowBits.words(rows)];
        this.marks = new long[RowBits.words(rows)];
        this.last = new Runs(rows);
        this.now = new Runs(rows);
    }

    @Override
    public void select(PingColumn before, PingColumn column, PingColumn after, IntervalTotals totals) {
        findRuns(
                masked
                        ? column.echoes
                        : swarms.smoothing() == EchoSettings.Smoothing.DILATE
                                ? dilated(column, after)
                                : averaged(before, column, after),
                column);
        int first = 0;
        for (int run = 0; run < now.count; run++) {
            while (first < last.count && last.to[first] < now.from[run]) {
                first++;
            }
            SwarmCandidate group = null;
            for (int touched = first; touched < last.count && last.from[touched] <= now.to[run]; touched++) {
                SwarmCandidate other = last.groups[touched].root();
                if (group == null) {
                    group = other;
                } else if (!other.equals(group)) {
                    group.absorb(other, judge);
                }
            }
            if (group == null) {
                group = (free.isEmpty() ? new SwarmCandidate() : free.pop()).reset();
                open.add(group);
            }
            group.reach(now.from[run], now.to[run], column.fromM, column.toM);
            group.patchIn(totals, judge).add(column, now.from[run], now.to[run]);
            now.groups[run] = group;
        }
        settle(column.stepM, totals.index);
    }

    @Override
    public void finish() {
        now.count = 0;
        settle(0, Long.MAX_VALUE);
    }

    private void settle(double stepM, long interval) {
        for (int run = 0; run < now.count; run++) {
            SwarmCandidate group = now.groups[run].root();
            now.groups[run] = group;
            group.goesOn = true;
            group.large |= (group.bottomRow - group.topRow) * stepM >= swarms.leastHeightM()
                    && group.toM - group.fromM >= swarms.leastLengthM();
        }
        int stillOpen = 0;
        for (int i = 0; i < open.size(); i++) {
            SwarmCandidate group = open.get(i);
            if (!group.goesOn || group.large) {
                group.settleBefore(group.goesOn ? interval : Long.MAX_VALUE, judge);
            }
            if (group.goesOn) {
                open.set(stillOpen++, group);
            } else {
                free.push(group);
            }
            group.goesOn = false;
        }
        while (open.size() > stillOpen) {
            open.remove(open.size() - 1);
        }
        Runs spare = last;
        last = now;
        now = spare;
    }

    private void findRuns(long[] rows, PingColumn column) {
        now.count = 0;
        int from = RowBits.next(rows, column.keptFrom, column.keptTo, true);
        while (from < column.keptTo) {
            now.from[now.count] = from;
            now.to[now.count] = RowBits.next(rows, from, column.keptTo, false);
            from = RowBits.next(rows, now.to[now.count++], column.keptTo, true);
        }
    }

    /** The greatest of 3 by 3 is above the threshold if any of them is. */
    private long[] dilated(PingColumn column, PingColumn next) {
        float least = Math.nextUp(threshold);
        if (pings == 0) {
            RowBits.mark(above[0], column.clean[Ping.MAIN], column.rows, least);
        }
        RowBits.mark(above[(int) (++pings % 3)], next.clean[Ping.MAIN], next.rows, least);
        Arrays.fill(marks, 0);
        for (long[] ping : above) {
            RowBits.add(marks, ping);
        }
        RowBits.spread(marks, 1);
        return marks;
    }

    /** As in rapidkrill, a mean has no value where it would take in a sample that is not kept. */
    private long[] averaged(PingColumn previous, PingColumn column, PingColumn next) {
        int from = Math.max(column.keptFrom, Math.max(previous.keptFrom, next.keptFrom));
        int to = Math.min(column.keptTo, Math.min(previous.keptTo, next.keptTo));
        for (int row = from; row < to; row++) {
            across[row] = previous.clean[Ping.MAIN][row] + column.clean[Ping.MAIN][row] + next.clean[Ping.MAIN][row];
        }
        Arrays.fill(marks, 0);
        for (int row = from + 1; row < to - 1; row++) {
            RowBits.set(marks, row, row + 1, across[row - 1] + across[row] + across[row + 1] > 9 * threshold);
        }
        return marks;
    }
}
