package io.krillstream.echo.krill;

import static io.krillstream.survey.Position.METRES_PER_NMI;
import static java.util.Objects.requireNonNullElse;

import io.krillstream.echo.filters.PingColumn;
import io.krillstream.echo.filters.PingFilter;
import io.krillstream.echo.raw.Ping;
import io.krillstream.echo.setup.EchoSettings;
import java.util.ArrayDeque;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Adds up cleaned pings by interval, and hands on each interval, in order, once all its echoes are decided. The pings
 * come through {@link Reach}.
 */
public final class Integrator implements PingFilter {

    // Keeps the mean defined for a ship that lies still.
    private static final double MIN_WEIGHT = 1e-3;

    private final EchoSettings settings;
    private final boolean adaptive;
    private final Selector selector;
    private final Consumer<IntervalTotals> intervals;
    private final Consumer<PingColumn> done;
    private final ArrayDeque<IntervalTotals> open = new ArrayDeque<>();
    private @Nullable PingColumn before;
    private @Nullable PingColumn current;

    /** @param done takes each column when it is no longer needed */
    public Integrator(
            EchoSettings settings,
            EchoSettings.Procedure procedure,
            int rows,
            KrillMarks marks,
            Consumer<IntervalTotals> intervals,
            Consumer<PingColumn> done) {
        Patch.Judge judge = new Patch.Judge(settings.windows(), marks);
        this.settings = settings;
        this.adaptive = procedure == EchoSettings.Procedure.ADAPTIVE;
        this.selector = settings.method() == EchoSettings.Method.SWARM
                ? new SwarmSelector(settings.swarms(), adaptive, rows, judge)
                : new CellSelector(settings, judge);
        this.intervals = intervals;
        this.done = done;
    }

    @Override
    public void push(PingColumn column) {
        if (current != null) {
            integrate(current, column);
        }
        current = column;
    }

    @Override
    public void finish() {
        if (current != null) {
            integrate(current, current);
            done.accept(current);
        }
        selector.finish();
        open.forEach(intervals);
    }

    private void integrate(PingColumn column, PingColumn after) {
        long index = (long) (column.alongM / (METRES_PER_NMI * settings.track().intervalNmi()));
        if (open.isEmpty() || open.getLast().index != index) {
            open.add(new IntervalTotals(index, column));
        }
        IntervalTotals totals = open.getLast();
        totals.endTicks = column.ticks;
        totals.triangleWave |= column.triangleWave;
        if (column.leftOut != null) {
            totals.leftOut.merge(
                    column.leftOut, new IntervalTotals.Lost(1, column.toM - column.fromM), IntervalTotals.Lost::plus);
        } else {
            // The template takes the mean of the pings, however they are spaced.
            column.weight = adaptive ? Math.max(MIN_WEIGHT, column.toM - column.fromM) : 1;
            totals.lengthM += column.toM - column.fromM;
            totals.energy.pings++;
            totals.energy.weight += column.weight;
            if (column.budgeted) {
                addToBudget(column, totals.energy);
            }
            selector.select(requireNonNullElse(before, column), column, after, totals);
        }
        while (open.size() > 1 && open.getFirst().undecided == 0) {
            intervals.accept(open.remove());
        }
        if (before != null) {
            done.accept(before);
        }
        before = column;
    }

    private void addToBudget(PingColumn column, NascBudget energy) {
        float[] raw = column.raw[Ping.MAIN];
        double scale = column.weight * column.nascPerSv();
        double kept = column.keptSum(raw);
        double below = PingColumn.sum(
                raw, column.keptTo, column.rowAt(settings.depthM().max()));
        energy.inDepths += scale * (kept + below);
        energy.aboveSeabed += scale * kept;
        energy.afterImpulse += scale * (kept - column.interference);
        energy.afterBackground += scale * (kept - column.interference - column.noise);
    }
}
