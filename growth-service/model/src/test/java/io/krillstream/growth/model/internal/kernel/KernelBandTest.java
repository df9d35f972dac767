package io.krillstream.growth.model.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.krillstream.survey.LengthClasses;
import java.util.Random;
import org.hipparchus.stat.StatUtils;
import org.junit.jupiter.api.Test;

class KernelBandTest {
    @Test
    void followsThePlainSumsAcrossGapsAndBeyondTheEnds() {
        Random random = new Random(1);
        LengthClasses classes = new LengthClasses(10, 65, 1);
        for (int trial = 0; trial < 2000; trial++) {
            double empty = random.nextDouble(0.9);
            double[] counts = random.doubles(classes.size())
                    .map(u -> u < empty ? 0 : Math.ceil(Math.exp(8 * random.nextDouble())))
                    .toArray();
            double slope = random.nextDouble(0.3, 2);
            double variance = slope * slope * Math.exp(random.nextDouble(Math.log(0.01), Math.log(200)));
            double target = slope * random.nextDouble(0, 75);
            double[] sums = new double[3];
            for (int i = 0; i < counts.length; i++) {
                double residual = target - slope * classes.midpointMm(i);
                for (int power = 0; power < 3; power++) {
                    sums[power] += counts[i]
                            / StatUtils.sum(counts)
                            * Math.exp(-residual * residual / (2 * variance))
                            * Math.pow(residual, power);
                }
            }
            KernelBand band = new KernelBand(LengthSample.of(counts, classes), slope, variance);

            band.shareOut(target, 1, new double[counts.length]);

            if (sums[0] > 1e-280) {
                assertThat(Math.log(band.mass)).isCloseTo(Math.log(sums[0]), within(1e-9));
                assertThat(band.meanResidual).isCloseTo(sums[1] / sums[0], within(1e-8 * Math.sqrt(variance)));
                assertThat(band.meanSquare).isCloseTo(sums[2] / sums[0], within(1e-7 * variance));
            } else {
                assertThat(Math.log(band.mass)).isBetween(Math.log(1e-301), Math.log(1e-279));
            }
        }
    }
}
