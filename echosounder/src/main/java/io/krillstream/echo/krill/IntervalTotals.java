package io.krillstream.echo.krill;

import io.krillstream.echo.filters.PingColumn;
import io.krillstream.survey.Position;

/** One interval, as it is added up. */
public final class IntervalTotals {

    public final long startTicks;
    public final Position start;
    public final NascBudget energy = new NascBudget();
    public long endTicks;
    public double lengthM;

    final long index;

    /** How many pieces of it are not yet known to be krill or not. */
    int undecided;

    IntervalTotals(long index, PingColumn first) {
        this.index = index;
        this.startTicks = first.ticks;
        this.start = new Position(first.latitude, first.longitude);
    }

    /** Whether no other interval of its sequence comes before it. */
    public boolean isFirst() {
        return index == 0;
    }

    /** The mean of its pings, the empty ones included. */
    public double nasc() {
        return energy.krill / energy.pings;
    }
}
