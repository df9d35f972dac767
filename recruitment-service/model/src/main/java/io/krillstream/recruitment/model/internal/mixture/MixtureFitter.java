package io.krillstream.recruitment.model.internal.mixture;

import io.krillstream.statistics.internal.BoundedMinimiser;
import io.krillstream.statistics.internal.Minimum;
import io.krillstream.statistics.internal.Objective;
import io.krillstream.statistics.internal.Parallel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Searches for the maxima of a mixture's likelihood, of which there are usually several. */
public final class MixtureFitter {
    private static final double SAME_VALUE = 1e-3;
    private static final double SAME_PROPORTION = 1e-3;
    private static final double VANISHED = 1e-4;
    private static final double TILT_IN_ERRORS = 0.05;
    private static final double MAX_RELATIVE_SHIFT = 0.3;

    private final MixtureLikelihood likelihood;
    private final Mixture mixture;
    private final SearchSpace space;
    private final BoundedMinimiser minimiser;

    public MixtureFitter(MixtureLikelihood likelihood) {
        this.likelihood = likelihood;
        this.mixture = likelihood.mixture();
        this.space = new SearchSpace(mixture, likelihood.observedTotal());
        this.minimiser = space.minimiser();
    }

    public MixtureLikelihood likelihood() {
        return likelihood;
    }

    /** For another thread. */
    public MixtureFitter copy() {
        return new MixtureFitter(likelihood.of(mixture));
    }

    public Mixture mixture() {
        return mixture;
    }

    /**
     * The different optima that random starts lead to, the best first. Each start is searched from twice, by Newton's
     * steps and by BFGS. Their paths differ, and where each group has its own SD, each finds maxima that the other
     * misses.
     */
    public List<Minimum> optima(int starts, RandomGenerator random, int threads) {
        List<double[]> points =
                Stream.generate(() -> space.randomStart(random)).limit(starts).toList();
        return distinct(Parallel.map(2 * starts, threads, search -> {
            MixtureLikelihood own = likelihood.of(mixture);
            return minimiser.minimise(search < starts ? own.withoutCurvature() : own, points.get(search % starts));
        }));
    }

    /** The best of a known optimum and those that random starts lead to. Starts that plainly lose are dropped. */
    public Minimum bestOfRandom(Minimum known, int starts, RandomGenerator random) {
        Minimum best = known;
        for (int start = 0; start < starts; start++) {
            best = minimiser.improve(best, likelihood, space.randomStart(random));
        }
        return best;
    }

    /** The better of a known optimum and the one near an optimum of other hauls. */
    public Minimum bestOfNear(Minimum known, double[] otherOptimum) {
        return minimiser.improve(known, likelihood, space.startNear(otherOptimum));
    }

    public List<Minimum> distinct(List<Minimum> ends) {
        List<Minimum> optima = new ArrayList<>();
        for (Minimum end :
                ends.stream().sorted(Comparator.comparingDouble(Minimum::value)).toList()) {
            if (optima.stream().noneMatch(known -> areSame(known, end))) {
                optima.add(end);
            }
        }
        return optima;
    }

    public Minimum from(double[] start) {
        return minimiser.minimise(likelihood, start);
    }

    /** The optimum near one that other hauls gave. */
    public Minimum near(double[] otherOptimum) {
        return from(space.startNear(otherOptimum));
    }

    /** The optimum near a start, with R fixed. It uses BFGS, because Newton's method can miss a higher ridge nearby. */
    public Minimum holding(double logit, double[] start) {
        return minimiser.fixing(mixture.logitIndex(), logit).minimise(likelihood.withoutCurvature(), start);
    }

    /**
     * The standard error of a group's density, from the curvature of its profile. Tilting the log-likelihood by t times
     * the density moves the optimum's density by t times its variance, and unlike an inverse Hessian this allows for
     * parameters on their bounds.
     */
    @Nullable
    public Double densityStandardError(double[] best, int group) {
        double[] densities = mixture.densities(best);
        if (densities[group] < VANISHED * Arrays.stream(densities).sum()) {
            return null;
        }
        // The first pass only finds the scale, so that the second moves by the same part of a standard error always.
        double error = densities[group] / 2;
        for (int pass = 0; pass < 2 && error > 0; pass++) {
            double tilt = Math.min(TILT_IN_ERRORS / error, MAX_RELATIVE_SHIFT * densities[group] / (error * error));
            error = Math.sqrt((tiltedDensity(best, group, tilt) - tiltedDensity(best, group, -tilt)) / (2 * tilt));
        }
        return error > 0 ? error : null;
    }

    private double tiltedDensity(double[] best, int group, double tilt) {
        int term = GroupTerms.logDensity(group);
        double[] tiltByTerm = new double[GroupTerms.EACH * mixture.groups()];
        double[] tiltGradient = new double[best.length];
        Objective objective = (point, gradient) -> {
            double[] densities = mixture.densities(point);
            tiltByTerm[term] = -tilt * densities[group];
            mixture.applyChainRule(point, densities, tiltByTerm, tiltGradient);
            double value = likelihood.evaluate(point, gradient) + tiltByTerm[term];
            Arrays.setAll(gradient, i -> gradient[i] + tiltGradient[i]);
            return value;
        };
        return mixture.densities(minimiser.minimise(objective, best).point())[group];
    }

    private boolean areSame(Minimum one, Minimum other) {
        return Math.abs(one.value() - other.value()) < SAME_VALUE
                && Math.abs(mixture.proportion(one.point()) - mixture.proportion(other.point())) < SAME_PROPORTION;
    }
}
