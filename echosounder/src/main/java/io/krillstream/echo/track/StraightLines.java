package io.krillstream.echo.track;

import static io.krillstream.survey.Position.METRES_PER_NMI;

import io.krillstream.echo.setup.EchoSettings;
import io.krillstream.echo.setup.Ticks;
import io.krillstream.survey.Position;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds transects as the ship sails them. A line goes on while the ship keeps its course, and is taken up again after a
 * station or a short detour. It counts once it is long enough, and is named by its first time. Where crossings are
 * to be left out, no line counts until the whole track is judged.
 */
public final class StraightLines implements Transects {

    private static final DateTimeFormatter NAME =
            DateTimeFormatter.ofPattern("'T'yyyyMMdd-HHmmss", Locale.ROOT).withZone(ZoneOffset.UTC);

    // Until a line is this long, the ship's course says more than its two ends do.
    private static final double SETTLED_M = 200;

    private final class Line implements Transect {

        private final long ticks;
        private final double latitude;
        private final double longitude;
        private double courseDeg;
        private double lengthM;
        private boolean longEnough;
        private boolean counts = !judging;

        Line(long ticks, Motion motion) {
            this.ticks = ticks;
            this.latitude = motion.latitude;
            this.longitude = motion.longitude;
            this.courseDeg = motion.courseDeg;
            this.longEnough = track.leastTransectNmi() == 0;
        }

        /** Lengthens the line, if the ship is on it and not far back along it. */
        boolean takes(Motion motion) {
            double north = Motion.northM(latitude, motion.latitude);
            double east = Motion.eastM(latitude, longitude, motion.latitude, motion.longitude);
            double cos = Math.cos(Math.toRadians(courseDeg));
            double sin = Math.sin(Math.toRadians(courseDeg));
            double alongM = north * cos + east * sin;
            double slackM = METRES_PER_NMI * track.mostOffLineNmi();
            if (Math.abs(Motion.turned(motion.courseDeg - courseDeg)) > track.mostOffCourseDeg()
                    || Math.abs(east * cos - north * sin) > slackM
                    || alongM < lengthM - slackM) {
                return false;
            }
            lengthM = Math.max(lengthM, alongM);
            courseDeg = alongM > SETTLED_M ? Math.toDegrees(Math.atan2(east, north)) : courseDeg;
            longEnough |= lengthM >= METRES_PER_NMI * track.leastTransectNmi();
            return true;
        }

        Leg leg() {
            return new Leg(
                    name(),
                    Ticks.instant(ticks),
                    new Position(latitude, longitude),
                    courseDeg,
                    lengthM / METRES_PER_NMI);
        }

        @Override
        public String name() {
            return NAME.format(Ticks.instant(ticks));
        }

        @Override
        public @Nullable String stratum() {
            return null;
        }

        @Override
        public boolean counts() {
            return longEnough && counts;
        }

        @Override
        public long originTicks(long sequenceTicks) {
            return ticks;
        }
    }

    private final EchoSettings.Track track;
    private final boolean judging;
    private final List<Line> lines = new ArrayList<>();
    private @Nullable Line current;
    private @Nullable Line candidate;

    /** With {@code judging}, lines wait for {@link #judge}. */
    public StraightLines(EchoSettings.Track track, boolean judging) {
        this.track = track;
        this.judging = judging;
    }

    /** The lines so far that are long enough. */
    public List<Leg> legs() {
        return lines.stream().map(Line::leg).toList();
    }

    /** Lets the transects count, and returns the other lines with the cause. */
    public Map<Leg, String> judge() {
        Map<Leg, String> crossings = judging ? Crossings.among(legs()) : Map.of();
        lines.forEach(line -> line.counts = !crossings.containsKey(line.leg()));
        return crossings;
    }

    @Override
    public Transect at(long ticks, Motion motion) {
        if (current != null && current.takes(motion)) {
            candidate = null;
            return current;
        }
        Line line = candidate != null && candidate.takes(motion) ? candidate : new Line(ticks, motion);
        candidate = line.longEnough ? null : line;
        if (line.longEnough) {
            current = line;
            lines.add(line);
        }
        return line;
    }
}
