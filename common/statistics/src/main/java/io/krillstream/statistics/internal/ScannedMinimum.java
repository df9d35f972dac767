package io.krillstream.statistics.internal;

import java.util.function.DoubleUnaryOperator;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.univariate.BrentOptimizer;
import org.hipparchus.optim.univariate.SearchInterval;
import org.hipparchus.optim.univariate.UnivariateObjectiveFunction;

/** The minimum of a function of one variable that may have level stretches: a scan, then Brent's method. */
public final class ScannedMinimum {
    private ScannedMinimum() {}

    public static double of(DoubleUnaryOperator function, double from, double to, double step) {
        double best = from;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; from + i * step <= to; i++) {
            double value = function.applyAsDouble(from + i * step);
            if (value < least) {
                best = from + i * step;
                least = value;
            }
        }
        return Double.isInfinite(least)
                ? best
                : new BrentOptimizer(1e-6, 1e-4)
                        .optimize(
                                new MaxEval(500),
                                new UnivariateObjectiveFunction(function::applyAsDouble),
                                GoalType.MINIMIZE,
                                new SearchInterval(Math.max(from, best - step), Math.min(to, best + step), best))
                        .getPoint();
    }
}
