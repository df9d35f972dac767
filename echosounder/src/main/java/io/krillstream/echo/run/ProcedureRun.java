package io.krillstream.echo.run;

import io.krillstream.echo.adaptive.AdaptiveFilters;
import io.krillstream.echo.filters.PingColumn;
import io.krillstream.echo.filters.PingFilter;
import io.krillstream.echo.krill.Integrator;
import io.krillstream.echo.krill.IntervalTotals;
import io.krillstream.echo.krill.KrillMarks;
import io.krillstream.echo.krill.Reach;
import io.krillstream.echo.raw.Ping;
import io.krillstream.echo.setup.EchoSettings;
import io.krillstream.echo.template.TemplateFilters;
import java.util.ArrayDeque;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One sequence of pings on its way through one procedure. */
final class ProcedureRun {

    private static final int MAX_ROWS = 1 << 16;

    // The default procedure holds hundreds of pings, so it averages samples that are finer than it needs.
    private static final int ADAPTIVE_ROWS = 3000;

    /** Those that are finished and not yet taken, in order. */
    final ArrayDeque<IntervalTotals> intervals = new ArrayDeque<>();

    private final boolean adaptive;
    private final boolean chosen;
    private final int samplesARow;
    private final int rows;
    private final int rowsACell;
    private final ArrayDeque<PingColumn> free;
    private final PingFilter first;

    /**
     * @param seen is shown each column once it is decided
     * @param worker the thread to filter on, or null for the caller's
     */
    ProcedureRun(
            EchoSettings.Procedure procedure,
            Ping ping,
            EchoSetup setup,
            KrillMarks marks,
            Consumer<PingColumn> seen,
            ArrayDeque<PingColumn> free,
            @Nullable Executor worker) {
        EchoSettings settings = setup.settings();
        this.adaptive = procedure == EchoSettings.Procedure.ADAPTIVE;
        this.chosen = procedure == settings.procedure();
        double samples = ((adaptive ? settings.viewM() : settings.mostDepthM()) - ping.transducerDepthM) / ping.stepM;
        this.samplesARow = adaptive ? (int) Math.max(1, Math.ceil(samples / ADAPTIVE_ROWS)) : 1;
        this.rows = (int) Math.max(1, Math.min(MAX_ROWS, samples / samplesARow));
        this.free = free;
        Consumer<PingColumn> done = seen.andThen(free::push);
        this.rowsACell = (int) Math.max(1, Math.round(1 / (samplesARow * ping.stepM)));
        this.first = worker == null
                ? filters(setup, new Integrator(settings, procedure, rows, marks, intervals::add, done))
                : new Relay(
                        worker,
                        relay -> filters(
                                setup,
                                new Integrator(
                                        settings,
                                        procedure,
                                        rows,
                                        marks,
                                        relay.back(intervals::add),
                                        relay.back(done))));
    }

    /** A column with the samples of these pings, to be placed on the track and then pushed. */
    PingColumn columnOf(Ping ping, @Nullable Ping[] others) {
        PingColumn column = free.isEmpty() ? new PingColumn() : free.pop();
        column.budgeted = chosen;
        if (adaptive) {
            column.fillLevel(ping, rows, samplesARow);
            column.rowsACell = rowsACell;
        } else {
            column.fill(ping, rows);
        }
        for (int role = Ping.AT_38; role < Ping.ROLES; role++) {
            Ping other = others[role];
            if (other != null) {
                column.add(other);
            }
        }
        return column;
    }

    PingFilter filters() {
        return first;
    }

    private PingFilter filters(EchoSetup setup, Integrator integrator) {
        return adaptive
                ? AdaptiveFilters.of(setup.settings(), setup.seabed(), rows, rowsACell, new Reach(integrator))
                : TemplateFilters.of(setup.settings(), setup.seabed(), rows, new Reach(integrator));
    }
}
