package io.krillstream.recruitment.model.internal.strata;

import io.krillstream.recruitment.model.internal.density.ClassCatch;
import io.krillstream.recruitment.model.internal.density.HaulDensities;
import io.krillstream.recruitment.model.internal.limits.MixtureFit;
import io.krillstream.statistics.Replicates;
import java.util.function.Function;
import java.util.random.RandomGenerator;

/**
 * One stratum's densities at age.
 *
 * @param fit its own; or, if it is thin, that of all the survey's hauls, which gives only the lengths at age
 * @param thin whether it has too few krill for a fit of its own
 */
public record StratumAges(
        String name,
        double areaShare,
        HaulDensities hauls,
        MixtureFit fit,
        boolean thin,
        AgeDensities best,
        Replicates<AgeDensities> replicates) {
    public static StratumAges fitted(String name, double areaShare, MixtureFit fit) {
        Function<double[], AgeDensities> at =
                point -> AgeDensities.of(fit.mixture().densities(point));
        return new StratumAges(
                name,
                areaShare,
                fit.densities(),
                fit,
                false,
                at.apply(fit.best()),
                fit.replicates().map(1, at));
    }

    /** Each replicate takes its lengths at age from a replicate of the pooled fit. */
    public static StratumAges thin(
            String name, double areaShare, HaulDensities hauls, MixtureFit pooledFit, RandomGenerator random) {
        Replicates<AgeDensities> replicates = pooledFit
                .replicates()
                .map(1, point -> AgeAllocation.of(hauls.resampledMeans(random), pooledFit.shapes(point)));
        AgeDensities best = AgeAllocation.of(hauls.means(), pooledFit.shapes(pooledFit.best()));
        return new StratumAges(name, areaShare, hauls, pooledFit, true, best, replicates);
    }

    /** The densities that go with other parameters of the mixture. */
    AgeDensities at(double[] point) {
        return thin
                ? AgeAllocation.of(hauls.means(), fit.shapes(point))
                : AgeDensities.of(fit.mixture().densities(point));
    }

    /** The observed densities, divided among the fitted age groups. Unlike {@code best}, they add up to the catch. */
    AgeDensities allocated() {
        double[] observed =
                hauls.catches().stream().mapToDouble(ClassCatch::mean).toArray();
        return thin ? best : AgeAllocation.of(observed, fit.shapes(fit.best()));
    }

    /** Its part of the survey's mean density, in all the length classes. */
    public double observed() {
        return areaShare
                * hauls.catches().stream().mapToDouble(ClassCatch::mean).sum();
    }
}
