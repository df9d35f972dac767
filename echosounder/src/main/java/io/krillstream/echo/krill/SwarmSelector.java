package io.krillstream.echo.krill;

import io.krillstream.echo.filters.PingColumn;
import io.krillstream.echo.raw.Ping;
import io.krillstream.echo.setup.Decibels;
import io.krillstream.echo.setup.EchoSettings;
import java.util.ArrayDeque;
import java.util.ArrayList;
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
    private final float[] across;
    private final List<SwarmCandidate> open = new ArrayList<>();
    private final ArrayDeque<SwarmCandidate> free = new ArrayDeque<>();
    private Runs last;
    private Runs now;

    SwarmSelector(EchoSettings.Swarms swarms, int rows, Patch.Judge judge) {
        this.swarms = swarms;
        this.judge = judge;
        this.threshold = (float) Decibels.linear(swarms.thresholdDb());
        this.across = new float[rows];
        this.last = new Runs(rows);
        this.now = new Runs(rows);
    }

    @Override
    public void select(
            PingColumn before, PingColumn column, PingColumn after, double fromM, double toM, IntervalTotals totals) {
        findRuns(before, column, after);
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
            group.reach(now.from[run], now.to[run], fromM, toM);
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

    /** The greatest of 3 by 3 is above the threshold if any of them is, so both ways of smoothing come to a sum. */
    private void findRuns(PingColumn previous, PingColumn column, PingColumn next) {
        float[] before = previous.clean[Ping.MAIN];
        float[] after = next.clean[Ping.MAIN];
        float[] own = column.clean[Ping.MAIN];
        int lastRow = across.length - 1;
        int end = Math.min(across.length, column.keptTo + 1);
        boolean dilate = swarms.smoothing() == EchoSettings.Smoothing.DILATE;
        for (int row = Math.max(0, column.keptFrom - 1); row < end; row++) {
            across[row] = dilate
                    ? (before[row] > threshold || own[row] > threshold || after[row] > threshold ? 1 : 0)
                    : before[row] + own[row] + after[row];
        }
        float least = dilate ? 0 : 9 * threshold;
        // As in rapidkrill, a mean has no value where it would take in a sample that is not kept.
        int from = dilate ? column.keptFrom : Math.max(column.keptFrom, Math.max(previous.keptFrom, next.keptFrom)) + 1;
        int to = dilate ? column.keptTo : Math.min(column.keptTo, Math.min(previous.keptTo, next.keptTo)) - 1;
        now.count = 0;
        boolean inRun = false;
        for (int row = from; row < to; row++) {
            boolean above = across[Math.max(0, row - 1)] + across[row] + across[Math.min(lastRow, row + 1)] > least;
            if (above && !inRun) {
                now.from[now.count++] = row;
            }
            if (above) {
                now.to[now.count - 1] = row + 1;
            }
            inRun = above;
        }
    }
}
