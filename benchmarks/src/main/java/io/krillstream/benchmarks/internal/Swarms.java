package io.krillstream.benchmarks.internal;

import io.krillstream.survey.Haul;
import io.krillstream.survey.Measurement;
import io.krillstream.survey.TrawlType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A simulated population that lives in swarms. Density is lognormal among hauls, each haul has its own mix of ages,
 * and each haul's lengths share a shift. All of these average out, so the population's own figures are the truth.
 *
 * @param shares of each age group, recruits first
 */
record Swarms(List<Double> shares) {
    static final String NAME = "SIMULATED";
    private static final List<Double> MEANS_MM = List.of(24.0, 35.0, 44.0, 50.0, 54.0);
    private static final List<Double> OLDER_SHARES = List.of(0.4, 0.3, 0.2, 0.1);
    private static final double CV_WITHIN_HAULS = 0.06;
    private static final double CV_AMONG_HAULS = 0.03;
    private static final double EMPTY_SHARE = 0.2;
    private static final double MEAN_CATCH = 600;
    private static final double LOG_SD_OF_DENSITY = 1.2;
    private static final double LOG_SD_OF_AGE_MIX = 0.7;
    private static final int MOST_MEASURED = 150;

    /** A haul's krill, before they are recorded. */
    record Catch(long caught, List<Double> lengthsMm) {}

    static Swarms withRecruitment(double proportion) {
        return new Swarms(Stream.concat(
                        Stream.of(proportion), OLDER_SHARES.stream().map(share -> share * (1 - proportion)))
                .toList());
    }

    Catch draw(RandomGenerator random) {
        if (random.nextDouble() < EMPTY_SHARE) {
            return new Catch(0, List.of());
        }
        double level = MEAN_CATCH * aboutOne(LOG_SD_OF_DENSITY, random);
        double[] byAge = shares.stream()
                .mapToDouble(share -> level * share * aboutOne(LOG_SD_OF_AGE_MIX, random))
                .toArray();
        double total = Arrays.stream(byAge).sum();
        double shift = random.nextGaussian(0, CV_AMONG_HAULS);
        List<Double> lengths = new ArrayList<>();
        while (lengths.size() < Math.min(Math.round(total), MOST_MEASURED)) {
            double left = random.nextDouble() * total;
            int group = 0;
            while (group < byAge.length - 1 && left >= byAge[group]) {
                left -= byAge[group++];
            }
            lengths.add(MEANS_MM.get(group) * random.nextGaussian(1 + shift, CV_WITHIN_HAULS));
        }
        return new Catch(Math.round(total), lengths);
    }

    /** Hauls whose lengths are changed by {@code growth}, then read to the millimetre. */
    List<Haul> hauls(int count, @Nullable String leg, DoubleUnaryOperator growth, RandomGenerator random) {
        return IntStream.range(0, count)
                .mapToObj(i -> {
                    Catch drawn = draw(random);
                    return haul(
                            leg,
                            i,
                            drawn.caught(),
                            drawn.lengthsMm().stream()
                                    .map(lengthMm -> Measurement.of(Math.rint(growth.applyAsDouble(lengthMm)), 1))
                                    .toList());
                })
                .toList();
    }

    static Haul haul(@Nullable String leg, int number, long caught, List<Measurement> krill) {
        return new Haul(NAME, NAME, leg, "H" + number, null, null, 4000.0, (double) caught, TrawlType.ROUTINE, krill);
    }

    static double aboutOne(double logSd, RandomGenerator random) {
        return Math.exp(random.nextGaussian(-logSd * logSd / 2, logSd));
    }
}
