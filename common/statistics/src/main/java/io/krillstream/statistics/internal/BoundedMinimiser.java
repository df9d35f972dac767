package io.krillstream.statistics.internal;

import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Quasi-Newton minimisation of a few parameters within a box (Nocedal and Wright 2006, procedure 18.2 for the damped
 * BFGS update).
 *
 * <p>It is our own because it is the inner loop of every bootstrap replicate, and no bounded method of Hipparchus 4.0.3
 * serves there. BOBYQA finds the same minima, but uses no gradient and takes tens of times as long. The two SQP methods
 * do use gradients, but on most of our trial fits they throw, when rounding leaves their BFGS matrix asymmetric.
 * The benchmark {@code against-hipparchus} of commit b562e24 has the comparison.
 *
 * <p>BFGS alone stops early on a flat ridge, and both of our likelihoods have one. So the curvature is measured, by
 * differences of the gradient, at the start and again before convergence is accepted. A {@link CurvedObjective} is
 * asked for it at every step.
 */
public final class BoundedMinimiser {
    private static final int MAX_ITERATIONS = 400;
    private static final int ITERATIONS_BETWEEN_MEASUREMENTS = 40;
    private static final int MAX_BACKTRACKS = 30;
    private static final double BACKTRACK_FACTOR = 0.4;
    private static final double SUFFICIENT_DECREASE = 1e-4;
    private static final double DIFFERENCE_IN_STEPS = 1e-6;

    // A search that is no lower than a known minimum, and steps this near to it in every parameter, would end there.
    private static final double JOINED_IN_STEPS = 0.05;

    // A search is abandoned if even this multiple of its expected gain would not beat the known minimum.
    private static final double GAIN_SAFETY_FACTOR = 20;
    private static final double NEGLIGIBLE_GAIN = 3e-3;

    private final double[] lower;
    private final double[] upper;
    private final double[] maxStep;
    private final double tolerance;

    /**
     * A parameter whose bounds are equal is fixed.
     *
     * @param maxStep how far each parameter may move in one iteration, which also gives its scale
     * @param tolerance the search ends when it expects to gain less than this
     */
    public BoundedMinimiser(double[] lower, double[] upper, double[] maxStep, double tolerance) {
        this.lower = lower.clone();
        this.upper = upper.clone();
        this.maxStep = maxStep.clone();
        this.tolerance = tolerance;
    }

    /** The same search with one parameter held at a value. */
    public BoundedMinimiser fixing(int parameter, double value) {
        BoundedMinimiser fixed = new BoundedMinimiser(lower, upper, maxStep, tolerance);
        fixed.lower[parameter] = value;
        fixed.upper[parameter] = value;
        return fixed;
    }

    /** The local minimum reached from {@code start}, which is first moved into the box. */
    public Minimum minimise(Objective objective, double[] start) {
        return search(objective, start, null, null);
    }

    /** A rough minimum near a like objective's, from that one's Hessian. The curvature is not measured again. */
    public Minimum approach(Objective objective, double[] start, double[][] hessian, double roughTolerance) {
        return new BoundedMinimiser(lower, upper, maxStep, roughTolerance).search(objective, start, hessian, null);
    }

    /** The Hessian at a point, by differences. */
    public double[][] hessian(Objective objective, double[] point) {
        double[] gradient = new double[point.length];
        objective.evaluate(point, gradient);
        return IntStream.range(0, point.length)
                .mapToObj(i -> byDifferences(objective, point, gradient, i))
                .toArray(double[][]::new);
    }

    /**
     * The lower of a known minimum and the one reached from {@code start}. The search stops early if it is converging
     * on the known minimum, or clearly cannot beat it.
     */
    public Minimum improve(Minimum known, Objective objective, double[] start) {
        Minimum reached = search(objective, start, null, known);
        return reached.value() < known.value() ? reached : known;
    }

    private Minimum search(
            Objective objective, double[] start, double @Nullable [][] hessian, @Nullable Minimum known) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("the search was interrupted");
        }
        int n = start.length;
        double[] x = stepWithinBox(start, new double[n], 0);
        double[] gradient = new double[n];
        double value = objective.evaluate(x, gradient);
        if (!Double.isFinite(value)) {
            return new Minimum(x, Double.POSITIVE_INFINITY, false);
        }
        QuadraticModel model = new QuadraticModel(n);
        measure(model, objective, x, gradient, hessian);
        int updatesSinceMeasured = hessian == null ? 0 : 1;
        for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
            double[] step = step(model, x, gradient);
            double slope = 0;
            for (int i = 0; i < n; i++) {
                slope += gradient[i] * step[i] * maxStep[i];
            }
            if (known != null && joins(known, x, value, step)) {
                return known;
            }
            boolean losing = known != null && loses(known, value, step, slope);
            if (known != null && losing && updatesSinceMeasured == 0) {
                return known;
            }
            if (hessian != null && -slope <= tolerance) {
                return new Minimum(stepWithinBox(x, step, 1), value + slope / 2, true);
            }
            double[] nextGradient = new double[n];
            Minimum next =
                    -slope > tolerance && !losing ? backtrack(objective, x, value, step, slope, nextGradient) : null;
            if (next == null && updatesSinceMeasured == 0) {
                // Measured curvature, and still no way down: a minimum, if rounding is all that is left.
                return new Minimum(x, value, -slope <= 1e4 * tolerance);
            }
            if (next != null) {
                double[] to = next.point();
                if (!(objective instanceof CurvedObjective)) {
                    update(model, x, to, gradient, nextGradient);
                }
                x = to;
                value = next.value();
                gradient = nextGradient;
                updatesSinceMeasured++;
            }
            if (next == null
                    || objective instanceof CurvedObjective
                    || updatesSinceMeasured == ITERATIONS_BETWEEN_MEASUREMENTS) {
                measure(model, objective, x, gradient, null);
                updatesSinceMeasured = 0;
            }
        }
        return new Minimum(x, value, false);
    }

    private boolean joins(Minimum known, double[] x, double value, double[] step) {
        boolean joins = value >= known.value();
        for (int i = 0; i < x.length; i++) {
            joins &= Math.abs(x[i] + step[i] * maxStep[i] - known.at(i)) < JOINED_IN_STEPS * maxStep[i];
        }
        return joins;
    }

    /** Whether the search cannot beat the known minimum. A step that hit its size limit cannot show that. */
    private static boolean loses(Minimum known, double value, double[] step, double slope) {
        boolean loses = value + GAIN_SAFETY_FACTOR * slope > known.value() - NEGLIGIBLE_GAIN;
        for (double part : step) {
            loses &= Math.abs(part) < 0.99;
        }
        return loses;
    }

    private void update(QuadraticModel model, double[] from, double[] to, double[] gradient, double[] nextGradient) {
        double[] pointChange = new double[from.length];
        double[] gradientChange = new double[from.length];
        for (int i = 0; i < from.length; i++) {
            pointChange[i] = (to[i] - from[i]) / maxStep[i];
            gradientChange[i] = (nextGradient[i] - gradient[i]) * maxStep[i];
        }
        model.update(pointChange, gradientChange);
    }

    /** The model's best step, in units of {@code maxStep}. */
    private double[] step(QuadraticModel model, double[] x, double[] gradient) {
        int n = x.length;
        double[] scaledGradient = new double[n];
        double[] leastStep = new double[n];
        double[] mostStep = new double[n];
        for (int i = 0; i < n; i++) {
            scaledGradient[i] = gradient[i] * maxStep[i];
            if (!isHeldAtBound(i, x, gradient)) {
                leastStep[i] = Math.max(-1, (lower[i] - x[i]) / maxStep[i]);
                mostStep[i] = Math.min(1, (upper[i] - x[i]) / maxStep[i]);
            }
        }
        return model.step(scaledGradient, leastStep, mostStep);
    }

    /** Whether a parameter is on a bound that the gradient pushes it against. */
    private boolean isHeldAtBound(int i, double[] x, double[] gradient) {
        return (x[i] <= lower[i] && gradient[i] >= 0) || (x[i] >= upper[i] && gradient[i] <= 0);
    }

    /** Shortens the step until it meets Armijo's condition of sufficient decrease. Null if it never does. */
    private @Nullable Minimum backtrack(
            Objective objective, double[] x, double value, double[] step, double slope, double[] gradient) {
        double length = 1;
        for (int attempt = 0; attempt < MAX_BACKTRACKS; attempt++) {
            double[] trial = stepWithinBox(x, step, length);
            double reached = objective.evaluate(trial, gradient);
            if (reached < value && reached <= value + SUFFICIENT_DECREASE * length * slope) {
                return new Minimum(trial, reached, false);
            }
            length *= BACKTRACK_FACTOR;
        }
        return null;
    }

    private double[] stepWithinBox(double[] x, double[] step, double length) {
        double[] to = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            to[i] = x[i] + length * step[i] * maxStep[i];
            // A step meant to end on a bound must not stop a rounding error short of it.
            double slack = 1e-12 * maxStep[i];
            if (to[i] < lower[i] + slack) {
                to[i] = lower[i];
            } else if (to[i] > upper[i] - slack) {
                to[i] = upper[i];
            }
        }
        return to;
    }

    /** Gives the model a Hessian, in units of {@code maxStep}: the given one, or that at the last point evaluated. */
    private void measure(
            QuadraticModel model, Objective objective, double[] x, double[] gradient, double @Nullable [][] given) {
        double[][] known = given == null && objective instanceof CurvedObjective curved ? curved.curvature() : given;
        double[][] hessian = known == null ? new double[x.length][] : known;
        double[] held = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            if (isHeldAtBound(i, x, gradient)) {
                held[i] = 1 + Math.abs(gradient[i] * maxStep[i]);
            } else if (known == null) {
                hessian[i] = byDifferences(objective, x, gradient, i);
            }
        }
        model.set(hessian, maxStep, held);
    }

    /** One row of the Hessian, by a one-sided difference of the gradient. */
    private double[] byDifferences(Objective objective, double[] x, double[] gradient, int i) {
        double difference =
                (upper[i] - x[i] >= x[i] - lower[i] ? DIFFERENCE_IN_STEPS : -DIFFERENCE_IN_STEPS) * maxStep[i];
        double[] shifted = x.clone();
        shifted[i] += difference;
        double[] row = new double[x.length];
        objective.evaluate(shifted, row);
        for (int j = 0; j < row.length; j++) {
            row[j] = (row[j] - gradient[j]) / difference;
        }
        return row;
    }
}
