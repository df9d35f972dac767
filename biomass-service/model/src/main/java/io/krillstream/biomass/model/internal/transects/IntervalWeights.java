package io.krillstream.biomass.model.internal.transects;

import io.krillstream.biomass.model.BiomassSettings;
import io.krillstream.biomass.model.BiomassWarning;
import io.krillstream.survey.AcousticInterval;
import io.krillstream.survey.Position;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.result.Warning;
import java.time.Instant;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The weight of each interval of a transect: zero at night, and reduced where the ship left its line. */
final class IntervalWeights {

    private static final double MAX_NIGHT = 0.5;
    private static final double MAX_OFF_TRACK = 0.15;

    private final String transect;

    /** One for each interval that has a value. */
    private final double[] shares;

    private int atNight;
    private int lightUnknown;

    private double offTrack;

    /** @param blank the intervals that have no value */
    IntervalWeights(
            List<AcousticInterval> intervals, BitSet blank, Optional<TransectDiagnostics.Line> line, TrackRules rules) {
        this.transect = intervals.get(0).transect();
        this.shares = new double[intervals.size() - blank.cardinality()];
        Optional<TrackDeviation> deviation = line.map(known -> new TrackDeviation(intervals, known));
        // The sun is much the same a few miles on, so an interval with no position takes the last one known.
        Position place = line.map(TransectDiagnostics.Line::from).orElse(null);
        int row = 0;
        for (int i = 0; i < intervals.size(); i++) {
            AcousticInterval interval = intervals.get(i);
            place = interval.position() == null ? place : interval.position();
            if (!blank.get(i)) {
                boolean counts = !rules.daylight().only() || isByDay(interval.time(), place, rules.daylight());
                shares[row++] = !counts ? 0 : rules.trackDeviation() ? onTrack(deviation, i) : 1;
            }
        }
    }

    double of(int row) {
        return shares[row];
    }

    /** What the rules did to a stratum's transects. */
    static List<Warning> warnings(List<IntervalWeights> transects) {
        int all = transects.stream().mapToInt(each -> each.shares.length).sum();
        int atNight = transects.stream().mapToInt(each -> each.atNight).sum();
        int lightUnknown =
                transects.stream().mapToInt(each -> each.lightUnknown).sum();
        List<String> farOff = transects.stream()
                .filter(each -> each.offTrack > MAX_OFF_TRACK * (each.shares.length - each.atNight))
                .map(each -> each.transect)
                .toList();
        List<Warning> warnings = new ArrayList<>();
        if (atNight > 0) {
            warnings.add(BiomassWarning.NIGHT_LEFT_OUT
                    .warning("left out " + Words.count(atNight, "interval") + " by night, which is "
                            + Words.percent((double) atNight / all)
                            + (atNight > MAX_NIGHT * all ? ". Check that the times are in UTC" : ""))
                    .doubtIf(atNight > MAX_NIGHT * all));
        }
        if (lightUnknown > 0) {
            warnings.add(BiomassWarning.DAYLIGHT_UNKNOWN.warning("day cannot be told from night for "
                    + Words.count(lightUnknown, "interval") + " with no time or position, so all of those count"));
        }
        if (!farOff.isEmpty()) {
            warnings.add(
                    BiomassWarning.FAR_OFF_TRACK.warning(
                            "deviation from the track takes over " + Words.percent(MAX_OFF_TRACK)
                                    + " of the weight of " + Words.some(farOff)
                                    + ". Each transect must be one straight line, run in one direction, with positions good to a tenth of an interval"));
        }
        return warnings;
    }

    private boolean isByDay(@Nullable Instant time, @Nullable Position place, BiomassSettings.Daylight daylight) {
        if (time == null || place == null) {
            lightUnknown++;
            return true;
        }
        boolean day = Sun.elevationDeg(time, place) > daylight.leastSunDeg();
        atNight += day ? 0 : 1;
        return day;
    }

    /** An interval whose course cannot be told counts in full. */
    private double onTrack(Optional<TrackDeviation> deviation, int place) {
        double weight = deviation
                .map(known -> known.weight(place))
                .filter(Double::isFinite)
                .orElse(1.0);
        offTrack += 1 - weight;
        return weight;
    }
}
