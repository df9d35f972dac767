package io.krillstream.echo.krill;

import io.krillstream.echo.filters.PingColumn;
import io.krillstream.echo.setup.LeftOut;
import io.krillstream.survey.Position;
import java.util.EnumMap;
import java.util.Map;

/** One interval, as it is added up. */
public final class IntervalTotals {

    /** So many pings, and the track that is lost with them. */
    public record Lost(long pings, double metres) {

        public Lost plus(Lost other) {
            return new Lost(pings + other.pings, metres + other.metres);
        }
    }

    public final long startTicks;
    public final Position start;
    public final NascBudget energy = new NascBudget();

    /** The pings that do not count. */
    public final Map<LeftOut, Lost> leftOut = new EnumMap<>(LeftOut.class);

    public long endTicks;
    public double lengthM;
    public boolean triangleWave;

    /** Among those of its sequence, from 0. */
    public final long index;

    /** How many pieces of it are not yet known to be krill or not. */
    int undecided;

    IntervalTotals(long index, PingColumn first) {
        this.index = index;
        this.startTicks = first.ticks;
        this.start = new Position(first.latitude, first.longitude);
    }

    /** The mean of the pings that count, the empty ones included. NaN if none does. */
    public double nasc() {
        return energy.krill / energy.weight;
    }
}
