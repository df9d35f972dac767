package io.krillstream.statistics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class QuantilesTest {
    @Test
    void areThoseOfTheSortedSampleWhateverItsTiesAndOrder() {
        Random random = new Random(1);
        for (int trial = 0; trial < 500; trial++) {
            int values = 1 << random.nextInt(12);
            double[] sample = random.ints(random.nextInt(2, 3000), 0, values)
                    .mapToDouble(value -> (value - values / 2) * -0.37)
                    .toArray();
            double[] sorted = Arrays.stream(sample).sorted().toArray();
            double[] probabilities = {0, random.nextDouble(), 0.5, random.nextDouble(), 1};

            double[] found = Quantiles.of(trial % 5 == 0 ? sorted.clone() : sample, probabilities);

            for (int i = 0; i < found.length; i++) {
                double place = probabilities[i] * (sorted.length - 1);
                int below = Math.min((int) place, sorted.length - 2);
                assertThat(found[i]).isEqualTo(sorted[below] + (place - below) * (sorted[below + 1] - sorted[below]));
            }
        }
    }

    @Test
    void oneValueThatIsNoNumberSpoilsThemButAnInfiniteOneDoesNot() {
        double[] sample = IntStream.range(0, 101).asDoubleStream().toArray();
        sample[0] = Double.POSITIVE_INFINITY;
        assertThat(Quantiles.of(sample, 0.5)).containsExactly(51);
        sample[0] = Double.NaN;
        assertThat(Quantiles.of(sample, 0.5)[0]).isNaN();
    }
}
