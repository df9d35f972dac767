package io.krillstream.growth.model.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.krillstream.survey.LengthClasses;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class JointLikelihoodTest {
    @Test
    void jointGradientIsTheSlopeOfTheLikelihood() {
        Random random = new Random(1);
        Supplier<LengthSample> sample =
                () -> LengthSample.of(random.ints(20, 1, 9).asDoubleStream().toArray(), new LengthClasses(20, 39, 1));
        JointLikelihood likelihood = new JointLikelihood(List.of(
                new GrowthInterval(new SamplePair(sample.get(), sample.get()), 0.6, -1, new Survival(27, 2, 0.5, 0, 0)),
                new GrowthInterval(
                        new SamplePair(sample.get(), sample.get()), 1.7, 0.5, new Survival(31, 2, 0, 0, 0))));
        for (double beta : new double[] {0.9, 1}) {
            double[] point = {1.5, beta, 1.2, 0.7, 0.4, -1, 2};
            double[] gradient = new double[7];
            likelihood.evaluate(point, gradient);
            for (int i = 0; i < 7; i++) {
                double[] moved = point.clone();
                moved[i] += 1e-6;
                double above = likelihood.evaluate(moved, new double[7]);
                moved[i] -= 2e-6;
                assertThat(gradient[i])
                        .isCloseTo((above - likelihood.evaluate(moved, new double[7])) / 2e-6, within(1e-4));
            }
        }
    }
}
