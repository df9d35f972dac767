package io.krillstream.biomass.model.internal.transects;

import io.krillstream.survey.AcousticInterval;
import io.krillstream.survey.Position;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What one transect adds to the doubts about its track, gathered in one pass along it. */
final class TransectDiagnostics {
    /** From a transect's first position to its last. */
    record Line(String name, Position from, Position to, double lengthNmi) {}

    // Two are enough to show a difference. The limit keeps a column of free text from filling the memory.
    private static final int MAX_METHODS = 5;

    private static final Pattern UNCALIBRATED = Pattern.compile("(?i)" + AcousticInterval.UNCALIBRATED + "\\b");

    private final String name;
    private final Set<String> methods = new TreeSet<>();
    private final Set<String> doubts = new TreeSet<>();
    private long doubted;
    private long uncalibrated;
    private double mostNasc = Double.NEGATIVE_INFINITY;
    private long timesAtMost;
    private double statedNmi;
    private double sailedNmi;
    private @Nullable Position first;
    private @Nullable Position last;

    TransectDiagnostics(String name) {
        this.name = name;
    }

    /** @param stepNmi from the interval before, or zero if either has no position */
    void add(AcousticInterval interval, double stepNmi) {
        Double nasc = interval.nasc();
        if (nasc != null && nasc >= mostNasc) {
            timesAtMost = nasc > mostNasc ? 1 : timesAtMost + 1;
            mostNasc = nasc;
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

    Set<String> methods() {
        return methods;
    }

    Set<String> doubts() {
        return doubts;
    }

    long doubted() {
        return doubted;
    }

    long uncalibrated() {
        return uncalibrated;
    }

    double mostNasc() {
        return mostNasc;
    }

    long timesAtMost() {
        return timesAtMost;
    }

    /** The stated distances of the intervals whose positions also give one. */
    double statedNmi() {
        return statedNmi;
    }

    double sailedNmi() {
        return sailedNmi;
    }

    Optional<Line> line() {
        return first == null || last == null
                ? Optional.empty()
                : Optional.of(new Line(name, first, last, first.distanceNmi(last)));
    }
}
