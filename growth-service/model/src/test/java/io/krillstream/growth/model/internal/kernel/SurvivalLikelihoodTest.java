package io.krillstream.growth.model.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.krillstream.survey.LengthClasses;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.junit.jupiter.api.Test;

class SurvivalLikelihoodTest {
    private static final LengthClasses CLASSES = new LengthClasses(20, 49, 1);

    @Test
    void valueAndGradientFollowThePlainFormula() {
        Random random = new Random(1);
        for (int trial = 0; trial < 10; trial++) {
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
                random.nextDouble(0, 3),
                trial == 0 ? 0 : random.nextDouble(-4, 4)
            };
            double[] gradient = new double[5];

            double value = new SurvivalLikelihood(
                            new SamplePair(LengthSample.of(first, CLASSES), LengthSample.of(second, CLASSES)),
                            new Survival(31, 2, 0, 0, 0))
                    .evaluate(point, gradient);

            assertThat(value).isCloseTo(plain(first, second, point), within(1e-8));
            for (int i = 0; i < 5; i++) {
                double[] above = point.clone();
                double[] below = point.clone();
                above[i] += 1e-6;
                below[i] -= 1e-6;
                assertThat(gradient[i])
                        .isCloseTo((plain(first, second, above) - plain(first, second, below)) / 2e-6, within(1e-4));
            }
        }
    }

    private static double plain(double[] first, double[] second, double[] point) {
        double alpha = KernelParameters.alpha(point);
        double beta = point[1];
        DoubleUnaryOperator weight = x -> 1 + Math.expm1(point[4]) / (1 + Math.exp(2 * (x - 31)));
        double forward = direction(first, weight, second, x -> alpha + beta * x, beta * beta * point[2] + point[3]);
        double backward = direction(
                second,
                y -> 1 / weight.applyAsDouble((y - alpha) / beta),
                first,
                y -> (y - alpha) / beta,
                (point[2] + point[3]) / (beta * beta));
        return -forward - backward;
    }

    private static double direction(
            double[] from, DoubleUnaryOperator weight, double[] to, DoubleUnaryOperator mean, double variance) {
        double sum = 0;
        for (int j = 0; j < to.length; j++) {
            double density = 0;
            double total = 0;
            for (int i = 0; i < from.length; i++) {
                double weighted = from[i] * weight.applyAsDouble(CLASSES.midpointMm(i));
                density += weighted
                        * new NormalDistribution(mean.applyAsDouble(CLASSES.midpointMm(i)), Math.sqrt(variance))
                                .density(CLASSES.midpointMm(j));
                total += weighted;
            }
            sum += to[j] == 0 ? 0 : to[j] * Math.log(density / total);
        }
        return sum;
    }
}
