package io.krillstream.growth.model.comparison.internal;

import io.krillstream.growth.model.comparison.ComparisonEstimate;
import io.krillstream.growth.model.comparison.ComparisonEstimate.Compared;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.stat.StatUtils;

/** The mean of M2 over two pairs or more, and the paired t test of the raw source against Model 2. */
final class PairedSummary {
    private PairedSummary() {}

    static ComparisonEstimate.Summary summary(List<Compared> pairs) {
        return summary(
                pairs.stream()
                        .map(Compared::mortality)
                        .filter(Objects::nonNull)
                        .mapToDouble(Double::doubleValue)
                        .toArray(),
                pairs.stream().mapToDouble(Compared::squaresRaw).toArray(),
                pairs.stream().mapToDouble(Compared::squaresModel2).toArray());
    }

    static ComparisonEstimate.Summary summary(double[] mortalities, double[] squaresRaw, double[] squaresModel2) {
        int n = squaresRaw.length;
        boolean hasMean = mortalities.length > 1;
        double[] gains = IntStream.range(0, n)
                .mapToDouble(i -> squaresRaw[i] - squaresModel2[i])
                .toArray();
        double t = StatUtils.mean(gains) / Math.sqrt(StatUtils.variance(gains) / n);
        boolean varies = Double.isFinite(t);
        return new ComparisonEstimate.Summary(
                n,
                hasMean ? StatUtils.mean(mortalities) : null,
                hasMean ? Math.sqrt(StatUtils.variance(mortalities) / mortalities.length) : null,
                varies ? t : null,
                varies ? 2 * new TDistribution(n - 1).cumulativeProbability(-Math.abs(t)) : null);
    }
}
