package io.krillstream.recruitment.model.internal.limits;

import io.krillstream.recruitment.model.RecruitmentSettings;
import io.krillstream.recruitment.model.SparseClasses;
import io.krillstream.recruitment.model.internal.density.ClassCatch;
import io.krillstream.recruitment.model.internal.density.HaulDensities;
import io.krillstream.recruitment.model.internal.mixture.Mixture;
import io.krillstream.recruitment.model.internal.mixture.MixtureFitter;
import io.krillstream.recruitment.model.internal.mixture.MixtureLikelihood;
import io.krillstream.statistics.internal.Minimum;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;

/** One replicate of the haul bootstrap. Resampling can change which optimum is best, so it tries several starts. */
final class HaulResampling {
    private static final int KNOWN_STARTS = 3;
    private static final int RANDOM_STARTS = 2;
    private static final double DIFFERENT_PROPORTION = 0.03;

    private final HaulDensities densities;
    private final Mixture mixture;
    private final SparseClasses sparse;
    private final List<double[]> starts = new ArrayList<>();

    /** @param optima those of the real hauls, the best first */
    HaulResampling(HaulDensities densities, Mixture mixture, RecruitmentSettings settings, List<Minimum> optima) {
        this.densities = densities;
        this.mixture = mixture;
        this.sparse = settings.sparseClasses();
        for (Minimum optimum : optima) {
            double proportion = mixture.proportion(optimum.point());
            if (starts.size() < KNOWN_STARTS
                    && starts.stream()
                            .allMatch(
                                    start -> Math.abs(mixture.proportion(start) - proportion) > DIFFERENT_PROPORTION)) {
                starts.add(optimum.point());
            }
        }
    }

    Optional<double[]> replicate(RandomGenerator random) {
        List<ClassCatch> catches = densities.resample(random);
        // Sparse classes that count still constrain the fit. To drop such replicates would narrow the limits.
        int tooFewClasses = sparse == SparseClasses.COUNT ? 0 : mixture.freeParameters();
        if (catches.stream().filter(classCatch -> !classCatch.isSparse()).count() <= tooFewClasses) {
            return Optional.empty();
        }
        MixtureFitter fitter = new MixtureFitter(new MixtureLikelihood(mixture, densities.edgesMm(), catches, sparse));
        Minimum best = fitter.near(starts.get(0));
        for (double[] start : starts.subList(1, starts.size())) {
            best = fitter.bestOfNear(best, start);
        }
        best = fitter.bestOfRandom(best, RANDOM_STARTS, random);
        return Optional.of(best).filter(end -> Double.isFinite(end.value())).map(Minimum::point);
    }
}
