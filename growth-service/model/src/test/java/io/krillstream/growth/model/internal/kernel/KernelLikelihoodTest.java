package io.krillstream.growth.model.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.krillstream.survey.LengthClasses;
import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.junit.jupiter.api.Test;

class KernelLikelihoodTest {
    private static final LengthClasses CLASSES = new LengthClasses(20, 49, 1);

    @Test
    void valueGradientAndCurvatureFollowThePlainFormula() {
        Random random = new Random(1);
        for (int trial = 0; trial < 30; trial++) {
            double[] first = random.ints(30, -3, 9)
                    .mapToDouble(count -> Math.max(0, count))
                    .toArray();
            double[] second = random.ints(30, -3, 9)
                    .mapToDouble(count -> Math.max(0, count))
                    .toArray();
            double[] point = {
                random.nextDouble(-3, 5),
                random.nextDouble(0.7, 1.3),
                random.nextDouble(0.6, 4),
                random.nextDouble(0, 3)
            };
            double[] gradient = new double[4];
            KernelLikelihood likelihood = new KernelLikelihood(
                    new SamplePair(LengthSample.of(first, CLASSES), LengthSample.of(second, CLASSES)));
            double value = likelihood.evaluate(point, gradient);
            double[][] curvature = likelihood.curvature();

            assertThat(value).isCloseTo(plain(first, second, point), within(1e-8));
            for (int i = 0; i < 4; i++) {
                double[] above = point.clone();
                double[] below = point.clone();
                above[i] += 1e-6;
                below[i] -= 1e-6;
                assertThat(gradient[i])
                        .isCloseTo((plain(first, second, above) - plain(first, second, below)) / 2e-6, within(1e-4));
                double[] slopesAbove = new double[4];
                double[] slopesBelow = new double[4];
                likelihood.evaluate(above, slopesAbove);
                likelihood.evaluate(below, slopesBelow);
                for (int j = 0; j < 4; j++) {
                    assertThat(curvature[i][j])
                            .isCloseTo(
                                    (slopesAbove[j] - slopesBelow[j]) / 2e-6,
                                    within(1e-4 + 1e-6 * Math.abs(curvature[i][j])));
                }
            }
        }
    }

    private static double plain(double[] first, double[] second, double[] point) {
        double alpha = KernelParameters.alpha(point);
        double beta = point[1];
        return -direction(first, second, x -> alpha + beta * x, beta * beta * point[2] + point[3])
                - direction(second, first, y -> (y - alpha) / beta, (point[2] + point[3]) / (beta * beta));
    }

    private static double direction(double[] from, double[] to, DoubleUnaryOperator mean, double variance) {
        double sum = 0;
        for (int j = 0; j < to.length; j++) {
            double density = 0;
            for (int i = 0; i < from.length; i++) {
                density += from[i]
                        * new NormalDistribution(mean.applyAsDouble(CLASSES.midpointMm(i)), Math.sqrt(variance))
                                .density(CLASSES.midpointMm(j));
            }
            sum += to[j] == 0
                    ? 0
                    : to[j] * Math.log(density / Arrays.stream(from).sum());
        }
        return sum;
    }
}
