package io.krillstream.biomass.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The mean of a stratum's transects, weighted by their lengths, and its variance (Jolly and Hampton 1990). */
record JollyHampton(List<Transect> transects) {
    /** A transect's length, and its distance-weighted mean. */
    record Transect(String name, double length, double mean) {}

    double mean() {
        return transects.stream()
                        .mapToDouble(transect -> transect.length() * transect.mean())
                        .sum()
                / totalLength();
    }

    /** Null where it cannot be told: with one transect, or with transects that do not differ. */
    @Nullable
    Double cv() {
        int n = transects.size();
        double mean = mean();
        double meanLength = totalLength() / n;
        double squares = transects.stream()
                .mapToDouble(transect -> Math.pow(transect.length() / meanLength * (transect.mean() - mean), 2))
                .sum();
        return n < 2 || squares <= 1e-24 * mean * mean ? null : Math.sqrt(squares / (n * (n - 1.0))) / mean;
    }

    private double totalLength() {
        return transects.stream().mapToDouble(Transect::length).sum();
    }
}
