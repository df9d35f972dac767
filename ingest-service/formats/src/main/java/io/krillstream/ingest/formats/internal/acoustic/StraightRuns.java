package io.krillstream.ingest.formats.internal.acoustic;

import io.krillstream.ingest.formats.internal.strata.LineSimplifier;
import io.krillstream.survey.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Coordinate;

/** Finds the long straight runs of a track, as lines of one course on a Mercator chart. */
final class StraightRuns {
    // A ship may leave its line by this share of the shortest run, as for a trawl or an iceberg.
    private static final double WANDER = 0.1;
    private static final double SAME_COURSE_RADIANS = Math.toRadians(20);
    private static final double TURNING_RADIANS = Math.toRadians(45);
    private static final double LONGEST_STEP_OVER_USUAL = 3;
    private static final double NMI_PER_RADIAN = 60 * 180 / Math.PI;
    private static final double HIGHEST_LATITUDE = 85;

    // Whatever a ship does within this much of its line is a detour or a station, and no turn.
    private static final double DETOUR_NMI = 1;
    private static final double DETOUR_OF_THE_EXTENT = 0.05;
    // The track over the distance between its ends. A right-angled dogleg gives 1.41.
    private static final double MAX_WINDING = 1.5;
    private static final double MAX_WINDING_OF_A_ZIGZAG = 1.2;
    private static final int TURNS_OF_A_ZIGZAG = 3;

    /** The places of its first and last fix. */
    record Run(int first, int last) {}

    private final List<Position> fixes;
    private final double leastNmi;
    private final Coordinate[] chart;

    StraightRuns(List<Position> fixes, double leastNmi) {
        this.fixes = fixes;
        this.leastNmi = leastNmi;
        this.chart = new Coordinate[fixes.size()];
        double scale = NMI_PER_RADIAN
                * Math.cos(Math.toRadians(fixes.stream()
                        .mapToDouble(StraightRuns::latitude)
                        .average()
                        .orElse(0)));
        double longitude = 0;
        for (int i = 0; i < chart.length; i++) {
            longitude += i == 0
                    ? 0
                    : Math.IEEEremainder(
                            fixes.get(i).longitude() - fixes.get(i - 1).longitude(), 360);
            chart[i] = new Coordinate(
                    scale * Math.toRadians(longitude),
                    scale * Math.log(Math.tan(Math.toRadians(45 + latitude(fixes.get(i)) / 2))));
        }
    }

    /** Whether a track turns back or zigzags, as one line with a dogleg or a station does not. */
    static boolean turns(List<Position> fixes) {
        double extentNmi = fixes.stream()
                .mapToDouble(fix -> fix.distanceNmi(fixes.get(0)))
                .max()
                .orElse(0);
        if (extentNmi <= 2 * DETOUR_NMI) {
            return false;
        }
        int[] corners = LineSimplifier.kept(
                new StraightRuns(fixes, extentNmi).chart, Math.max(DETOUR_NMI, DETOUR_OF_THE_EXTENT * extentNmi));
        double sailedNmi = IntStream.range(1, corners.length)
                .mapToDouble(i -> fixes.get(corners[i - 1]).distanceNmi(fixes.get(corners[i])))
                .sum();
        double winding = sailedNmi / fixes.get(0).distanceNmi(fixes.get(fixes.size() - 1));
        return winding > (corners.length - 2 >= TURNS_OF_A_ZIGZAG ? MAX_WINDING_OF_A_ZIGZAG : MAX_WINDING);
    }

    List<Run> find() {
        List<Run> legs = new ArrayList<>();
        int[] corners = LineSimplifier.kept(chart, WANDER * leastNmi);
        for (int i = 1; i < corners.length; i++) {
            Run leg = new Run(corners[i - 1], corners[i]);
            if (!legs.isEmpty() && Angle.diff(course(legs.get(legs.size() - 1)), course(leg)) < SAME_COURSE_RADIANS) {
                leg = new Run(legs.remove(legs.size() - 1).first(), leg.last());
            }
            legs.add(leg);
        }
        double[] steps = IntStream.range(1, fixes.size())
                .mapToDouble(this::stepNmi)
                .filter(nmi -> nmi > 0)
                .sorted()
                .toArray();
        List<Run> runs = new ArrayList<>();
        for (Run leg : legs.stream().map(this::trimmed).toList()) {
            // A break in the track is no part of a run's length.
            double sailedNmi = IntStream.rangeClosed(leg.first() + 1, leg.last())
                    .mapToDouble(this::stepNmi)
                    .filter(nmi -> nmi > 0 && nmi <= LONGEST_STEP_OVER_USUAL * steps[steps.length / 2])
                    .sum();
            if (Math.min(sailedNmi, fixes.get(leg.first()).distanceNmi(fixes.get(leg.last()))) >= leastNmi) {
                boolean sharesCorner =
                        !runs.isEmpty() && runs.get(runs.size() - 1).last() == leg.first();
                runs.add(new Run(leg.first() + (sharesCorner ? 1 : 0), leg.last()));
            }
        }
        return runs;
    }

    /** A corner is found only to within the wander, so a leg's first and last steps may belong to a turn. */
    private Run trimmed(Run leg) {
        IntPredicate offCourse = to -> Angle.diff(course(new Run(to - 1, to)), course(leg)) > TURNING_RADIANS;
        int first = leg.first();
        int last = leg.last();
        while (first < last && offCourse.test(first + 1)) {
            first++;
        }
        while (first < last && offCourse.test(last)) {
            last--;
        }
        return new Run(first, last);
    }

    private double course(Run run) {
        return Angle.angle(chart[run.first()], chart[run.last()]);
    }

    private double stepNmi(int to) {
        return fixes.get(to - 1).distanceNmi(fixes.get(to));
    }

    private static double latitude(Position fix) {
        return Math.max(-HIGHEST_LATITUDE, Math.min(HIGHEST_LATITUDE, fix.latitude()));
    }
}
