package io.krillstream.biomass.model;

import static java.util.Objects.requireNonNull;

import io.krillstream.survey.AcousticInterval;
import io.krillstream.survey.Position;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.result.Warning;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** A unit's acoustic intervals, in order along each transect, with the distance that each stands for. */
final class Track {
    private final Map<String, List<AcousticInterval>> byTransect = new TreeMap<>();
    private final List<AcousticInterval> known;
    private final int unknown;
    private final ToDoubleFunction<AcousticInterval> weight;
    private final Map<AcousticInterval, Double> distancesNmi = new HashMap<>();

    Track(List<AcousticInterval> intervals) {
        this.known = intervals.stream().filter(Track::hasValue).toList();
        this.unknown = intervals.size() - known.size();
        intervals.forEach(interval -> byTransect
                .computeIfAbsent(interval.transect(), name -> new ArrayList<>())
                .add(interval));
        for (List<AcousticInterval> transect : byTransect.values()) {
            for (int i = 0; i < transect.size(); i++) {
                AcousticInterval interval = transect.get(i);
                distanceNmi(transect, i).ifPresent(distance -> distancesNmi.put(interval, distance));
            }
        }
        this.weight = hasDistances() ? interval -> requireNonNull(distancesNmi.get(interval)) : interval -> 1;
    }

    boolean isEmpty() {
        return known.isEmpty();
    }

    boolean hasNasc() {
        return !isEmpty() && known.stream().allMatch(interval -> interval.nasc() != null);
    }

    boolean hasDensities() {
        return !isEmpty() && known.stream().allMatch(interval -> interval.densityGm2() != null);
    }

    JollyHampton nasc() {
        return transects(interval -> requireNonNull(interval.nasc()));
    }

    JollyHampton densities() {
        return transects(interval -> requireNonNull(interval.densityGm2()));
    }

    List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>();
        if (unknown > 0) {
            warnings.add(new Warning(
                    "intervals_without_value",
                    "left out " + Words.count(unknown, "interval") + " with no NASC or density"));
        }
        if (!hasDistances()) {
            warnings.add(new Warning(
                    "no_distances",
                    "some intervals have neither a distance nor positions to give one, so all count alike"));
        }
        return warnings;
    }

    /** A transect's values along its length, averaged into at most so many stretches. */
    List<BiomassPlots.Stretch> stretches(String transect, ToDoubleFunction<AcousticInterval> value, int most) {
        List<AcousticInterval> intervals = requireNonNull(byTransect.get(transect)).stream()
                .filter(Track::hasValue)
                .toList();
        int each = (intervals.size() + most - 1) / most;
        List<BiomassPlots.Stretch> stretches = new ArrayList<>();
        double along = 0;
        for (int from = 0; from < intervals.size(); from += each) {
            List<AcousticInterval> some = intervals.subList(from, Math.min(intervals.size(), from + each));
            double length = some.stream().mapToDouble(weight).sum();
            double sum = some.stream()
                    .mapToDouble(interval -> weight.applyAsDouble(interval) * value.applyAsDouble(interval))
                    .sum();
            stretches.add(new BiomassPlots.Stretch(
                    along + length / 2, some.get(some.size() / 2).position(), sum / length));
            along += length;
        }
        return stretches;
    }

    private JollyHampton transects(ToDoubleFunction<AcousticInterval> value) {
        List<JollyHampton.Transect> transects = new ArrayList<>();
        byTransect.forEach((name, all) -> {
            List<AcousticInterval> intervals =
                    all.stream().filter(Track::hasValue).toList();
            double length = intervals.stream().mapToDouble(weight).sum();
            if (length > 0) {
                double sum = intervals.stream()
                        .mapToDouble(interval -> weight.applyAsDouble(interval) * value.applyAsDouble(interval))
                        .sum();
                transects.add(new JollyHampton.Transect(name, length, sum / length));
            }
        });
        return new JollyHampton(transects);
    }

    private boolean hasDistances() {
        return known.stream().allMatch(distancesNmi::containsKey);
    }

    /** Its own distance, or else that to the nearer neighbour, so that a break in the transect adds nothing. */
    private static OptionalDouble distanceNmi(List<AcousticInterval> transect, int index) {
        AcousticInterval interval = transect.get(index);
        Position here = interval.position();
        if (interval.distanceNmi() != null) {
            return OptionalDouble.of(interval.distanceNmi());
        }
        return here == null
                ? OptionalDouble.empty()
                : IntStream.of(index - 1, index + 1)
                        .filter(i -> i >= 0 && i < transect.size())
                        .mapToObj(i -> transect.get(i).position())
                        .filter(Objects::nonNull)
                        .mapToDouble(here::distanceNmi)
                        .filter(distance -> distance > 0)
                        .min();
    }

    private static boolean hasValue(AcousticInterval interval) {
        return interval.nasc() != null || interval.densityGm2() != null;
    }
}
