package io.krillstream.echo.run;

import io.krillstream.echo.echogram.Echogram;
import io.krillstream.echo.filters.Filters;
import io.krillstream.echo.filters.PingColumn;
import io.krillstream.echo.filters.PingFilter;
import io.krillstream.echo.filters.Seabed;
import io.krillstream.echo.krill.Integrator;
import io.krillstream.echo.krill.KrillMarks;
import io.krillstream.echo.raw.Ping;
import io.krillstream.echo.setup.EchoSettings;
import io.krillstream.echo.setup.Ticks;
import io.krillstream.echo.track.Motion;
import io.krillstream.echo.track.Transect;
import java.util.ArrayDeque;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Pings that follow each other on one transect with the same rows, or on none. The filters never look beyond a
 * sequence, so it comes out the same whatever was read before it.
 */
final class PingSequence {

    // A sounder that measures the speed of sound changes its rows a little all the time.
    private static final double SAME_STEP = 0.01;
    private static final double SAME_DEPTH_M = 1;
    private static final int MAX_ROWS = 1 << 16;

    private final EchoSettings settings;
    private final @Nullable Transect transect;
    private final ArrayDeque<PingColumn> free;
    private final double stepM;
    private final double transducerDepthM;
    private final String calibration;
    private final int rows;
    private final PingFilter first;
    private long lastTicks = -1;

    private double alongM;

    /** What all the sequences of one run share. */
    record Shared(
            EchoSetup setup,
            PingSummary summary,
            IntervalEmitter emitter,
            @Nullable Echogram echogram,
            ArrayDeque<PingColumn> free) {}

    /** @param transect null for pings that are only to be drawn */
    PingSequence(Ping ping, @Nullable Transect transect, Shared shared) {
        long startTicks = ping.ticks;
        String label = ping.calibration;
        Echogram echogram = shared.echogram();
        this.settings = shared.setup().settings();
        this.transect = transect;
        this.free = shared.free();
        this.stepM = ping.stepM;
        this.transducerDepthM = ping.transducerDepthM;
        this.calibration = label;
        this.rows = (int) Math.max(1, Math.min(MAX_ROWS, (Filters.mostDepthM(settings) - transducerDepthM) / stepM));
        Consumer<PingColumn> done = column -> {
            if (echogram != null) {
                echogram.add(column, transect != null);
            }
            if (transect != null) {
                shared.summary().count(column.seabedSource);
            }
            shared.free().push(column);
        };
        PingFilter afterSeabed = transect == null
                ? done::accept
                : Filters.ofNoise(
                        settings,
                        rows,
                        new Integrator(
                                settings,
                                rows,
                                echogram == null ? KrillMarks.NONE : echogram,
                                totals -> shared.emitter().take(totals, transect, startTicks, label),
                                done));
        this.first = new Seabed(settings, shared.setup().seabed(), afterSeabed);
    }

    boolean goesOnWith(Ping ping, @Nullable Transect on) {
        return Objects.equals(on, transect)
                && ping.ticks - lastTicks <= Ticks.ofSeconds(settings.track().mostGapS())
                && Math.abs(ping.stepM / stepM - 1) <= SAME_STEP
                && Math.abs(ping.transducerDepthM - transducerDepthM) <= SAME_DEPTH_M
                && ping.calibration.equals(calibration);
    }

    void add(Ping ping, @Nullable Ping[] others, Motion motion, long number) {
        PingColumn column = free.isEmpty() ? new PingColumn() : free.pop();
        column.fill(ping, rows);
        for (int role = Ping.AT_38; role < Ping.ROLES && transect != null; role++) {
            Ping other = others[role];
            if (other != null) {
                column.add(other);
            }
        }
        alongM += lastTicks < 0 ? 0 : motion.metresASecond * (ping.ticks - lastTicks) / Ticks.A_SECOND;
        lastTicks = ping.ticks;

        column.number = number;
        column.clockOffset = motion.clockOffset;
        column.alongM = alongM;
        column.latitude = motion.latitude;
        column.longitude = motion.longitude;
        first.push(column);
    }

    void finish() {
        first.finish();
    }
}
