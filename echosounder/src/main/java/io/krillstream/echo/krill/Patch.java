package io.krillstream.echo.krill;

import io.krillstream.echo.filters.PingColumn;
import io.krillstream.echo.raw.Ping;
import io.krillstream.echo.setup.Decibels;
import io.krillstream.echo.setup.EchoSettings;
import io.krillstream.survey.settings.Range;
import java.util.ArrayDeque;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The echoes of one swarm or cell within one interval, which are krill together or not at all. */
final class Patch {

    private static final int PER_RUN = 3;

    /** Applies the dB windows to patches, and pools them for reuse. */
    static final class Judge {

        private final EchoSettings.Windows windows;
        private final KrillMarks marks;
        private final ArrayDeque<Patch> free = new ArrayDeque<>();

        Judge(EchoSettings.Windows windows, KrillMarks marks) {
            this.windows = windows;
            this.marks = marks;
        }

        Patch open(IntervalTotals totals) {
            Patch patch = free.isEmpty() ? new Patch(marks != KrillMarks.NONE, totals) : free.pop();
            patch.totals = totals;
            totals.undecided++;
            return patch;
        }

        /** It counts as krill if it passes the windows. */
        void accept(Patch patch) {
            NascBudget energy = patch.totals.energy;
            energy.inSwarms += patch.sums[Ping.MAIN];
            if (passes(windows.at120Less38(), patch.sums[Ping.MAIN], patch.sums[Ping.AT_38])
                    && passes(windows.at200Less120(), patch.sums[Ping.AT_200], patch.sums[Ping.MAIN])) {
                energy.krill += patch.sums[Ping.MAIN];

                for (int i = 0; i < patch.used; i += PER_RUN) {
                    marks.mark((long) patch.runs[i], patch.runs[i + 1], patch.runs[i + 2]);
                }
            }
            drop(patch);
        }

        void drop(Patch patch) {
            patch.totals.undecided--;
            Arrays.fill(patch.sums, 0);

            patch.used = 0;
            patch.next = null;
            free.push(patch);
        }

        private static boolean passes(@Nullable Range window, double higher, double lower) {
            return window == null || (higher > 0 && lower > 0 && window.contains(Decibels.of(higher / lower)));
        }
    }

    IntervalTotals totals;

    /** The same swarm's patch in an earlier interval. */
    @Nullable
    Patch next;

    private final boolean remembersRuns;
    private final double[] sums = new double[Ping.ROLES];

    /** The ping, top and bottom of each run of rows. */
    private double[] runs = new double[0];

    private int used;

    private Patch(boolean remembersRuns, IntervalTotals totals) {
        this.remembersRuns = remembersRuns;
        this.totals = totals;
    }

    void add(PingColumn column, int from, int to) {
        for (int role = 0; role < Ping.ROLES; role++) {
            sums[role] += column.clean[role].length == 0
                    ? 0
                    : column.weight * column.nascPerSv() * PingColumn.sum(column.clean[role], from, to);
        }

        if (remembersRuns) {
            makeRoom(PER_RUN);
            runs[used++] = (double) column.number;
            runs[used++] = column.depthM(from - 0.5);
            runs[used++] = column.depthM(to - 0.5);
        }
    }

    void add(Patch other) {
        for (int role = 0; role < Ping.ROLES; role++) {
            sums[role] += other.sums[role];
        }

        makeRoom(other.used);
        System.arraycopy(other.runs, 0, runs, used, other.used);
        used += other.used;
    }

    private void makeRoom(int more) {
        if (used + more > runs.length) {
            runs = Arrays.copyOf(runs, 2 * (used + more));
        }
    }
}
