package io.krillstream.statistics;

import io.krillstream.statistics.internal.Parallel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.hipparchus.stat.StatUtils;

/**
 * Runs replicates whose random streams depend only on the seed and the replicate's number, so that the number of
 * threads changes nothing.
 */
public record Bootstrap(long seed, int threads) {

    public Bootstrap {
        if (threads < 1) {
            throw new IllegalArgumentException("threads must be at least 1, not " + threads);
        }
    }

    /** The random stream with this number. */
    public RandomGenerator stream(int number) {
        // Seeds are scrambled first, or seed 2 would repeat the streams of seed 1, one number on.
        return new SplittableRandom(new SplittableRandom(new SplittableRandom(seed).nextLong() + number).nextLong());
    }

    /** Runs {@code count} replicates. One that gives no value has failed, and is counted. */
    public <T> Replicates<T> run(int count, Function<RandomGenerator, Optional<T>> replicate) {
        List<T> values = new ArrayList<>(count);
        for (Optional<T> value : Parallel.map(count, threads, number -> replicate.apply(stream(number)))) {
            value.ifPresent(values::add);
        }
        return new Replicates<>(values, count - values.size());
    }

    /** The weights of the original sample, in which each of {@code n} sampling units counts once. */
    public static double[] eachOnce(int n) {
        return DoubleStream.generate(() -> 1).limit(n).toArray();
    }

    /** How often each of {@code n} sampling units is taken in {@code n} draws with replacement. */
    public static double[] draw(int n, RandomGenerator random) {
        double[] times = new double[n];
        for (int i = 0; i < n; i++) {
            times[random.nextInt(n)]++;
        }
        return times;
    }

    /** Weights for the Bayesian bootstrap (Rubin 1981): uniform on the simplex, and scaled to add up to {@code n}. */
    public static double[] dirichlet(int n, RandomGenerator random) {
        double[] weights = new double[n];
        Arrays.setAll(weights, i -> -Math.log(1 - random.nextDouble()));
        double scale = n / StatUtils.sum(weights);
        Arrays.setAll(weights, i -> weights[i] * scale);
        return weights;
    }
}
