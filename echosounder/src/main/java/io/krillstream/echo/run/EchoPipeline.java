package io.krillstream.echo.run;

import static java.util.Objects.requireNonNullElse;

import io.krillstream.echo.echogram.Echogram;
import io.krillstream.echo.raw.Decoding;
import io.krillstream.echo.raw.Ping;
import io.krillstream.echo.raw.PingSink;
import io.krillstream.echo.setup.EchoSettings;
import io.krillstream.echo.setup.Ticks;
import io.krillstream.echo.track.Motion;
import io.krillstream.echo.track.Navigator;
import io.krillstream.echo.track.Transect;
import io.krillstream.echo.track.Transects;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns a stream of pings and fixes into intervals, regardless of where files begin and end. */
final class EchoPipeline implements Navigator.Listener {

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

    /** @param from earlier pings are passed over, though their fixes are used */
    EchoPipeline(EchoSetup setup, Instant from, Consumer<EchoInterval> out, @Nullable Echogram echogram) {
        PingSummary summary = new PingSummary(setup.settings());
        this.settings = setup.settings();
        this.fromTicks = Ticks.of(from);
        this.transects = setup.transects();
        this.shared = new PingSequence.Shared(
                setup, summary, new IntervalEmitter(settings, summary, out, echogram), echogram, new ArrayDeque<>());
        this.otherRoles = IntStream.of(Ping.AT_38, Ping.AT_200)
                .filter(role -> Decoding.khzOf(role, setup.settings()).isPresent())
                .toArray();
        this.navigator = new Navigator(settings.track(), this);
    }

    PingSink sink() {
        return navigator;
    }

    PingSummary summary() {
        shared.summary().leaveOut(PingSummary.LeftOut.OUT_OF_ORDER, navigator.outOfOrder() - outOfOrder, 0);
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
        shared.emitter().finish();
    }

    @Override
    public void take(Ping ping, @Nullable Ping[] others, Motion motion) {
        if (ping.ticks < fromTicks) {
            return;
        }
        describe(ping);
        PingSummary.LeftOut reason = whyLeftOut(ping, others, motion);
        Transect transect = reason == null ? transects.at(ping.ticks, motion) : null;
        if (transect == null) {
            shared.summary().leaveOut(requireNonNullElse(reason, PingSummary.LeftOut.OFF_TRANSECT), 1, 0);
        }
        if (sequence != null && !sequence.goesOnWith(ping, transect)) {
            endSequence();
        }
        if (transect != null || shared.echogram() != null) {
            sequence = sequence != null ? sequence : new PingSequence(ping, transect, shared);
            sequence.add(ping, others, motion, pings++);
        }
    }

    private PingSummary.@Nullable LeftOut whyLeftOut(Ping ping, @Nullable Ping[] others, Motion motion) {
        if (ping.passive && !settings.keepPassive()) {
            return PingSummary.LeftOut.PASSIVE;
        }
        if (ping.first >= ping.samples) {
            return PingSummary.LeftOut.EMPTY;
        }
        if (!motion.known) {
            return PingSummary.LeftOut.NO_POSITION;
        }
        if (motion.knots < settings.track().leastKnots()) {
            return PingSummary.LeftOut.SLOW;
        }
        for (int role : otherRoles) {
            Ping other = others[role];
            if (other == null || other.first >= other.samples || (other.passive && !settings.keepPassive())) {
                return PingSummary.LeftOut.UNPAIRED;
            }
            describe(other);
        }
        return motion.turnDeg > settings.track().mostTurnDeg() ? PingSummary.LeftOut.TURNING : null;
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
