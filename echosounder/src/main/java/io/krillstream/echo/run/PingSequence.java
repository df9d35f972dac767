package io.krillstream.echo.run;

import io.krillstream.echo.echogram.Echogram;
import io.krillstream.echo.filters.PingColumn;
import io.krillstream.echo.krill.KrillMarks;
import io.krillstream.echo.raw.Ping;
import io.krillstream.echo.setup.EchoSettings;
import io.krillstream.echo.setup.EchoSettings.Procedure;
import io.krillstream.echo.setup.Ticks;
import io.krillstream.echo.track.Motion;
import io.krillstream.echo.track.Transect;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * Pings that follow each other on one transect with the same rows, or on none. Both procedures are run, so that each
 * interval has the other's NASC beside it. The filters never look beyond a sequence, so it comes out the same whatever
 * was read before it.
 */
final class PingSequence {

    // A sounder that measures the speed of sound changes its rows a little all the time.
    private static final double SAME_STEP = 0.01;
    private static final double SAME_DEPTH_M = 1;

    private final Shared shared;
    private final EchoSettings settings;
    private final @Nullable Transect transect;
    private final long startTicks;
    private final double stepM;
    private final double transducerDepthM;
    private final String calibration;

    /** The chosen procedure, then the other. Pings on no transect pass through neither. */
    private final List<ProcedureRun> runs = new ArrayList<>();

    private long lastTicks = -1;
    private double alongM;

    /**
     * What all the sequences of one run share.
     *
     * @param worker a second thread, if one may be used
     */
    record Shared(
            EchoSetup setup,
            PingSummary summary,
            IntervalEmitter emitter,
            @Nullable Echogram echogram,
            @Nullable Executor worker,
            Map<Procedure, ArrayDeque<PingColumn>> free) {

        Shared(
                EchoSetup setup,
                PingSummary summary,
                IntervalEmitter emitter,
                @Nullable Echogram echogram,
                @Nullable Executor worker) {
            this(setup, summary, emitter, echogram, worker, new EnumMap<>(Procedure.class));
        }
    }

    /** @param transect null for pings that are only to be drawn */
    PingSequence(Ping ping, @Nullable Transect transect, Shared shared) {
        this.shared = shared;
        this.settings = shared.setup().settings();
        this.transect = transect;
        this.startTicks = ping.ticks;
        this.stepM = ping.stepM;
        this.transducerDepthM = ping.transducerDepthM;
        this.calibration = ping.calibration;
        if (transect != null) {
            runs.add(run(settings.procedure(), ping));
            runs.add(run(settings.procedure().other(), ping));
        }
    }

    boolean goesOnWith(Ping ping, @Nullable Transect on) {
        return Objects.equals(on, transect)
                && ping.ticks - lastTicks <= Ticks.ofSeconds(settings.track().mostGapS())
                && Math.abs(ping.stepM / stepM - 1) <= SAME_STEP
                && Math.abs(ping.transducerDepthM - transducerDepthM) <= SAME_DEPTH_M
                && ping.calibration.equals(calibration);
    }

    void add(Ping ping, @Nullable Ping[] others, Motion motion, long number) {
        alongM += lastTicks < 0 ? 0 : motion.metresASecond * (ping.ticks - lastTicks) / Ticks.A_SECOND;
        lastTicks = ping.ticks;
        if (transect == null && shared.echogram() != null) {
            shared.echogram().addUnused(ping, number);
        }
        for (int i = 0; i < runs.size(); i++) {
            PingColumn column = runs.get(i).columnOf(ping, others);
            column.number = number;
            column.clockOffset = motion.clockOffset;
            column.alongM = alongM;
            column.latitude = motion.latitude;
            column.longitude = motion.longitude;
            runs.get(i).filters().push(column);
        }
        emit();
    }

    void finish() {
        runs.forEach(run -> run.filters().finish());
        emit();
    }

    /** Both procedures cut the track at the same pings. */
    private void emit() {
        while (transect != null
                && !runs.get(0).intervals.isEmpty()
                && !runs.get(1).intervals.isEmpty()) {
            shared.emitter()
                    .take(
                            runs.get(0).intervals.remove(),
                            runs.get(1).intervals.remove(),
                            transect,
                            startTicks,
                            calibration);
        }
    }

    private ProcedureRun run(Procedure procedure, Ping ping) {
        boolean chosen = procedure == settings.procedure();
        Echogram echogram = chosen ? shared.echogram() : null;
        return new ProcedureRun(
                procedure,
                ping,
                shared.setup(),
                echogram == null ? KrillMarks.NONE : echogram,
                column -> {
                    if (echogram != null) {
                        echogram.add(column);
                    }
                    if (chosen && column.leftOut == null) {
                        shared.summary().count(column.seabedSource);
                    }
                },
                shared.free().computeIfAbsent(procedure, any -> new ArrayDeque<>()),
                procedure == Procedure.ADAPTIVE && echogram == null ? shared.worker() : null);
    }
}
