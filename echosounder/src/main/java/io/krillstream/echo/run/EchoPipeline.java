package io.krillstream.echo.run;

import static java.util.Objects.requireNonNullElse;

import io.krillstream.echo.echogram.Echogram;
import io.krillstream.echo.raw.Decoding;
import io.krillstream.echo.raw.Ping;
import io.krillstream.echo.raw.PingSink;
import io.krillstream.echo.raw.Recording;
import io.krillstream.echo.setup.EchoSettings;
import io.krillstream.echo.setup.LeftOut;
import io.krillstream.echo.setup.Ticks;
import io.krillstream.echo.track.Crossings;
import io.krillstream.echo.track.Leg;
import io.krillstream.echo.track.Motion;
import io.krillstream.echo.track.Navigator;
import io.krillstream.echo.track.StraightLines;
import io.krillstream.echo.track.Transect;
import io.krillstream.echo.track.Transects;
import java.time.Instant;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns a stream of pings and fixes into intervals, regardless of where files begin and end. */
final class EchoPipeline implements Navigator.Listener {

    // A sequence bridges skipped pings until they are both this many and this long.
    private static final int MAX_BRIDGED_PINGS = 8;
    private static final long MAX_BRIDGED = Ticks.ofSeconds(15);

    /** Causes that lie in the sounder's ping sequence. The pings beside such a ping stand for its track. */
    private static final Set<LeftOut> BRIDGED =
            EnumSet.of(LeftOut.PASSIVE, LeftOut.FM, LeftOut.OTHER_PULSE, LeftOut.EMPTY, LeftOut.UNPAIRED);

    final Coverage coverage;

    private final EchoSettings settings;
    private final long fromTicks;
    private final Transects transects;
    private final PingSequence.Shared shared;
    private final Navigator navigator;
    private final int[] otherRoles;
    private final String[] lastSaid = new String[2 * Ping.ROLES];
    private @Nullable PingSequence sequence;
    private long pings;
    private long outOfOrder;
    private int skipped;

    /** The last ping before those that are being skipped. */
    private long usedTicks;

    /** The last ping that was not bridged. */
    private long lastTicks;

    /** @param from earlier pings are passed over, though their fixes are used. Null for a whole track in one go */
    EchoPipeline(
            EchoSetup setup,
            @Nullable Instant from,
            Consumer<EchoInterval> out,
            @Nullable Echogram echogram,
            @Nullable Executor worker) {
        PingSummary summary = new PingSummary(setup.settings());
        this.settings = setup.settings();
        this.fromTicks = from == null ? Long.MIN_VALUE : Ticks.of(from);
        this.coverage = new Coverage(setup);
        this.transects = setup.transects(from == null);
        this.shared = new PingSequence.Shared(
                setup, summary, new IntervalEmitter(settings, summary, out, echogram), echogram, worker);
        this.otherRoles = IntStream.of(Ping.AT_38, Ping.AT_200)
                .filter(role -> Decoding.khzOf(role, setup.settings()).isPresent())
                .toArray();
        this.navigator = new Navigator(settings, setup.track(), this);
    }

    /** The sink for a file that is about to be read. */
    PingSink sinkFor(Recording recording) {
        navigator.assume(recording.clockOffset());
        return navigator;
    }

    long fixes() {
        return navigator.fixes();
    }

    List<Leg> legs() {
        return transects instanceof StraightLines lines ? lines.legs() : List.of();
    }

    PingSummary summary() {
        shared.summary().leaveOut(LeftOut.OUT_OF_ORDER, navigator.outOfOrder() - outOfOrder, 0);
        outOfOrder = navigator.outOfOrder();
        return shared.summary();
    }

    /** Whether enough has been read after a time for no more data to change what its ping counts as. */
    boolean isSettled(Instant time) {
        return navigator.hasWaitedFor(Ticks.of(time));
    }

    void finish() {
        navigator.finish();
        endSequence();
        if (transects instanceof StraightLines lines) {
            lines.judge().forEach((leg, cause) -> shared.summary().remarks.add(Crossings.inWords(leg, cause)));
        }
        shared.emitter().finish();
    }

    @Override
    public void take(Ping ping, @Nullable Ping[] others, Motion motion) {
        if (ping.ticks < fromTicks) {
            return;
        }
        coverage.add(ping.ticks, motion);
        if (!ping.fm && !motion.otherPulse) {
            describe(ping);
        }
        LeftOut reason = whyLeftOut(ping, others, motion);
        long elapsed = ping.ticks - lastTicks;
        boolean skips = BRIDGED.contains(reason);
        skipped = skips ? skipped + 1 : 0;
        usedTicks = skips ? usedTicks : ping.ticks;
        if (reason != null && skips && (skipped <= MAX_BRIDGED_PINGS || ping.ticks - usedTicks <= MAX_BRIDGED)) {
            shared.summary().leaveOut(reason, 1, 0);
            return;
        }
        lastTicks = ping.ticks;
        Transect transect = reason == null ? transects.at(ping.ticks, motion) : null;
        if (transect == null) {
            boolean measured =
                    motion.known && elapsed <= Ticks.ofSeconds(settings.track().mostGapS());
            double metres = measured ? motion.metresASecond * elapsed / Ticks.A_SECOND : 0;
            shared.summary().leaveOut(requireNonNullElse(reason, LeftOut.OFF_TRANSECT), 1, metres);
        }
        if (sequence != null && !sequence.goesOnWith(ping, transect)) {
            endSequence();
        }
        if (transect != null || (shared.echogram() != null && !ping.fm && !motion.otherPulse)) {
            sequence = sequence != null ? sequence : new PingSequence(ping, transect, shared);
            sequence.add(ping, others, motion, pings++);
        }
    }

    private @Nullable LeftOut whyLeftOut(Ping ping, @Nullable Ping[] others, Motion motion) {
        if (ping.passive && !settings.keepPassive()) {
            return LeftOut.PASSIVE;
        }
        if (ping.fm || ping.first >= ping.samples) {
            return ping.fm ? LeftOut.FM : LeftOut.EMPTY;
        }
        if (motion.otherPulse) {
            return LeftOut.OTHER_PULSE;
        }
        if (!motion.known) {
            return LeftOut.NO_POSITION;
        }
        if (motion.knots < settings.track().leastKnots()) {
            return LeftOut.SLOW;
        }
        for (int role : otherRoles) {
            Ping other = others[role];
            if (other == null) {
                return LeftOut.UNPAIRED;
            }
            describe(other);
        }
        return motion.turnDeg > settings.track().mostTurnDeg() ? LeftOut.TURNING : null;
    }

    private void describe(Ping ping) {
        if (!ping.channel.equals(lastSaid[2 * ping.role]) || !ping.calibration.equals(lastSaid[2 * ping.role + 1])) {
            lastSaid[2 * ping.role] = ping.channel;
            lastSaid[2 * ping.role + 1] = ping.calibration;
            shared.summary().channels.add("Channel " + ping.channel + ". Calibration: " + ping.calibration);
        }
    }

    private void endSequence() {
        if (sequence != null) {
            sequence.finish();
            sequence = null;
        }
    }
}
