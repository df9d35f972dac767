package io.krillstream.recruitment.model.internal.likelihood;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.krillstream.recruitment.model.internal.density.ClassCatch;
import io.krillstream.recruitment.model.internal.density.FinneyFunction;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DeltaLognormalTest {
    private static ClassCatch randomCatch(Random random) {
        int hauls = random.nextInt(3, 40);
        int caught = random.nextInt(2, hauls + 1);
        return new ClassCatch(hauls, caught, random.nextGaussian(), caught * Math.exp(random.nextDouble(-4, 1.5)));
    }

    @Test
    void findsTheMaximumThatAGridSearchDoes() {
        Random random = new Random(1);
        for (int trial = 0; trial < 40; trial++) {
            ClassCatch seen = randomCatch(random);
            double logDensity = Math.log(seen.mean()) + random.nextDouble(-3, 3);
            double grid = gridSearch(seen, logDensity);
            assertThat(new DeltaLognormal(seen).at(logDensity).logLikelihood()).isBetween(grid - 1e-9, grid + 0.1);
        }
    }

    @Test
    void tableFollowsTheExactLikelihood() {
        Random random = new Random(2);
        for (int trial = 0; trial < 200; trial++) {
            ClassCatch seen = randomCatch(random);
            TabulatedLikelihood table = new TabulatedLikelihood(seen);
            double density = seen.mean() * Math.exp(random.nextGaussian() * 3);
            assertThat(table.approximate(density, new double[1], new double[1], 0))
                    .isCloseTo(table.exact(density), within(2e-3));
        }
    }

    @Test
    void slopeIsThatOfTheValuesAlsoFarFromTheEstimate() {
        Random random = new Random(3);
        for (int trial = 0; trial < 2000; trial++) {
            ClassCatch seen = randomCatch(random);
            DeltaLognormal likelihood = new DeltaLognormal(seen);
            double at = Math.log(seen.mean()) + random.nextGaussian() * (trial % 2 == 0 ? 2 : 40);
            double rise = likelihood.at(at + 1e-3).logLikelihood()
                    - likelihood.at(at - 1e-3).logLikelihood();

            assertThat(likelihood.at(at).slope()).isCloseTo(rise / 2e-3, within(1e-3 * seen.caught()));
        }
    }

    private static double gridSearch(ClassCatch seen, double logDensity) {
        int m = seen.caught();
        double best = Double.NEGATIVE_INFINITY;
        for (double logV = -7; logV < 7; logV += 0.01) {
            double v = Math.exp(logV);
            double logG =
                    FinneyFunction.at((m - 1) / 2.0, (m - 1.0) * (m - 1) / (2 * m) * (m / (m - 1.0) * v / 2)).log();
            for (double logP = m == seen.hauls() ? 0 : -1e-4; logP > -7; logP -= Math.min(0.005, 1e-4 - logP / 10)) {
                double miss = seen.meanLog() - (logDensity - logP - logG);
                double empty = m == seen.hauls() ? 0 : (seen.hauls() - m) * Math.log(1 - Math.exp(logP));
                best = Math.max(best, empty + m * logP - m / 2.0 * logV - (seen.squares() + m * miss * miss) / (2 * v));
            }
        }
        return best;
    }
}
