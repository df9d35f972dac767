package io.krillstream.biomass.model.internal.nets;

import static java.util.Objects.requireNonNull;

import io.krillstream.biomass.model.BiomassSettings;
import io.krillstream.statistics.Bootstrap;
import io.krillstream.survey.Haul;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Resamples hauls within each stratum, as a weight for each haul. Strata with too few to vary are taken as one. */
public final class HaulResampler {
    private final int hauls;
    private final List<int[]> strata;
    private final BiomassSettings.Resampling resampling;

    public HaulResampler(List<Haul> hauls, BiomassSettings settings) {
        this.hauls = hauls.size();
        this.resampling = settings.bootstrap();
        Map<String, Long> sizes = hauls.stream().collect(Collectors.groupingBy(Haul::stratum, Collectors.counting()));
        List<String> groups = hauls.stream()
                .map(haul -> requireNonNull(sizes.get(haul.stratum())) < settings.minHaulsForLimits()
                        ? poolOf(haul, settings)
                        : haul.stratum())
                .toList();
        this.strata = groups.stream()
                .distinct()
                .sorted()
                .map(group -> IntStream.range(0, hauls.size())
                        .filter(i -> groups.get(i).equals(group))
                        .toArray())
                .toList();
    }

    /**
     * Small strata that share lengths form their own pool, so that every replicate gives them a haul. The leading space
     * keeps the pool's name from matching a stratum's.
     */
    private static String poolOf(Haul haul, BiomassSettings settings) {
        return settings.sharedLengths().stream()
                .filter(shared -> shared.takes(haul))
                .findFirst()
                .map(shared -> " " + shared.strata().get(0))
                .orElse("");
    }

    public double[] drawWeights(RandomGenerator random) {
        double[] weights = new double[hauls];
        for (int[] stratum : strata) {
            double[] drawn = resampling == BiomassSettings.Resampling.BAYESIAN
                    ? Bootstrap.dirichlet(stratum.length, random)
                    : Bootstrap.draw(stratum.length, random);
            for (int i = 0; i < stratum.length; i++) {
                weights[stratum[i]] = drawn[i];
            }
        }
        return weights;
    }
}
