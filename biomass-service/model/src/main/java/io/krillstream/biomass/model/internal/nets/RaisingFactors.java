package io.krillstream.biomass.model.internal.nets;

import static java.util.Objects.requireNonNullElse;

import io.krillstream.biomass.model.BiomassSettings;
import io.krillstream.survey.Haul;
import java.util.List;

/** What each of a haul's measured krill counts for in the length frequency. */
public final class RaisingFactors {
    private RaisingFactors() {}

    /** One factor for each haul. */
    public static double[] factors(List<Haul> hauls, BiomassSettings.Pooling pooling) {
        boolean perVolume = pooling == BiomassSettings.Pooling.DENSITY && haveVolumes(hauls);
        return hauls.stream()
                .mapToDouble(haul -> pooling == BiomassSettings.Pooling.MEASURED
                        ? 1
                        : toCatch(haul) / (perVolume ? requireNonNullElse(haul.volumeM3(), 1.0) : 1))
                .toArray();
    }

    static boolean haveVolumes(List<Haul> hauls) {
        return hauls.stream().allMatch(haul -> haul.measured() == 0 || haul.volumeM3() != null);
    }

    /** A catch below the number measured is a recording error, so the factor is at least 1. */
    private static double toCatch(Haul haul) {
        Double caught = haul.catchCount();
        return caught == null || haul.measured() == 0 ? 1 : Math.max(1, caught / haul.measured());
    }
}
