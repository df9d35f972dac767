package io.krillstream.echo.raw;

import io.krillstream.echo.setup.Ticks;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds UTC less the sounder's clock, from the times in GPS sentences. The offset at a moment rests only on the
 * sentences within two minutes of it, so it does not depend on where reading began.
 */
public final class GpsClock implements PingSink {

    /** It is dated if the GPS gave the day, as well as the time of day. */
    public record Offset(long ticks, boolean dated) {}

    static final long DAY = Ticks.ofSeconds(86_400);

    /** What latency and times in whole seconds can explain. A smaller offset is taken as none. */
    private static final long JITTER = Ticks.ofSeconds(2);

    private static final long WINDOW = Ticks.ofSeconds(30);
    private static final long REACH = Ticks.ofSeconds(120);
    private static final long WAIT_FOR_DATE = Ticks.ofSeconds(12);
    private static final long HOUR = DAY / 24;

    // With no date, the clock is taken to be from 10.5 hours behind to 13.5 ahead, which covers New Zealand's summer.
    private static final long MIDDLE_OF_ZONES = -3 * HOUR / 2;

    private static final long ROLLOVER = 1024 * 7 * DAY;
    private static final int RING = 1024;
    private static final int MAX_SOURCES = 16;

    /** The offsets from one kind of sentence and talker, at most two a second. */
    private static final class Series {

        final int source;
        final boolean dated;
        final long[] stamps = new long[RING];
        final long[] offsets = new long[RING];
        int size;
        long lastStamp;
        long lastUtc = -1;

        Series(int source, boolean dated) {
            this.source = source;
            this.dated = dated;
        }

        /** A time counts only if it has advanced with the clock since the one before. */
        void add(long stamp, long utc) {
            long advance = dated ? utc - lastUtc : Math.floorMod(utc - lastUtc, DAY);
            if (advance >= 0 && advance < Ticks.A_SECOND / 2) {
                return;
            }
            if (advance > 0
                    && Math.abs(advance - (stamp - lastStamp)) <= JITTER
                    && (size == 0 || stamp > stamps[size - 1])) {
                if (size == RING) {
                    size = RING / 2;
                    System.arraycopy(stamps, size, stamps, 0, size);
                    System.arraycopy(offsets, size, offsets, 0, size);
                }
                stamps[size] = stamp;
                offsets[size++] = dated ? withoutRollover(utc - stamp) : onDayOf(MIDDLE_OF_ZONES, utc - stamp);
            }
            lastStamp = stamp;
            lastUtc = utc;
        }

        /** The mean of the offsets in the window that agree with the nearest, or with most. NONE if none is in reach. */
        long at(long stamp) {
            int nearest = indexFrom(stamp);
            if (nearest > 0 && (nearest == size || stamp - stamps[nearest - 1] <= stamps[nearest] - stamp)) {
                nearest--;
            }
            if (size == 0 || Math.abs(stamps[nearest] - stamp) > REACH) {
                return NONE;
            }
            int from = Math.min(nearest, indexFrom(stamp - WINDOW));
            int to = Math.max(nearest + 1, indexFrom(stamp + WINDOW));
            long mean = meanNear(offsets[nearest], from, to);
            mean = mean != NONE ? mean : meanNear(offsets[from], from, to);
            return mean != NONE ? mean : offsets[to - 1];
        }

        /** NONE if under a third of them are near. */
        private long meanNear(long reference, int from, int to) {
            long sum = 0;
            int count = 0;
            for (int i = from; i < to; i++) {
                if (Math.abs(offsets[i] - reference) <= JITTER) {
                    sum += offsets[i] - reference;
                    count++;
                }
            }
            return 3 * count < to - from ? NONE : reference + sum / count;
        }

        private int indexFrom(long stamp) {
            int found = Arrays.binarySearch(stamps, 0, size, stamp);
            return found < 0 ? -found - 1 : found;
        }
    }

    private static final long NONE = Long.MIN_VALUE;

    /** In order of preference. */
    private final List<Series> series = new ArrayList<>();

    /** The offset at the start of a file. Null if the GPS gives no time there. */
    static @Nullable Offset atStartOf(Path path) throws IOException {
        GpsClock clock = new GpsClock();
        Nmea.readAhead(
                path,
                clock,
                () -> clock.series.stream()
                        .anyMatch(each ->
                                each.size > 0 && (each.dated || each.lastStamp - each.stamps[0] > WAIT_FOR_DATE)));
        boolean dated = clock.series.stream().anyMatch(each -> each.size > 0 && each.dated);
        return clock.series.stream()
                .filter(each -> each.size > 0)
                .findFirst()
                .map(each -> new Offset(clock.offsetAt(each.stamps[0], 0), dated))
                .orElse(null);
    }

    /** An offset with no date takes the whole days of a known one that has much the same time of day. */
    static long withDaysOf(long known, long offset) {
        return Math.abs(onDayOf(known, offset) - known) < HOUR ? onDayOf(known, offset) : offset;
    }

    @Override
    public void ping(Ping ping) {
        ping.release();
    }

    @Override
    public void time(int source, long ticks, long utc, boolean dated) {
        int key = 2 * source + (dated ? 0 : 1);
        int at = 0;
        while (at < series.size() && series.get(at).source < key) {
            at++;
        }
        if (at == series.size() || series.get(at).source != key) {
            if (series.size() == MAX_SOURCES) {
                return;
            }
            series.add(at, new Series(key, dated));
        }
        series.get(at).add(ticks, utc);
    }

    /** The offset at a stamp, or the assumed one where the GPS gives no time. */
    public long offsetAt(long stamp, long assumed) {
        long offset = NONE;
        long dated = NONE;
        for (int i = 0; i < series.size() && dated == NONE; i++) {
            Series each = series.get(i);
            long found = offset == NONE || each.dated ? each.at(stamp) : NONE;
            offset = offset == NONE ? found : offset;
            dated = each.dated ? found : NONE;
        }
        if (offset == NONE) {
            return assumed;
        }
        offset = dated == NONE ? withDaysOf(assumed, offset) : onDayOf(dated, offset);
        // The correction grows from none at 2 s to all at 3 s, so that a drifting clock makes no step.
        return Long.signum(offset) * Math.min(Math.abs(offset), 3 * Math.max(0, Math.abs(offset) - JITTER));
    }

    /** Forgets the offsets, as the clock has been set back. */
    public void clear() {
        series.forEach(each -> each.size = 0);
    }

    /** The offset, with as many whole days as bring it nearest to the reference. */
    private static long onDayOf(long reference, long offset) {
        return offset + DAY * Math.floorDiv(reference - offset + DAY / 2, DAY);
    }

    /** An old receiver's date falls 1,024 weeks behind. One that is so far behind the clock, within a year, is mended. */
    private static long withoutRollover(long offset) {
        long mended = offset + ROLLOVER * Math.max(0, Math.round((double) -offset / ROLLOVER));
        return Math.abs(mended) <= 367 * DAY ? mended : offset;
    }
}
