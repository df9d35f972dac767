package io.krillstream.ingest.formats.internal.acoustic;

import io.krillstream.survey.AcousticInterval;
import io.krillstream.survey.Position;
import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An interval as its file gives it, before its position is checked and its transect and stratum are settled.
 *
 * @param near where to look for its stratum: its own position, or a neighbour's if that is of no use
 * @param measuredByFixes whether its distance came from positions, and so falls with them
 */
public record ReadInterval(
        long row,
        IntervalSum.Key key,
        @Nullable Instant time,
        @Nullable Position position,
        @Nullable Position near,
        @Nullable Double distanceNmi,
        boolean measuredByFixes,
        Backscatter backscatter) {
    static final Comparator<ReadInterval> AS_SAILED = Comparator.comparing(
                    ReadInterval::time, Comparator.nullsFirst(Comparator.naturalOrder()))
            .thenComparing(each -> each.key().interval(), Comparator.nullsFirst(Comparator.naturalOrder()));

    /** What was measured, and how. */
    public record Backscatter(
            @Nullable Double nasc,
            @Nullable Double densityGm2,
            @Nullable Double frequencyKhz,
            @Nullable String method,
            @Nullable String calibration,
            @Nullable String doubts) {

        public Backscatter(@Nullable Double nasc, @Nullable Double densityGm2, @Nullable Double frequencyKhz) {
            this(nasc, densityGm2, frequencyKhz, null, null, null);
        }
    }

    /** Equal for two rows about one interval. */
    List<@Nullable Object> identity() {
        return Arrays.asList(key.survey(), key.leg(), key.transect(), key.interval(), time);
    }

    ReadInterval withSlip(@Nullable Position neighbour) {
        return new ReadInterval(
                row, key, time, null, neighbour, measuredByFixes ? null : distanceNmi, false, backscatter);
    }

    ReadInterval at(@Nullable Position stated) {
        return new ReadInterval(row, key, time, stated, near, distanceNmi, measuredByFixes, backscatter);
    }

    ReadInterval withDistance(@Nullable Double otherNmi) {
        return new ReadInterval(row, key, time, position, near, otherNmi, false, backscatter);
    }

    ReadInterval withDistanceByFixes(double nmi) {
        return new ReadInterval(row, key, time, position, near, nmi, true, backscatter);
    }

    ReadInterval withBackscatter(Backscatter other) {
        return new ReadInterval(row, key, time, position, near, distanceNmi, measuredByFixes, other);
    }

    ReadInterval on(String transect, @Nullable String stratum) {
        IntervalSum.Key moved = new IntervalSum.Key(
                key.survey(), key.stratum() == null ? stratum : key.stratum(), key.leg(), transect, key.interval());
        return new ReadInterval(row, moved, time, position, near, distanceNmi, measuredByFixes, backscatter);
    }

    AcousticInterval in(String stratum) {
        return new AcousticInterval(
                key.survey(),
                stratum,
                key.leg(),
                key.transect(),
                key.interval(),
                time,
                position,
                distanceNmi,
                backscatter.nasc(),
                backscatter.densityGm2(),
                backscatter.frequencyKhz(),
                backscatter.method(),
                backscatter.calibration(),
                backscatter.doubts());
    }
}
