package io.krillstream.growth.model.trajectory;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.FDistribution;
import org.hipparchus.stat.StatUtils;

/** Curves through the lengths after each moult. Ages are in years from 1 December. */
final class GrowthCurves {
    private static final double SPRING = 0.8329;
    private static final double AUTUMN = 0.4137;
    private static final double HALF_SEASON = (1 + AUTUMN - SPRING) / 2;
    private static final FDistribution F = new FDistribution(50, 50);
    private static final double[] ROSENBERG = {60, 0.45};
    private static final double ROSENBERG_SEASON = 0.25;
    private static final double OCTOBER_TO_DECEMBER = 61.0 / Season.DAYS;

    private interface Form {
        double lengthMm(double[] parameters, double age);
    }

    private final double startMm;
    private final double[] ages;
    private final double[] lengthsMm;
    private final Optional<CurveFit> seasonal;
    private final Optional<CurveFit> punctuated;
    private final Optional<CurveFit> rosenberg;
    private final Optional<CurveFit> grym;

    GrowthCurves(double startMm, List<Integer> days, double[] lengthsMm) {
        this.startMm = startMm;
        this.ages = days.stream().mapToDouble(Season::age).toArray();
        this.lengthsMm = lengthsMm.clone();
        double longest = StatUtils.max(lengthsMm);
        // A krill that starts full grown has no such curve, and a search then ends somewhere without meaning.
        Predicate<CurveFit> grows =
                fit -> fit.values()[0] > startMm && fit.values()[0] < 2 * longest && fit.values()[1] > 0;
        this.seasonal = fit(GrowthCurves::seasonal, longest, 0.6, 0.3, 2, 0.1).filter(grows);
        this.punctuated = fit(this::punctuated, 1.2);
        this.rosenberg = fit(GrowthCurves::rosenberg, longest, 0.45).filter(grows);
        // The ends of the season put corners in the sum of squares, hence the starts.
        this.grym = DoubleStream.of(0.02, 0.08, 0.14)
                .boxed()
                .flatMap(f0 -> DoubleStream.of(0.27, 0.35, 0.43)
                        .boxed()
                        .flatMap(f1 -> fit(GrowthCurves::grym, longest, 0.5, 0.3, f0, f1).stream()))
                .filter(grows.and(
                        fit -> fit.values()[3] >= 0 && fit.values()[3] < fit.values()[4] && fit.values()[4] <= 1))
                .min(Comparator.comparingDouble(CurveFit::residualSd));
    }

    TrajectoryEstimate.Curves describe() {
        return new TrajectoryEstimate.Curves(
                seasonal.map(fit -> fit.describe("lInfinityMm", "kappa", "t0", "theta0", "theta1"))
                        .orElse(null),
                punctuated.map(fit -> fit.describe("beta")).orElse(null),
                IntStream.rangeClosed(1, (int) ages[ages.length - 1])
                        .mapToObj(this::plateau)
                        .toList(),
                rosenberg.map(fit -> fit.describe("lInfinityMm", "kappa")).orElse(null),
                grym.map(fit -> fit.describe("Linf", "K", "t0", "f0", "f1")).orElse(null));
    }

    TrajectoryEstimate.AtAge at(int day) {
        double age = Season.age(day);
        return new TrajectoryEstimate.AtAge(
                day,
                age,
                Season.date(day).getMonthValue(),
                step(age),
                seasonal.map(fit -> seasonal(fit.values(), age)).orElse(null),
                punctuated.map(fit -> punctuated(fit.values(), age)).orElse(null),
                grym.map(fit -> grym(fit.values(), age)).orElse(null),
                rosenberg(ROSENBERG, age),
                plain(ROSENBERG, age));
    }

    private Optional<CurveFit> fit(Form form, double... start) {
        return CurveFit.of(
                parameters -> IntStream.range(0, ages.length)
                        .mapToDouble(i -> form.lengthMm(parameters, ages[i]) - lengthsMm[i])
                        .toArray(),
                start);
    }

    private double step(double age) {
        int moults = (int) Arrays.stream(ages).filter(moult -> moult <= age).count();
        return moults == 0 ? startMm : lengthsMm[moults - 1];
    }

    /** The length at the end of a krill's n-th winter, or for the first, at the start. */
    private double plateau(int winter) {
        return winter <= 1 ? startMm : step(winter + SPRING);
    }

    private double punctuated(double[] beta, double age) {
        int winter = (int) Math.floor(age - SPRING);
        double since = age - winter - SPRING;
        double grown = since > 2 * HALF_SEASON ? 1 : F.cumulativeProbability(beta[0] * since / HALF_SEASON);
        return plateau(winter) + grown * (plateau(winter + 1) - plateau(winter));
    }

    private static double seasonal(double[] p, double age) {
        return plain(p, age - p[2] + p[3] / (2 * Math.PI) * Math.sin(2 * Math.PI * (age - p[4])));
    }

    private static double rosenberg(double[] p, double age) {
        return plain(p, seasonsGrown(age, ROSENBERG_SEASON));
    }

    /** Grym's year starts on 1 October. */
    private static double grym(double[] p, double age) {
        return plain(p, Math.max(0, seasonsGrown(age + OCTOBER_TO_DECEMBER - p[3], p[4] - p[3])) - p[2]);
    }

    private static double seasonsGrown(double years, double season) {
        return Math.floor(years) + Math.min(1, (years - Math.floor(years)) / season);
    }

    private static double plain(double[] p, double age) {
        return -p[0] * Math.expm1(-p[1] * age);
    }
}
