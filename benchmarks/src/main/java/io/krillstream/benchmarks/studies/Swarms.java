package io.krillstream.benchmarks.studies;

import io.krillstream.survey.Haul;
import io.krillstream.survey.Measurement;
import io.krillstream.survey.TrawlType;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.jspecify.annotations.Nullable;

/**
 * A simulated population that lives in swarms. Density is lognormal among hauls, each haul has its own mix of ages,
 * and each haul's lengths share a shift. All of these average out, so the population's own figures are the truth.
 *
 * @param shares of each age group, recruits first
 * @param meanCatch of the hauls that are not empty
 */
public record Swarms(List<Double> shares, List<Double> meansMm, double meanCatch) {
    static final String NAME = "SIMULATED";
    private static final List<Double> MEANS_MM = List.of(24.0, 35.0, 44.0, 50.0, 54.0);
    private static final List<Double> OLDER_SHARES = List.of(0.4, 0.3, 0.2, 0.1);
    private static final double L_INFINITY_MM = 60;
    private static final double CV_WITHIN_HAULS = 0.06;
    private static final double CV_AMONG_HAULS = 0.03;
    private static final double EMPTY_SHARE = 0.2;
    private static final double MEAN_CATCH = 600;
    private static final double LOG_SD_OF_DENSITY = 1.2;
    private static final double LOG_SD_OF_AGE_MIX = 0.7;
    private static final int MAX_MEASURED = 150;

    /** A haul's krill, before they are recorded. */
    record Catch(long caught, List<Double> lengthsMm) {
        /** The lengths as {@code growth} changes them, read to the millimetre. */
        List<Measurement> measured(DoubleUnaryOperator growth) {
            return lengthsMm.stream()
                    .map(lengthMm -> Measurement.of(Math.rint(growth.applyAsDouble(lengthMm)), 1))
                    .toList();
        }

        Haul haul(
                String stratum, @Nullable String leg, String name, @Nullable LocalDate date, List<Measurement> krill) {
            return new Haul(NAME, stratum, leg, name, date, null, 4000.0, (double) caught, TrawlType.ROUTINE, krill);
        }
    }

    static Swarms withRecruitment(double proportion) {
        return new Swarms(
                Stream.concat(Stream.of(proportion), OLDER_SHARES.stream().map(share -> share * (1 - proportion)))
                        .toList(),
                MEANS_MM,
                MEAN_CATCH);
    }

    /** The same krill, earlier or later in the season: every age is as far along one growth curve. */
    Swarms withRecruitsAt(double lengthMm) {
        double left = (L_INFINITY_MM - lengthMm) / (L_INFINITY_MM - meansMm.get(0));
        return new Swarms(
                shares,
                meansMm.stream()
                        .map(meanMm -> L_INFINITY_MM - (L_INFINITY_MM - meanMm) * left)
                        .toList(),
                meanCatch);
    }

    Swarms withMeanCatch(double krill) {
        return new Swarms(shares, meansMm, krill);
    }

    /** The share of krill that are of this age or older. */
    double shareFrom(int age) {
        return shares.stream().skip(age - 1).mapToDouble(Double::doubleValue).sum();
    }

    double shareBelow(double lengthMm) {
        double cv = Math.hypot(CV_WITHIN_HAULS, CV_AMONG_HAULS);
        return IntStream.range(0, shares.size())
                .mapToDouble(group -> shares.get(group)
                        * new NormalDistribution(meansMm.get(group), cv * meansMm.get(group))
                                .cumulativeProbability(lengthMm))
                .sum();
    }

    Catch draw(RandomGenerator random) {
        if (random.nextDouble() < EMPTY_SHARE) {
            return new Catch(0, List.of());
        }
        double level = meanCatch * aboutOne(LOG_SD_OF_DENSITY, random);
        double[] byAge = shares.stream()
                .mapToDouble(share -> level * share * aboutOne(LOG_SD_OF_AGE_MIX, random))
                .toArray();
        double total = Arrays.stream(byAge).sum();
        double shift = random.nextGaussian(0, CV_AMONG_HAULS);
        List<Double> lengths = new ArrayList<>();
        while (lengths.size() < Math.min(Math.round(total), MAX_MEASURED)) {
            double left = random.nextDouble() * total;
            int group = 0;
            while (group < byAge.length - 1 && left >= byAge[group]) {
                left -= byAge[group++];
            }
            lengths.add(meansMm.get(group) * random.nextGaussian(1 + shift, CV_WITHIN_HAULS));
        }
        return new Catch(Math.round(total), lengths);
    }

    /** Hauls of one leg, with no date. */
    List<Haul> hauls(int count, String leg, DoubleUnaryOperator growth, RandomGenerator random) {
        List<Haul> hauls = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Catch drawn = draw(random);
            hauls.add(drawn.haul(NAME, leg, "H" + i, null, drawn.measured(growth)));
        }
        return hauls;
    }

    /** Hauls of one stratum and day, with no leg. Their names start from a number. */
    List<Haul> hauls(int from, int count, String stratum, LocalDate date, RandomGenerator random) {
        List<Haul> hauls = new ArrayList<>();
        for (int i = from; i < from + count; i++) {
            Catch drawn = draw(random);
            hauls.add(drawn.haul(stratum, null, stratum + i, date, drawn.measured(DoubleUnaryOperator.identity())));
        }
        return hauls;
    }

    /** A lognormal number whose mean is 1. */
    public static double aboutOne(double logSd, RandomGenerator random) {
        return Math.exp(random.nextGaussian(-logSd * logSd / 2, logSd));
    }
}
