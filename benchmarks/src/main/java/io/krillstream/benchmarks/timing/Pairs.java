package io.krillstream.benchmarks.timing;

import java.util.Locale;
import java.util.concurrent.Callable;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.util.MathArrays;

/** The seconds of two pieces of work that take turns, since a shared machine's speed drifts. */
public final class Pairs {
    private final double[] first;
    private final double[] second;

    /** Each piece of work gives its own seconds. Some pairs come before those that count, to build or warm up. */
    public Pairs(int warming, int pairs, Callable<Double> one, Callable<Double> other) throws Exception {
        first = new double[pairs];
        second = new double[pairs];
        for (int pair = -warming; pair < pairs; pair++) {
            first[Math.max(0, pair)] = one.call();
            second[Math.max(0, pair)] = other.call();
        }
    }

    /** Times two pieces of work as wholes. */
    public static Pairs timing(int warming, int pairs, Callable<?> one, Callable<?> other) throws Exception {
        return new Pairs(
                warming,
                pairs,
                () -> Timed.of(one).seconds(),
                () -> Timed.of(other).seconds());
    }

    @Override
    public String toString() {
        double[] ratios = MathArrays.ebeDivide(first, second);
        return String.format(
                Locale.ROOT,
                "%.3f s and %.3f s: a ratio of %.2f, with quartiles %.2f and %.2f",
                StatUtils.percentile(first, 50),
                StatUtils.percentile(second, 50),
                StatUtils.percentile(ratios, 50),
                StatUtils.percentile(ratios, 25),
                StatUtils.percentile(ratios, 75));
    }
}
