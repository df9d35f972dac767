package io.krillstream.recruitment.model.internal.mixture;

import io.krillstream.statistics.internal.Matrices;

/**
 * The exact Hessian of a mixture's negative log-likelihood. It is first found in the {@link GroupTerms}, and then
 * carried over to the parameters. Not thread-safe.
 */
final class MixtureCurvature {
    private final Mixture mixture;
    private final NormalShares[] groups;
    // For each term, the slope of each class's ln expected density.
    private final double[][] logSlopes;
    private final double[] byClass;
    private final double[][] inTerms;
    private final double[][] halfCarried;
    private final double[] column;
    private final double[][] hessian;

    MixtureCurvature(Mixture mixture, NormalShares[] groups) {
        int terms = GroupTerms.EACH * groups.length;
        this.mixture = mixture;
        this.groups = groups;
        this.byClass = new double[groups[0].share.length];
        this.logSlopes = Matrices.zeros(terms, byClass.length);
        this.inTerms = Matrices.zeros(terms, terms);
        this.halfCarried = Matrices.zeros(terms, mixture.size());
        this.column = new double[terms];
        this.hessian = Matrices.zeros(mixture.size(), mixture.size());
    }

    /** The array is used again by the next call. The groups must still stand where that evaluation placed them. */
    double[][] at(LikelihoodWorkspace last) {
        double[] densities = last.densities;
        for (int j = 0; j < byClass.length; j++) {
            byClass[j] = 1 / last.expected[j];
        }
        for (int i = 0; i < groups.length; i++) {
            groups[i].writeSlopes(
                    densities[i],
                    byClass,
                    logSlopes[GroupTerms.mean(i)],
                    logSlopes[GroupTerms.sd(i)],
                    logSlopes[GroupTerms.logDensity(i)]);
        }
        for (int term = 0; term < inTerms.length; term++) {
            sumProducts(term, last.bends);
        }
        for (int i = 0; i < groups.length; i++) {
            addOwnBends(i, last);
        }
        for (int term = 0; term < inTerms.length; term++) {
            mixture.applyChainRule(last.point, densities, inTerms[term], halfCarried[term]);
        }
        for (int parameter = 0; parameter < hessian.length; parameter++) {
            for (int term = 0; term < column.length; term++) {
                column[term] = halfCarried[term][parameter];
            }
            mixture.applyChainRule(last.point, densities, column, hessian[parameter]);
        }
        mixture.addCurvatureOfTerms(densities, last.byTerm, hessian);
        AgePenalty.addCurvature(mixture, last.point, hessian);
        return hessian;
    }

    /** What the classes' own bends give, between one term and those of its own group and the younger ones. */
    private void sumProducts(int term, double[] bends) {
        double[] weighted = byClass;
        double[] own = logSlopes[term];
        for (int j = 0; j < weighted.length; j++) {
            weighted[j] = -bends[j] * own[j];
        }
        for (int group = 0; GroupTerms.mean(group) <= term; group++) {
            double[] byMean = logSlopes[GroupTerms.mean(group)];
            double[] bySd = logSlopes[GroupTerms.sd(group)];
            double[] byLogDensity = logSlopes[GroupTerms.logDensity(group)];
            double withMean = 0;
            double withSd = 0;
            double withLogDensity = 0;
            for (int j = 0; j < weighted.length; j++) {
                double weight = weighted[j];
                withMean += weight * byMean[j];
                withSd += weight * bySd[j];
                withLogDensity += weight * byLogDensity[j];
            }
            set(term, GroupTerms.mean(group), withMean);
            set(term, GroupTerms.sd(group), withSd);
            set(term, GroupTerms.logDensity(group), withLogDensity);
        }
    }

    /** What comes of a group's densities at length being curved in its terms. */
    private void addOwnBends(int group, LikelihoodWorkspace last) {
        int mean = GroupTerms.mean(group);
        int sd = GroupTerms.sd(group);
        int logDensity = GroupTerms.logDensity(group);
        double density = last.densities[group];
        NormalShares.Bends bends = groups[group].bendsOf(last.slopes);
        inTerms[mean][mean] -= density * bends.inMean();
        inTerms[sd][sd] -= density * bends.inSd();
        set(mean, sd, inTerms[mean][sd] - density * bends.inBoth());
        for (int term = mean; term <= logDensity; term++) {
            set(term, logDensity, inTerms[term][logDensity] + last.byTerm[term]);
        }
    }

    private void set(int one, int other, double value) {
        inTerms[one][other] = value;
        inTerms[other][one] = value;
    }
}
