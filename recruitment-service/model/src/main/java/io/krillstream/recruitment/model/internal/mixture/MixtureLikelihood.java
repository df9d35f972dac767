package io.krillstream.recruitment.model.internal.mixture;

import io.krillstream.recruitment.model.SparseClasses;
import io.krillstream.recruitment.model.internal.density.ClassCatch;
import io.krillstream.recruitment.model.internal.likelihood.ClassLikelihood;
import io.krillstream.statistics.internal.CurvedObjective;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The negative log-likelihood of a mixture over all length classes, plus its age rule's penalty. Not thread-safe. */
public final class MixtureLikelihood implements CurvedObjective {
    // Keeps the density of a class that no group reaches above zero.
    private static final double FLOOR = 1e-250;

    private final Mixture mixture;
    private final @Nullable ClassLikelihood[] classes;
    private final FittedClasses fitted;
    private final NormalShares[] groups;
    private final double observedTotal;
    private final LikelihoodWorkspace last;
    private final MixtureCurvature curvature;

    public MixtureLikelihood(Mixture mixture, double[] edgesMm, List<ClassCatch> catches, SparseClasses sparse) {
        this(
                mixture,
                FittedClasses.of(edgesMm, catches, sparse),
                catches.stream().mapToDouble(ClassCatch::mean).sum());
    }

    private MixtureLikelihood(Mixture mixture, FittedClasses fitted, double observedTotal) {
        this.mixture = mixture;
        this.fitted = fitted;
        this.classes = fitted.likelihoods();
        this.observedTotal = observedTotal;
        this.groups = Stream.generate(() -> new NormalShares(fitted.edgesMm()))
                .limit(mixture.groups())
                .toArray(NormalShares[]::new);
        this.last = new LikelihoodWorkspace(classes.length, groups.length);
        this.curvature = new MixtureCurvature(mixture, groups);
    }

    /** Of the same catches. It shares this one's tables, and may be used by another thread. */
    public MixtureLikelihood of(Mixture other) {
        return new MixtureLikelihood(other, fitted, observedTotal);
    }

    Mixture mixture() {
        return mixture;
    }

    public double observedTotal() {
        return observedTotal;
    }

    @Override
    public double evaluate(double[] point, double[] gradient) {
        double[] expected = expectedInSearch(point);
        double[] densities = last.densities;
        double sum = 0;
        for (int j = 0; j < classes.length; j++) {
            ClassLikelihood likelihood = classes[j];
            if (likelihood != null) {
                sum += likelihood.approximate(expected[j], last.slopes, last.bends, j);
            }
        }
        for (int i = 0; i < groups.length; i++) {
            NormalShares.Slopes group = groups[i].slopesOf(last.slopes);
            last.byTerm[GroupTerms.mean(i)] = -densities[i] * group.byMean();
            last.byTerm[GroupTerms.sd(i)] = -densities[i] * group.bySd();
            last.byTerm[GroupTerms.logDensity(i)] = -densities[i] * group.byFactor();
        }
        mixture.applyChainRule(point, densities, last.byTerm, gradient);
        return AgePenalty.of(mixture, point, gradient) - sum;
    }

    @Override
    public double[][] curvature() {
        return curvature.at(last);
    }

    /** The log-likelihood with no interpolation and no penalty. */
    public double exact(double[] point) {
        double[] expected = expectedInSearch(point);
        double sum = 0;
        for (int j = 0; j < classes.length; j++) {
            ClassLikelihood likelihood = classes[j];
            if (likelihood != null) {
                sum += likelihood.exact(expected[j]);
            }
        }
        return sum;
    }

    /** The expected density in each class of a search. */
    private double[] expectedInSearch(double[] point) {
        last.point = point;
        last.densities = mixture.densities(point);
        double[] expected = last.expected;
        Arrays.fill(expected, FLOOR);
        for (int i = 0; i < groups.length; i++) {
            groups[i].place(mixture.meanMm(point, i), mixture.sdMm(point, i));
            double density = last.densities[i];
            double[] share = groups[i].share;
            for (int j = 0; j < share.length; j++) {
                expected[j] += density * share[j];
            }
        }
        return expected;
    }
}
