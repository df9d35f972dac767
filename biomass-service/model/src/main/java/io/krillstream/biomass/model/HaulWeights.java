package io.krillstream.biomass.model;

import io.krillstream.statistics.Bootstrap;
import io.krillstream.survey.Haul;
import io.krillstream.survey.settings.BiomassSettings;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Resamples hauls within each stratum, as a weight for each haul. */
final class HaulWeights {
    private final int hauls;
    private final List<int[]> strata;
    private final BiomassSettings.Resampling resampling;

    HaulWeights(List<Haul> hauls, BiomassSettings.Resampling resampling) {
        this.hauls = hauls.size();
        this.resampling = resampling;
        this.strata = hauls.stream()
                .map(Haul::stratum)
                .distinct()
                .sorted()
                .map(stratum -> IntStream.range(0, hauls.size())
                        .filter(i -> hauls.get(i).stratum().equals(stratum))
                        .toArray())
                .toList();
    }

    double[] draw(RandomGenerator random) {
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
