package io.krillstream.biomass.model.internal.masslaw;

import io.krillstream.statistics.internal.ScannedMinimum;
import io.krillstream.survey.settings.MassLaw;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;

/**
 * A mass law as a line in the logarithms with a random intercept for each haul, by REML as in {@code nlme::lme}. The
 * law gives the mean mass, so {@code a} carries the lognormal correction for both variances.
 */
final class HaulEffectFit {
    // The search is over the logarithm of the variance among hauls over that within them.
    private static final double MIN_LOG_RATIO = -14;
    private static final double MAX_LOG_RATIO = 8;
    private static final double LOG_RATIO_STEP = 2;

    /** One haul's means of log length (x) and log mass (y), and its sums of squares and products about them. */
    private record HaulSums(int krill, double x, double y, double xx, double xy, double yy) {}

    /** The line at one variance ratio, with its REML criterion (less is better) and the variance within hauls. */
    private record Solution(double criterion, double intercept, double slope, double variance) {}

    private final List<HaulSums> hauls;

    HaulEffectFit(WeighedKrill weighed) {
        this.hauls = IntStream.range(0, weighed.hauls())
                .mapToObj(haul -> sums(weighed, haul))
                .toList();
    }

    /** Each haul counts as many times as its weight says. Empty if the lengths are all alike. */
    Optional<MassLaw> fit(double[] weights) {
        double logRatio = ScannedMinimum.of(
                log -> solve(weights, Math.exp(log)).criterion(), MIN_LOG_RATIO, MAX_LOG_RATIO, LOG_RATIO_STEP);
        Solution best = solve(weights, Math.exp(logRatio));
        double totalVariance = best.variance() * (1 + Math.exp(logRatio));
        double a = Math.exp(best.intercept() + totalVariance / 2);
        return a > 0 && Double.isFinite(a + best.criterion()) && best.slope() > 0
                ? Optional.of(new MassLaw(a, best.slope()))
                : Optional.empty();
    }

    /** @param ratio the variance among hauls over that within them */
    private Solution solve(double[] weights, double ratio) {
        double krill = 0;
        double totalWeight = 0;
        double x = 0;
        double y = 0;
        double xx = 0;
        double xy = 0;
        double yy = 0;
        double logDeterminant = 0;
        for (int i = 0; i < weights.length; i++) {
            HaulSums haul = hauls.get(i);
            if (weights[i] > 0 && haul.krill() > 0) {
                double weight = weights[i] * haul.krill() / (1 + haul.krill() * ratio);
                krill += weights[i] * haul.krill();
                totalWeight += weight;
                x += weight * haul.x();
                y += weight * haul.y();
                xx += weights[i] * haul.xx() + weight * haul.x() * haul.x();
                xy += weights[i] * haul.xy() + weight * haul.x() * haul.y();
                yy += weights[i] * haul.yy() + weight * haul.y() * haul.y();
                logDeterminant += weights[i] * Math.log(1 + haul.krill() * ratio);
            }
        }
        double lengthSquares = xx - x * x / totalWeight;
        if (!(lengthSquares > 1e-9 * xx) || krill <= 2) {
            return new Solution(Double.POSITIVE_INFINITY, 0, 0, 0);
        }
        double slope = (xy - x * y / totalWeight) / lengthSquares;
        // Masses worked out from a formula leave no residuals but rounding.
        double residualSquares = Math.max(1e-12 * yy, yy - y * y / totalWeight - slope * slope * lengthSquares);
        return new Solution(
                (krill - 2) * Math.log(residualSquares) + logDeterminant + Math.log(totalWeight * lengthSquares),
                (y - slope * x) / totalWeight,
                slope,
                residualSquares / (krill - 2));
    }

    private static HaulSums sums(WeighedKrill weighed, int haul) {
        DoubleStream.Builder logLengths = DoubleStream.builder();
        DoubleStream.Builder logMasses = DoubleStream.builder();
        weighed.forEachIn(haul, (k, massG) -> {
            logLengths.add(weighed.logLengths()[k]);
            logMasses.add(Math.log(massG));
        });
        double[] x = logLengths.build().toArray();
        double[] y = logMasses.build().toArray();
        return new HaulSums(
                x.length, StatUtils.mean(x), StatUtils.mean(y), products(x, x), products(x, y), products(y, y));
    }

    private static double products(double[] one, double[] other) {
        double oneMean = StatUtils.mean(one);
        double otherMean = StatUtils.mean(other);
        return IntStream.range(0, one.length)
                .mapToDouble(i -> (one[i] - oneMean) * (other[i] - otherMean))
                .sum();
    }
}
