package io.krillstream.recruitment.model;

import io.krillstream.statistics.internal.BoundedMinimiser;
import io.krillstream.statistics.internal.Minimum;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;

/** Searches for the maxima of a mixture's likelihood, of which there are usually several. */
final class MixtureFitter {
    private static final double SAME_VALUE = 1e-3;
    private static final double SAME_PROPORTION = 1e-3;

    private final MixtureLikelihood likelihood;
    private final Mixture mixture;
    private final BoundedMinimiser minimiser;

    MixtureFitter(MixtureLikelihood likelihood) {
        this.likelihood = likelihood;
        this.mixture = likelihood.mixture();
        this.minimiser = mixture.minimiser(likelihood.observedTotal());
    }

    Mixture mixture() {
        return mixture;
    }

    /** The different optima that random starts lead to, the best first. */
    List<Minimum> optima(int starts, RandomGenerator random) {
        List<Minimum> ends = new ArrayList<>();
        for (int start = 0; start < starts; start++) {
            ends.add(from(mixture.randomStart(likelihood.observedTotal(), random)));
        }
        return distinct(ends);
    }

    List<Minimum> distinct(List<Minimum> ends) {
        List<Minimum> optima = new ArrayList<>();
        for (Minimum end :
                ends.stream().sorted(Comparator.comparingDouble(Minimum::value)).toList()) {
            if (optima.stream().noneMatch(known -> areSame(known, end))) {
                optima.add(end);
            }
        }
        return optima;
    }

    Minimum from(double[] start) {
        return minimiser.minimise(likelihood, start);
    }

    /** The optimum near a start when R is held. */
    Minimum holding(double logit, double[] start) {
        return minimiser.fixing(mixture.logitIndex(), logit).minimise(likelihood, start);
    }

    private boolean areSame(Minimum one, Minimum other) {
        return Math.abs(one.value() - other.value()) < SAME_VALUE
                && Math.abs(mixture.proportion(one.point()) - mixture.proportion(other.point())) < SAME_PROPORTION;
    }
}
