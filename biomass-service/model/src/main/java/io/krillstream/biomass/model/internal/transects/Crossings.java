package io.krillstream.biomass.model.internal.transects;

import static java.util.Objects.requireNonNullElse;

import io.krillstream.survey.AcousticInterval;
import io.krillstream.survey.internal.packed.PackedIntervals;
import io.krillstream.survey.internal.packed.PackedTransect;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The transects that run on from one stratum into another. Strata may merely number their transects alike, so a shared
 * name is not enough: an interval in one stratum must adjoin the next, in the other.
 */
public record Crossings(Map<String, Set<String>> strataByTransect) {
    public static final Crossings NONE = new Crossings(Map.of());

    // A gap this long may be a station at the boundary, or a few intervals that were left out.
    private static final double MAX_GAP_NMI = 5;
    private static final Duration MAX_GAP = Duration.ofHours(2);

    /** The strata that one transect joins. */
    private record Joined(Set<String> strata) {
        static Joined by(List<AcousticInterval> transect) {
            Set<String> strata = new HashSet<>();
            AcousticInterval last = transect.get(0);
            for (AcousticInterval next : transect) {
                if (!next.stratum().equals(last.stratum()) && adjoin(last, next)) {
                    strata.addAll(List.of(last.stratum(), next.stratum()));
                }
                last = next;
            }
            return new Joined(strata);
        }
    }

    /** Those among the intervals of one leg. */
    public static Crossings of(PackedIntervals intervals) {
        return new Crossings(intervals.transects().stream()
                .filter(transect -> transect.strata().size() > 1)
                .collect(Collectors.toMap(
                        PackedTransect::name,
                        transect -> transect.kept(Joined.class, Joined::by).strata())));
    }

    public boolean joins(String transect, String stratum, String other) {
        return strataByTransect.getOrDefault(transect, Set.of()).containsAll(List.of(stratum, other));
    }

    /** By their positions, or else their times, or else their numbers. */
    private static boolean adjoin(AcousticInterval one, AcousticInterval next) {
        if (one.position() != null && next.position() != null) {
            return one.position().distanceNmi(next.position())
                    <= MAX_GAP_NMI + requireNonNullElse(one.distanceNmi(), 0.0);
        }
        if (one.time() != null && next.time() != null) {
            return Duration.between(one.time(), next.time()).compareTo(MAX_GAP) <= 0;
        }
        return one.interval() != null && Objects.equals(next.interval(), one.interval() + 1);
    }
}
