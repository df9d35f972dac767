package io.krillstream.echo.track;

import io.krillstream.echo.raw.GpsClock;
import io.krillstream.echo.raw.Ping;
import io.krillstream.echo.raw.PingSink;
import io.krillstream.echo.setup.EchoSettings;
import io.krillstream.echo.setup.Fix;
import io.krillstream.echo.setup.Ticks;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Delays each ping until later fixes arrive, then passes it on in UTC, with its position and the other channels. */
public final class Navigator implements PingSink {

    /** Takes the pings of the main channel, in order. They and their arguments are valid only during the call. */
    @FunctionalInterface
    public interface Listener {

        /** The others are by role: the nearest active CW ping of each other channel, if one is near. */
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
    private final boolean keepPassive;
    private final List<ArrayList<Ping>> held =
            Stream.generate(ArrayList<Ping>::new).limit(Ping.ROLES).toList();
    private final List<StampOrder> orders =
            Stream.generate(StampOrder::new).limit(Ping.ROLES).toList();
    private final long[] samplesHeld = new long[Ping.ROLES];
    private final @Nullable Ping[] others = new Ping[Ping.ROLES];
    private final int[] sources = new int[MAX_SOURCES];
    private final List<FixSeries> series = new ArrayList<>();
    private final FixSeries table;
    private final GpsClock clock = new GpsClock();
    private final PulseChoice pulses = new PulseChoice();
    private final Motion motion = new Motion();
    private long assumedOffset;
    private long lastPlaced = -1;
    private long settled = -1;
    private long outOfOrder;
    private long fixes;
    private boolean finished;

    /** The table gives the positions that the recordings lack. */
    public Navigator(EchoSettings settings, List<Fix> table, Listener listener) {
        this.track = settings.track();
        this.keepPassive = settings.keepPassive();
        this.table = FixSeries.ofTable(track, table);
        this.listener = listener;
        this.wait = Ticks.ofSeconds(track.spanS()) + NEAR;
    }

    /** Sets UTC less the sounder's clock, for where the GPS gives no time. */
    public void assume(long clockOffset) {
        assumedOffset = clockOffset;
    }

    @Override
    public void ping(Ping ping) {
        int role = ping.role;
        List<Ping> queue = held.get(role);
        StampOrder order = orders.get(role);
        StampOrder.Verdict before = order.next(ping.ticks);
        if (before == StampOrder.Verdict.CLOCK_SET_BACK) {
            restart();
        } else if (before == StampOrder.Verdict.AHEAD && !queue.isEmpty() && last(queue).ticks > ping.ticks) {
            dropOutOfOrder(remove(role, queue.size() - 1));
        }
        if (ping.ticks <= order.sound()) {
            dropOutOfOrder(ping);
        } else if (role != Ping.MAIN && !isActive(ping)) {
            ping.release();
        } else {
            queue.add(ping);
            samplesHeld[role] += ping.samples;
        }
        while (isFull(role) && !held.get(Ping.MAIN).isEmpty()) {
            handOn();
        }
        handOnBefore(order.sound() - wait);
        while (role != Ping.MAIN
                && !queue.isEmpty()
                && (queue.get(0).ticks < order.sound() - 2 * wait || isFull(role))) {
            remove(role, 0).release();
        }
    }

    @Override
    public void fix(int source, long ticks, double latitude, double longitude) {
        fixes++;
        int found = Arrays.binarySearch(sources, 0, series.size(), source);
        if (found < 0 && series.size() < MAX_SOURCES) {
            found = -found - 1;
            System.arraycopy(sources, found, sources, found + 1, series.size() - found);
            sources[found] = source;
            series.add(found, new FixSeries(track));
        }
        if (found >= 0) {
            FixSeries own = series.get(found);
            StampOrder.Verdict before = own.order.next(ticks);
            if (before == StampOrder.Verdict.CLOCK_SET_BACK) {
                restart();
            } else if (before == StampOrder.Verdict.AHEAD) {
                own.dropAfter(ticks);
            }
            own.add(ticks, latitude, longitude);
            handOnBefore(own.order.sound() - wait);
        }
    }

    @Override
    public void time(int source, long ticks, long utc, boolean dated) {
        clock.time(source, ticks, utc, dated);
    }

    /** Hands on the pings that it still holds. */
    public void finish() {
        finished = true;
        handOnBefore(Long.MAX_VALUE);
    }

    /** Whether a ping of this time in UTC was handed on with all the fixes that bear on it. */
    public boolean hasWaitedFor(long ticks) {
        return ticks <= settled;
    }

    /** The pings of the main channel that were repeated, or had a wrong stamp. */
    public long outOfOrder() {
        return outOfOrder;
    }

    /** How many positions the recordings have given. */
    public long fixes() {
        return fixes;
    }

    /** Begins anew after the clock was set back, as stamps from before and after cannot be compared. */
    private void restart() {
        handOnBefore(Long.MAX_VALUE);
        for (int role = 0; role < Ping.ROLES; role++) {
            orders.get(role).restart();
            while (!held.get(role).isEmpty()) {
                remove(role, 0).release();
            }
        }
        for (FixSeries each : series) {
            each.clear();
            each.order.restart();
        }
        clock.clear();
    }

    private void handOnBefore(long ticks) {
        while (!held.get(Ping.MAIN).isEmpty() && held.get(Ping.MAIN).get(0).ticks < ticks) {
            handOn();
        }
    }

    private void handOn() {
        Ping ping = remove(Ping.MAIN, 0);
        motion.clockOffset = clock.offsetAt(ping.ticks, assumedOffset);
        long utc = ping.ticks + motion.clockOffset;
        if (utc <= lastPlaced) {
            dropOutOfOrder(ping);
            return;
        }
        motion.known = false;
        // A receiver that has frozen gives way to another, and at last to the table.
        for (int i = 0; i <= series.size() && !(motion.known && motion.knots > 0); i++) {
            motion.known |=
                    i < series.size() ? series.get(i).describe(ping.ticks, motion) : table.describe(utc, motion);
        }
        motion.otherPulse = isActive(ping) && !pulses.takes(ping, held.get(Ping.MAIN));
        for (int role = Ping.AT_38; role < Ping.ROLES; role++) {
            others[role] = nearest(role, ping.ticks);
        }
        // Without a position the time is unsure too, and must not make later pings seem out of order.
        lastPlaced = motion.known ? utc : lastPlaced;
        settled = finished ? settled : utc;
        ping.ticks = utc;
        listener.take(ping, others, motion);
        ping.release();
    }

    /** It stays at the head of its queue, as it may be the nearest to the next ping too. */
    private @Nullable Ping nearest(int role, long ticks) {
        List<Ping> queue = held.get(role);
        while (queue.size() > 1 && Math.abs(queue.get(0).ticks - ticks) > Math.abs(queue.get(1).ticks - ticks)) {
            remove(role, 0).release();
        }
        return !queue.isEmpty() && Math.abs(queue.get(0).ticks - ticks) <= NEAR ? queue.get(0) : null;
    }

    private boolean isActive(Ping ping) {
        return ping.first < ping.samples && (keepPassive || !ping.passive);
    }

    private boolean isFull(int role) {
        return samplesHeld[role] > MAX_SAMPLES_HELD || held.get(role).size() > MAX_PINGS_HELD;
    }

    private void dropOutOfOrder(Ping ping) {
        outOfOrder += ping.role == Ping.MAIN ? 1 : 0;
        ping.release();
    }

    private static Ping last(List<Ping> queue) {
        return queue.get(queue.size() - 1);
    }

    private Ping remove(int role, int index) {
        Ping ping = held.get(role).remove(index);
        samplesHeld[role] -= ping.samples;
        return ping;
    }
}
