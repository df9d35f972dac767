package io.krillstream.biomass.model;

import static java.util.Objects.requireNonNull;

import io.krillstream.statistics.internal.ScannedMinimum;
import io.krillstream.survey.Haul;
import io.krillstream.survey.settings.MassLaw;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;

/**
 * A mass law as a line in the logarithms with a random intercept for each haul, by REML as in {@code nlme::lme}. The
 * law gives the mean mass, so {@code a} carries the lognormal correction for both variances.
 */
final class HaulEffectFit {
    private static final double LEAST_LOG_RATIO = -14;
    private static final double MOST_LOG_RATIO = 8;

    /** One haul's means, and its sums of squares and products about them. */
    private record Sums(int krill, double x, double y, double xx, double xy, double yy) {}

    private record Solution(double criterion, double intercept, double slope, double variance) {}

    private final List<Sums> hauls;

    HaulEffectFit(List<Haul> hauls) {
        this.hauls = hauls.stream().map(HaulEffectFit::sums).toList();
    }

    /** Each haul counts as many times as its weight says. Empty if the lengths are all alike. */
    Optional<MassLaw> fit(double[] weights) {
        double logRatio =
                ScannedMinimum.of(log -> solve(weights, Math.exp(log)).criterion(), LEAST_LOG_RATIO, MOST_LOG_RATIO, 2);
        Solution best = solve(weights, Math.exp(logRatio));
        double a = Math.exp(best.intercept() + best.variance() * (1 + Math.exp(logRatio)) / 2);
        return a > 0 && Double.isFinite(a + best.criterion()) && best.slope() > 0
                ? Optional.of(new MassLaw(a, best.slope()))
                : Optional.empty();
    }

    /** @param ratio the variance among hauls over that within them */
    private Solution solve(double[] weights, double ratio) {
        double krill = 0;
        double between = 0;
        double x = 0;
        double y = 0;
        double xx = 0;
        double xy = 0;
        double yy = 0;
        double logDeterminant = 0;
        for (int i = 0; i < weights.length; i++) {
            Sums haul = hauls.get(i);
            if (weights[i] > 0 && haul.krill() > 0) {
                double weight = weights[i] * haul.krill() / (1 + haul.krill() * ratio);
                krill += weights[i] * haul.krill();
                between += weight;
                x += weight * haul.x();
                y += weight * haul.y();
                xx += weights[i] * haul.xx() + weight * haul.x() * haul.x();
                xy += weights[i] * haul.xy() + weight * haul.x() * haul.y();
                yy += weights[i] * haul.yy() + weight * haul.y() * haul.y();
                logDeterminant += weights[i] * Math.log(1 + haul.krill() * ratio);
            }
        }
        double spread = xx - x * x / between;
        if (!(spread > 1e-9 * xx) || krill <= 2) {
            return new Solution(Double.POSITIVE_INFINITY, 0, 0, 0);
        }
        double slope = (xy - x * y / between) / spread;
        // Masses worked out from a formula leave no residuals but rounding.
        double squares = Math.max(1e-12 * yy, yy - y * y / between - slope * slope * spread);
        return new Solution(
                (krill - 2) * Math.log(squares) + logDeterminant + Math.log(between * spread),
                (y - slope * x) / between,
                slope,
                squares / (krill - 2));
    }

    private static Sums sums(Haul haul) {
        double[] x = WeighedKrill.of(haul)
                .mapToDouble(krill -> Math.log(krill.lengthMm()))
                .toArray();
        double[] y = WeighedKrill.of(haul)
                .mapToDouble(krill -> Math.log(requireNonNull(krill.massG())))
                .toArray();
        return new Sums(x.length, StatUtils.mean(x), StatUtils.mean(y), products(x, x), products(x, y), products(y, y));
    }

    private static double products(double[] one, double[] other) {
        double oneMean = StatUtils.mean(one);
        double otherMean = StatUtils.mean(other);
        return IntStream.range(0, one.length)
                .mapToDouble(i -> (one[i] - oneMean) * (other[i] - otherMean))
                .sum();
    }
}
