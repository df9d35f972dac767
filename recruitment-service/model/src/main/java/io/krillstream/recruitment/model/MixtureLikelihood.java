package io.krillstream.recruitment.model;

import io.krillstream.statistics.internal.Objective;
import io.krillstream.survey.settings.SparseClasses;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The negative log-likelihood of a mixture, summed over length classes. Not for use by two threads. */
final class MixtureLikelihood implements Objective {
    // Keeps the density of a class that no group reaches above zero.
    private static final double FLOOR = 1e-250;

    private final Mixture mixture;
    private final @Nullable ClassLikelihood[] classes;
    private final NormalShares[] groups;
    private final double observedTotal;

    MixtureLikelihood(Mixture mixture, double[] edgesMm, List<ClassCatch> catches, SparseClasses sparse) {
        this.mixture = mixture;
        this.observedTotal = catches.stream().mapToDouble(ClassCatch::mean).sum();
        this.groups = Stream.generate(() -> new NormalShares(edgesMm))
                .limit(mixture.groups())
                .toArray(NormalShares[]::new);
        this.classes = new ClassLikelihood[catches.size()];
        for (int j = 0; j < classes.length; j++) {
            if (!catches.get(j).isSparse()) {
                classes[j] = new TabulatedLikelihood(catches.get(j));
            } else if (sparse == SparseClasses.COUNT) {
                classes[j] = new SparseClassLikelihood(
                        catches.get(j), nearestFull(catches, j).meanCatch());
            }
        }
    }

    Mixture mixture() {
        return mixture;
    }

    double observedTotal() {
        return observedTotal;
    }

    @Override
    public double evaluate(double[] point, double[] gradient) {
        double[] expected = expected(point);
        double[] slopes = new double[classes.length];
        double sum = 0;
        for (int j = 0; j < classes.length; j++) {
            ClassLikelihood likelihood = classes[j];
            if (likelihood != null) {
                sum += likelihood.quick(expected[j], slopes, j);
            }
        }
        double[] densities = mixture.densities(point);
        double[] byMean = new double[groups.length];
        double[] bySd = new double[groups.length];
        double[] byLogDensity = new double[groups.length];
        for (int i = 0; i < groups.length; i++) {
            for (int j = 0; j < classes.length; j++) {
                double weight = -slopes[j] * densities[i];
                byMean[i] += weight * groups[i].byMean[j];
                bySd[i] += weight * groups[i].bySd[j];
                byLogDensity[i] += weight * groups[i].share[j];
            }
        }
        mixture.chain(point, byMean, bySd, byLogDensity, gradient);
        return -sum;
    }

    /** The log-likelihood with no interpolation. */
    double exact(double[] point) {
        double[] expected = expected(point);
        double sum = 0;
        for (int j = 0; j < classes.length; j++) {
            ClassLikelihood likelihood = classes[j];
            if (likelihood != null) {
                sum += likelihood.exact(expected[j]);
            }
        }
        return sum;
    }

    /** The expected density in each class. */
    double[] expected(double[] point) {
        double[] densities = mixture.densities(point);
        double[] expected = new double[classes.length];
        Arrays.fill(expected, FLOOR);
        for (int i = 0; i < groups.length; i++) {
            groups[i].place(point[i], mixture.sd(point, i));
            for (int j = 0; j < classes.length; j++) {
                expected[j] += densities[i] * groups[i].share[j];
            }
        }
        return expected;
    }

    /** The nearest class that is not sparse, the shorter on a tie. */
    private static ClassCatch nearestFull(List<ClassCatch> catches, int sparse) {
        return IntStream.range(0, catches.size())
                .filter(j -> !catches.get(j).isSparse())
                .boxed()
                .min(Comparator.<Integer>comparingInt(j -> Math.abs(j - sparse)).thenComparing(j -> j))
                .map(catches::get)
                .orElseThrow();
    }
}
