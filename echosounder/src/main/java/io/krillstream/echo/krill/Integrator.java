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

/** Adds up cleaned pings by interval, and hands on each interval, in order, once all its echoes are decided. */
public final class Integrator implements PingFilter {

    private static final double SHORT_BY_M = 1;

    private final EchoSettings settings;
    private final Selector selector;
    private final Consumer<IntervalTotals> intervals;
    private final Consumer<PingColumn> done;
    private final ArrayDeque<IntervalTotals> open = new ArrayDeque<>();
    private @Nullable PingColumn before;
    private @Nullable PingColumn current;

    /** @param done takes each column when it is no longer needed */
    public Integrator(
            EchoSettings settings,
            int rows,
            KrillMarks marks,
            Consumer<IntervalTotals> intervals,
            Consumer<PingColumn> done) {
        Patch.Judge judge = new Patch.Judge(settings.windows(), marks);
        this.settings = settings;
        this.selector = settings.method() == EchoSettings.Method.SWARM
                ? new SwarmSelector(settings.swarms(), rows, judge)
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
        PingColumn previous = requireNonNullElse(before, column);
        // A ping reaches halfway to each neighbour, and an end ping as far on its open side.
        double backM = (before == null ? after.alongM - column.alongM : column.alongM - previous.alongM) / 2;
        double aheadM = after.equals(column) ? backM : (after.alongM - column.alongM) / 2;
        long index = (long) (column.alongM / (METRES_PER_NMI * settings.track().intervalNmi()));
        if (open.isEmpty() || open.getLast().index != index) {
            open.add(new IntervalTotals(index, column));
        }
        IntervalTotals totals = open.getLast();
        totals.endTicks = column.ticks;
        totals.lengthM += backM + aheadM;
        addToBudget(column, backM + aheadM, totals.energy);
        selector.select(previous, column, after, column.alongM - backM, column.alongM + aheadM, totals);
        while (open.size() > 1 && open.getFirst().undecided == 0) {
            intervals.accept(open.remove());
        }
        if (before != null) {
            done.accept(before);
        }
        before = column;
    }

    private void addToBudget(PingColumn column, double lengthM, NascBudget energy) {
        float[] raw = column.raw[Ping.MAIN];
        double kept = PingColumn.sum(raw, column.keptFrom, column.keptTo);
        energy.pings++;
        energy.inDepths += column.nascPerSv()
                * (kept
                        + PingColumn.sum(
                                raw,
                                column.keptTo,
                                column.rowAt(settings.depthM().max())));
        energy.aboveSeabed += column.nascPerSv() * kept;
        energy.afterImpulse += column.nascPerSv() * column.afterImpulse;
        energy.lostFromDense += column.nascPerSv() * column.lostFromDense;
        energy.lostFromBrief += column.nascPerSv() * column.lostFromBrief;
        double clean = column.nascPerSv() * PingColumn.sum(column.clean[Ping.MAIN], column.keptFrom, column.keptTo);
        energy.afterBackground += clean;
        energy.byDistance += clean * lengthM;
        energy.seabedDoubts.add(column.seabedDoubt);
        double bottomM = settings.bottomM(column.seabedM);
        energy.shortPings += column.depthM(column.recorded) < bottomM - SHORT_BY_M ? 1 : 0;
    }
}
