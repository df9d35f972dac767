package io.krillstream.echo.track;

import static io.krillstream.survey.Position.METRES_PER_NMI;

import io.krillstream.echo.setup.EchoSettings;
import io.krillstream.echo.setup.Fix;
import io.krillstream.echo.setup.Ticks;
import io.krillstream.survey.Position;
import java.util.List;

/** The latest fixes of one kind of sentence from one talker, or all those of a track table. */
final class FixSeries {

    // Enough for six minutes at 20 a second.
    private static final int RING = 8192;
    private static final double MAX_METRES_A_SECOND = 25;
    private static final double JITTER_M = 30;
    private static final long WILD_FOR = Ticks.ofSeconds(10);

    private static final long MAX_TABLE_GAP = Ticks.ofSeconds(1800);

    // Courses over less than this are mostly jitter.
    private static final double MIN_STEP_M = 20;
    private static final double KNOTS_PER_METRE_A_SECOND = 3600.0 / METRES_PER_NMI;

    final StampOrder order = new StampOrder();

    private final long mostGap;
    private final long span;
    private final long[] ticks;
    private final double[] latitudes;
    private final double[] longitudes;
    private long from;
    private long to;
    private double latitude;
    private double longitude;

    FixSeries(EchoSettings.Track track) {
        this(track, Ticks.ofSeconds(track.mostGapS()), RING);
    }

    private FixSeries(EchoSettings.Track track, long mostGap, int capacity) {
        this.mostGap = mostGap;
        this.span = Ticks.ofSeconds(track.spanS());
        this.ticks = new long[capacity];
        this.latitudes = new double[capacity];
        this.longitudes = new double[capacity];
    }

    /** From fixes in order of time. One that the ship cannot have reached from the one before is dropped. */
    static FixSeries ofTable(EchoSettings.Track track, List<Fix> fixes) {
        FixSeries table = new FixSeries(track, MAX_TABLE_GAP, 2 * Integer.highestOneBit(fixes.size() + 1));
        for (Fix fix : fixes) {
            if (table.to == 1 && table.isWild(fix.ticks(), fix.latitude(), fix.longitude())) {
                table.to = 0;
            }
            if (table.to == 0 || !table.isWild(fix.ticks(), fix.latitude(), fix.longitude())) {
                table.append(fix.ticks(), fix.latitude(), fix.longitude());
            }
        }
        return table;
    }

    /** Drops a fix that the ship cannot have reached. If such fixes persist, the earlier ones are dropped. */
    void add(long time, double north, double east) {
        if (to > from && isWild(time, north, east)) {
            if (time - ticks[slot(to - 1)] <= WILD_FOR) {
                return;
            }
            clear();
        }
        append(time, north, east);
    }

    /** Drops the last fix, if it is later than this. */
    void dropAfter(long time) {
        to -= to > from && ticks[slot(to - 1)] > time ? 1 : 0;
    }

    void clear() {
        from = to;
    }

    private boolean isWild(long time, double north, double east) {
        int last = slot(to - 1);
        return time <= ticks[last]
                || METRES_PER_NMI * Position.distanceNmi(latitudes[last], longitudes[last], north, east)
                        > JITTER_M + MAX_METRES_A_SECOND * (time - ticks[last]) / Ticks.A_SECOND;
    }

    private void append(long time, double north, double east) {
        ticks[slot(to)] = time;
        latitudes[slot(to)] = north;
        longitudes[slot(to++)] = east;
        from = Math.max(from, to - ticks.length);
    }

    /** Fills in the motion, and says whether it is known. */
    boolean describe(long time, Motion motion) {
        if (!moveTo(time)) {
            return false;
        }
        motion.latitude = latitude;
        motion.longitude = longitude;
        motion.knots = Double.POSITIVE_INFINITY;
        double behindDeg = course(time, -1, motion);
        double aheadDeg = course(time, 1, motion);
        motion.turnDeg = Double.isNaN(behindDeg + aheadDeg) ? 0 : Math.abs(Motion.turned(aheadDeg - behindDeg));
        motion.courseDeg = !Double.isNaN(aheadDeg) ? aheadDeg : !Double.isNaN(behindDeg) ? behindDeg : 0;
        motion.knots = Double.isInfinite(motion.knots) ? 0 : motion.knots;
        motion.metresASecond = speed(time);
        return true;
    }

    /** From a quarter of the span before a moment to as long after it, or as far as there are fixes. */
    private double speed(long time) {
        long before = reached(time, -1);
        double fromLatitude = latitude;
        double fromLongitude = longitude;
        long after = reached(time, 1);
        return after == before
                ? 0
                : METRES_PER_NMI
                        * Position.distanceNmi(fromLatitude, fromLongitude, latitude, longitude)
                        * Ticks.A_SECOND
                        / (after - before);
    }

    private long reached(long time, int side) {
        long reach = span / 4;
        while (!moveTo(time + side * reach)) {
            reach /= 2;
        }
        return time + side * reach;
    }

    /** The course before or after a time. It also lowers the motion's speed to the speed on that side. */
    private double course(long time, int side, Motion motion) {
        for (long reach = span; reach >= span / 16; reach /= 2) {
            if (moveTo(time + side * reach)) {
                double north = side * Motion.northM(motion.latitude, latitude);
                double east = side * Motion.eastM(motion.latitude, motion.longitude, latitude, longitude);
                double metres = Math.sqrt(north * north + east * east);
                motion.knots = Math.min(motion.knots, KNOTS_PER_METRE_A_SECOND * metres * Ticks.A_SECOND / reach);
                return metres < MIN_STEP_M ? Double.NaN : Math.toDegrees(Math.atan2(east, north));
            }
        }
        return Double.NaN;
    }

    private boolean moveTo(long time) {
        if (to - from < 2 || time < ticks[slot(from)] || time > ticks[slot(to - 1)]) {
            return false;
        }
        long low = from;
        long high = to - 1;
        while (high - low > 1) {
            long middle = (low + high) >>> 1;
            if (ticks[slot(middle)] <= time) {
                low = middle;
            } else {
                high = middle;
            }
        }
        int before = slot(low);
        int after = slot(high);
        double share = (double) (time - ticks[before]) / (ticks[after] - ticks[before]);
        latitude = latitudes[before] + share * (latitudes[after] - latitudes[before]);
        longitude = Motion.turned(longitudes[before] + share * Motion.turned(longitudes[after] - longitudes[before]));
        return ticks[after] - ticks[before] <= mostGap;
    }

    private int slot(long index) {
        return (int) (index & (ticks.length - 1));
    }
}
