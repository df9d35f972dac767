package io.krillstream.echo.track;

import static io.krillstream.survey.Position.METRES_PER_NMI;

import io.krillstream.echo.setup.EchoSettings;
import io.krillstream.echo.setup.Ticks;
import io.krillstream.survey.Position;

/** The latest fixes of one kind of sentence from one talker. */
final class FixSeries {

    // Enough for six minutes at 20 a second.
    private static final int RING = 8192;
    private static final double MAX_METRES_A_SECOND = 25;
    private static final double JITTER_M = 30;
    private static final long WILD_FOR = Ticks.ofSeconds(10);

    // Courses over less than this are mostly jitter.
    private static final double MIN_STEP_M = 20;
    private static final double KNOTS_PER_METRE_A_SECOND = 3600.0 / METRES_PER_NMI;

    private final long mostGap;
    private final long span;
    private final long[] ticks = new long[RING];
    private final double[] latitudes = new double[RING];
    private final double[] longitudes = new double[RING];
    private long from;
    private long to;
    private double latitude;
    private double longitude;

    FixSeries(EchoSettings.Track track) {
        this.mostGap = Ticks.ofSeconds(track.mostGapS());
        this.span = Ticks.ofSeconds(track.spanS());
    }

    /** Drops a fix that the ship cannot have reached. If such fixes persist, the earlier ones are dropped. */
    void add(long time, double north, double east) {
        if (to > from) {
            int last = slot(to - 1);
            long elapsed = time - ticks[last];
            boolean wild = METRES_PER_NMI * Position.distanceNmi(latitudes[last], longitudes[last], north, east)
                    > JITTER_M + MAX_METRES_A_SECOND * elapsed / Ticks.A_SECOND;
            if (elapsed < -mostGap || (wild && elapsed > WILD_FOR)) {
                from = to;
            } else if (elapsed <= 0 || wild) {
                return;
            }
        }
        ticks[slot(to)] = time;
        latitudes[slot(to)] = north;
        longitudes[slot(to++)] = east;
        from = Math.max(from, to - RING);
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

    private static int slot(long index) {
        return (int) (index & (RING - 1));
    }
}
