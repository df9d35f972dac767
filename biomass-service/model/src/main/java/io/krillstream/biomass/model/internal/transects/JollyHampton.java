package io.krillstream.biomass.model.internal.transects;

import io.krillstream.statistics.internal.SmallSample;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The mean of a stratum's transects, weighted by their lengths, and its variance (Jolly and Hampton 1990).
 *
 * <p>A transect that has just begun enters the mean but not n. Its weight is so small that counting it would make the
 * variance collapse.
 */
public final class JollyHampton {
    private static final double MIN_SHARE_OF_USUAL_LENGTH = 0.25;

    /** A transect's length, and its distance-weighted mean. */
    public record Transect(String name, double length, double mean) {}

    private final List<Transect> transects;
    private final List<Transect> whole;
    private final double usualLength;
    private final double mean;

    public JollyHampton(List<Transect> transects) {
        this.transects = List.copyOf(transects);
        this.mean = transects.stream()
                        .mapToDouble(transect -> transect.length() * transect.mean())
                        .sum()
                / totalLength();
        this.usualLength = lengthHoldingHalfTheTrack();
        this.whole = transects.stream()
                .filter(transect -> transect.length() >= MIN_SHARE_OF_USUAL_LENGTH * usualLength)
                .toList();
    }

    /** All of them, whole or not. */
    public List<Transect> transects() {
        return transects;
    }

    /** The number of whole transects. */
    public int count() {
        return whole.size();
    }

    /** The number of transects, with each that is under half the usual length counted in part. */
    public double countInParts() {
        return transects.stream()
                .mapToDouble(transect -> transect.length() < usualLength / 2 ? transect.length() / usualLength : 1)
                .sum();
    }

    /** One less than the number of equally long transects that would give as precise a mean, and at least 1. */
    public double degreesOfFreedom() {
        return Math.max(
                1,
                SmallSample.effectiveNumber(
                                whole.stream().mapToDouble(Transect::length).toArray())
                        - 1);
    }

    public double mean() {
        return mean;
    }

    /**
     * Each transect's weighted deviation, relative to the mean and scaled so that their squares add up to its squared CV.
     * They are 0 unless there are krill and two whole transects.
     */
    public Map<String, Double> deviations() {
        int n = count();
        double scale = n > 1 && mean > 0 ? Math.sqrt(n / (n - 1.0)) / (totalLength() * mean) : 0;
        Map<String, Double> deviations = new LinkedHashMap<>();
        transects.forEach(
                transect -> deviations.put(transect.name(), scale * transect.length() * (transect.mean() - mean)));
        return deviations;
    }

    /** In nautical miles, if the intervals have distances. */
    public double totalLength() {
        return transects.stream().mapToDouble(Transect::length).sum();
    }

    /** The median length, weighted by length, so that no number of stubs can lower it much. */
    private double lengthHoldingHalfTheTrack() {
        double left = totalLength() / 2;
        for (double length :
                transects.stream().mapToDouble(Transect::length).sorted().toArray()) {
            left -= length;
            if (left <= 0) {
                return length;
            }
        }
        return 0;
    }
}
