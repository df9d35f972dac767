package io.krillstream.echo.track;

import io.krillstream.echo.raw.Ping;
import io.krillstream.echo.raw.PingSink;
import io.krillstream.echo.setup.EchoSettings;
import io.krillstream.echo.setup.Ticks;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Delays each ping until later fixes arrive, then passes it on with its position and the other channels. */
public final class Navigator implements PingSink {

    /** Takes the pings of the main channel, in order. They and their arguments are valid only during the call. */
    @FunctionalInterface
    public interface Listener {

        /** The others are by role: the nearest ping of each other channel, if one is near. */
        void take(Ping ping, @Nullable Ping[] others, Motion motion);
    }

    private static final long NEAR = Ticks.ofSeconds(5);
    private static final int MAX_SOURCES = 8;

    // Past either of these, pings are judged by fewer fixes rather than fill the memory.
    private static final long MAX_SAMPLES_HELD = 5_000_000;
    private static final int MAX_PINGS_HELD = 10_000;

    private final EchoSettings.Track track;
    private final Listener listener;
    private final long wait;
    private final List<ArrayDeque<Ping>> held =
            Stream.generate(ArrayDeque<Ping>::new).limit(Ping.ROLES).toList();
    private final long[] samplesHeld = new long[Ping.ROLES];
    private final long[] latest = {-1, -1, -1};
    private final @Nullable Ping[] others = new Ping[Ping.ROLES];
    private final int[] sources = new int[MAX_SOURCES];
    private final List<FixSeries> series = new ArrayList<>();
    private final Motion motion = new Motion();
    private long outOfOrder;

    public Navigator(EchoSettings.Track track, Listener listener) {
        this.track = track;
        this.listener = listener;
        this.wait = Ticks.ofSeconds(track.spanS()) + NEAR;
    }

    @Override
    public void ping(Ping ping) {
        if (ping.ticks <= latest[ping.role]) {
            outOfOrder += ping.role == Ping.MAIN ? 1 : 0;
            ping.release();
            return;
        }
        int role = ping.role;
        long now = ping.ticks;
        ArrayDeque<Ping> queue = held.get(role);
        latest[role] = now;
        queue.add(ping);
        samplesHeld[role] += ping.samples;
        while ((samplesHeld[role] > MAX_SAMPLES_HELD || queue.size() > MAX_PINGS_HELD)
                && !held.get(Ping.MAIN).isEmpty()) {
            handOn();
        }
        handOnBefore(now - wait);
        while (role != Ping.MAIN
                && !queue.isEmpty()
                && (queue.element().ticks < now - 2 * wait
                        || samplesHeld[role] > MAX_SAMPLES_HELD
                        || queue.size() > MAX_PINGS_HELD)) {
            remove(role).release();
        }
    }

    @Override
    public void fix(int source, long ticks, double latitude, double longitude) {
        int found = Arrays.binarySearch(sources, 0, series.size(), source);
        if (found < 0 && series.size() < MAX_SOURCES) {
            found = -found - 1;
            System.arraycopy(sources, found, sources, found + 1, series.size() - found);
            sources[found] = source;
            series.add(found, new FixSeries(track));
        }
        if (found >= 0) {
            series.get(found).add(ticks, latitude, longitude);
        }
        handOnBefore(ticks - wait);
    }

    /** Hands on the pings that it still holds. */
    public void finish() {
        handOnBefore(Long.MAX_VALUE);
    }

    /** Whether a ping of this time would have been handed on by now. */
    public boolean hasWaitedFor(long ticks) {
        return ticks < latest[Ping.MAIN] - wait;
    }

    /** The pings of the main channel that were no later than one before them. */
    public long outOfOrder() {
        return outOfOrder;
    }

    private void handOnBefore(long ticks) {
        while (!held.get(Ping.MAIN).isEmpty() && held.get(Ping.MAIN).element().ticks < ticks) {
            handOn();
        }
    }

    private void handOn() {
        Ping ping = remove(Ping.MAIN);
        motion.known = false;
        // A receiver that has frozen gives way to another.
        for (int i = 0; i < series.size() && !(motion.known && motion.knots > 0); i++) {
            motion.known |= series.get(i).describe(ping.ticks, motion);
        }
        for (int role = Ping.AT_38; role < Ping.ROLES; role++) {
            others[role] = nearest(role, ping.ticks);
        }
        listener.take(ping, others, motion);
        ping.release();
    }

    /** It stays at the head of its queue, as it may be the nearest to the next ping too. */
    private @Nullable Ping nearest(int role, long ticks) {
        ArrayDeque<Ping> queue = held.get(role);
        while (queue.size() > 1 && Math.abs(queue.element().ticks - ticks) > Math.abs(secondOf(queue).ticks - ticks)) {
            remove(role).release();
        }
        Ping first = queue.peek();
        return first != null && Math.abs(first.ticks - ticks) <= NEAR ? first : null;
    }

    private static Ping secondOf(ArrayDeque<Ping> queue) {
        Ping first = queue.remove();
        Ping second = queue.element();
        queue.addFirst(first);
        return second;
    }

    private Ping remove(int role) {
        Ping ping = held.get(role).remove();
        samplesHeld[role] -= ping.samples;
        return ping;
    }
}
