package io.krillstream.growth.model.trajectory.internal.curves;

import io.krillstream.growth.model.trajectory.TrajectoryEstimate;
import io.krillstream.statistics.Limits;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealVector;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresBuilder;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresOptimizer;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LevenbergMarquardtOptimizer;
import org.hipparchus.stat.StatUtils;

/** A nonlinear least-squares fit, with the usual standard errors. */
@SuppressWarnings("ArrayRecordComponent")
public record CurveFit(double[] values, double[] errors, double residualSd, int degreesOfFreedom) {
    private static final double NUDGE = 1e-6;
    private static final int MAX_ITERATIONS = 500;

    private static CurveFit at(LeastSquaresOptimizer.Optimum optimum) {
        double[] values = optimum.getPoint().toArray();
        int degreesOfFreedom = optimum.getResiduals().getDimension() - values.length;
        double residualSd = optimum.getCost() / Math.sqrt(degreesOfFreedom);
        double[] errors = optimum.getSigma(1e-12).mapMultiply(residualSd).toArray();
        return new CurveFit(values, errors, residualSd, degreesOfFreedom);
    }

    /** Empty if the search does not settle, or the data do not determine every parameter. */
    public static Optional<CurveFit> of(UnaryOperator<double[]> residuals, double... start) {
        try {
            return Optional.of(at(new LevenbergMarquardtOptimizer()
                            .optimize(new LeastSquaresBuilder()
                                    .start(start)
                                    .target(new double[residuals.apply(start).length])
                                    .model(residuals::apply, point -> jacobian(residuals, point))
                                    .maxIterations(MAX_ITERATIONS)
                                    .maxEvaluations(2 * MAX_ITERATIONS)
                                    .build())))
                    .filter(fit -> Double.isFinite(StatUtils.sum(fit.values) + StatUtils.sum(fit.errors)));
        } catch (MathRuntimeException unsettled) {
            return Optional.empty();
        }
    }

    /** This fit with one more parameter, which was held at a value and so has no error. */
    CurveFit withFixed(int index, double value) {
        return new CurveFit(inserted(values, index, value), inserted(errors, index, 0), residualSd, degreesOfFreedom);
    }

    static double[] inserted(double[] values, int index, double value) {
        return IntStream.rangeClosed(0, values.length)
                .mapToDouble(i -> i == index ? value : values[i < index ? i : i - 1])
                .toArray();
    }

    TrajectoryEstimate.Curve describe(String... names) {
        double t = new TDistribution(degreesOfFreedom).inverseCumulativeProbability(0.975);
        Map<String, TrajectoryEstimate.Parameter> parameters = new LinkedHashMap<>();
        for (int i = 0; i < names.length; i++) {
            parameters.put(
                    names[i],
                    new TrajectoryEstimate.Parameter(
                            values[i], errors[i], new Limits(values[i] - t * errors[i], values[i] + t * errors[i])));
        }
        return new TrajectoryEstimate.Curve(parameters, residualSd);
    }

    private static double[][] jacobian(UnaryOperator<double[]> residuals, double[] point) {
        double[][] columns = new double[point.length][];
        for (int i = 0; i < point.length; i++) {
            double[] moved = point.clone();
            moved[i] = point[i] + NUDGE;
            RealVector above = new ArrayRealVector(residuals.apply(moved), false);
            moved[i] = point[i] - NUDGE;
            columns[i] = above.subtract(new ArrayRealVector(residuals.apply(moved), false))
                    .mapDivide(2 * NUDGE)
                    .toArray();
        }
        return new Array2DRowRealMatrix(columns, false).transpose().getData();
    }
}
