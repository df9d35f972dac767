package io.krillstream.biomass.model.internal.transects;

import io.krillstream.survey.AcousticInterval;
import io.krillstream.survey.Position;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What one transect adds to the doubts about its track, gathered in one pass along it. */
final class TransectDiagnostics {
    /** From a transect's first position to its last. */
    record Line(String name, Position from, Position to, double lengthNmi) {}

    static final List<Double> MARKS_FOR_MISSING = List.of(999.0, 9999.0, 99_999.0, 999_999.0);

    private static final double MAX_STATED_OVER_SAILED = 3;
    // Two are enough to show a difference. The limit keeps a column of free text from filling the memory.
    private static final int MAX_METHODS = 5;

    private static final Pattern UNCALIBRATED = Pattern.compile("(?i)" + AcousticInterval.UNCALIBRATED + "\\b");

    private final String name;
    final Set<String> methods = new TreeSet<>();
    final Set<String> doubts = new TreeSet<>();
    long doubted;
    long uncalibrated;
    private final Map<Double, Integer> marks = new TreeMap<>();
    double highest;
    private double statedNmi;
    private double sailedNmi;
    private @Nullable Position first;
    private @Nullable Position last;

    TransectDiagnostics(String name) {
        this.name = name;
    }

    /** @param stepNmi from the interval before, or zero if either has no position */
    void add(AcousticInterval interval, double stepNmi) {
        Double value = interval.nasc() != null ? interval.nasc() : interval.densityGm2();
        if (value != null) {
            highest = Math.max(highest, value);
            if (MARKS_FOR_MISSING.contains(value)) {
                marks.merge(value, 1, Integer::sum);
            }
        }
        if (interval.method() != null && methods.size() < MAX_METHODS) {
            methods.add(interval.method());
        }
        if (interval.doubts() != null) {
            doubted++;
            if (doubts.size() < MAX_METHODS) {
                doubts.add(interval.doubts());
            }
        }
        uncalibrated += interval.calibration() != null
                        && UNCALIBRATED.matcher(interval.calibration()).lookingAt()
                ? 1
                : 0;
        if (stepNmi > 0 && interval.distanceNmi() != null) {
            statedNmi += interval.distanceNmi();
            sailedNmi += stepNmi;
        }
        if (interval.position() != null) {
            last = interval.position();
            first = first == null ? last : first;
        }
    }

    int times(double mark) {
        return marks.getOrDefault(mark, 0);
    }

    /** Whether the stated distances are far more than the positions allow, as the readings of a ship's log would be. */
    boolean distancesDisagree() {
        return statedNmi > MAX_STATED_OVER_SAILED * sailedNmi;
    }

    Optional<Line> line() {
        return first == null || last == null
                ? Optional.empty()
                : Optional.of(new Line(name, first, last, first.distanceNmi(last)));
    }
}
