package io.krillstream.benchmarks.hipparchus;

import static io.krillstream.benchmarks.hipparchus.SimulatedMixture.LOWER;
import static io.krillstream.benchmarks.hipparchus.SimulatedMixture.MAX_STEP;
import static io.krillstream.benchmarks.hipparchus.SimulatedMixture.UPPER;

import io.krillstream.statistics.internal.BoundedMinimiser;
import io.krillstream.statistics.internal.Objective;
import java.util.Arrays;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.MaxIter;
import org.hipparchus.optim.SimpleBounds;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.scalar.noderiv.BOBYQAOptimizer;
import org.hipparchus.optim.nonlinear.vector.constrained.AbstractSQPOptimizer;
import org.hipparchus.optim.nonlinear.vector.constrained.LinearInequalityConstraint;
import org.hipparchus.optim.nonlinear.vector.constrained.SQPOptimizerGM;
import org.hipparchus.optim.nonlinear.vector.constrained.SQPOptimizerS;
import org.hipparchus.optim.nonlinear.vector.constrained.SQPOption;
import org.hipparchus.optim.nonlinear.vector.constrained.TwiceDifferentiableFunction;
import org.hipparchus.util.MathArrays;

/** Our minimiser, and Hipparchus's local methods that take bounds. All get the parameters on the same scale. */
enum BoxSearch {
    OURS,
    SQP_S,
    SQP_GM,
    BOBYQA;

    private static final int SIZE = LOWER.length;
    private static final double TOLERANCE = 1e-7;
    private static final int MAX_ITERATIONS = 400;

    /** The least value found within the box of {@link SimulatedMixture}. */
    double minimise(Objective objective, double[] start) {
        return switch (this) {
            case OURS ->
                new BoundedMinimiser(LOWER, UPPER, MAX_STEP, TOLERANCE)
                        .minimise(objective, start)
                        .value();
            case SQP_S -> sqp(new SQPOptimizerS(), new Scaled(objective), start);
            case SQP_GM -> sqp(new SQPOptimizerGM(), new Scaled(objective), start);
            case BOBYQA ->
                new BOBYQAOptimizer(2 * SIZE + 1, 0.5, 1e-4)
                        .optimize(
                                new MaxEval(20_000),
                                new ObjectiveFunction(new Scaled(objective)),
                                GoalType.MINIMIZE,
                                new InitialGuess(scaled(start)),
                                new SimpleBounds(scaled(LOWER), scaled(UPPER)))
                        .getValue();
        };
    }

    private static double sqp(AbstractSQPOptimizer optimizer, Scaled objective, double[] start) {
        double[] lower = scaled(LOWER);
        double[] upper = scaled(UPPER);
        double[][] rows = new double[2 * SIZE][SIZE];
        double[] least = new double[2 * SIZE];
        for (int i = 0; i < SIZE; i++) {
            rows[i][i] = 1;
            least[i] = lower[i];
            rows[SIZE + i][i] = -1;
            least[SIZE + i] = -upper[i];
        }
        SQPOption options = new SQPOption();
        options.setEps(TOLERANCE);
        double[] end = optimizer
                .optimize(
                        new MaxIter(MAX_ITERATIONS),
                        new ObjectiveFunction(objective),
                        new InitialGuess(scaled(start)),
                        new LinearInequalityConstraint(rows, least),
                        options)
                .getX()
                .toArray();
        // The bounds are constraints like any other, so the end may lie a little outside them.
        Arrays.setAll(end, i -> Math.max(lower[i], Math.min(upper[i], end[i])));
        return objective.value(end);
    }

    private static double[] scaled(double[] point) {
        return MathArrays.ebeDivide(point, MAX_STEP);
    }

    /** The objective in units of the largest step. A value and a gradient at one point cost one evaluation. */
    private static final class Scaled extends TwiceDifferentiableFunction {
        private final Objective objective;
        private final double[] gradient = new double[SIZE];
        private double[] point = {};
        private double value;

        Scaled(Objective objective) {
            this.objective = objective;
        }

        @Override
        public int dim() {
            return SIZE;
        }

        @Override
        public double value(RealVector scaled) {
            double[] asked = MathArrays.ebeMultiply(scaled.toArray(), MAX_STEP);
            if (!Arrays.equals(asked, point)) {
                point = asked;
                value = objective.evaluate(point, gradient);
            }
            return value;
        }

        @Override
        public RealVector gradient(RealVector scaled) {
            value(scaled);
            return new ArrayRealVector(gradient).ebeMultiply(new ArrayRealVector(MAX_STEP));
        }

        @Override
        public RealMatrix hessian(RealVector scaled) {
            throw new UnsupportedOperationException("by default both SQP methods build their own Hessian");
        }
    }
}
