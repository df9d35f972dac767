package io.krillstream.growth.model.trajectory.internal.curves;

import io.krillstream.growth.model.trajectory.TrajectoryEstimate;
import io.krillstream.growth.model.trajectory.internal.calendar.Season;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.FDistribution;
import org.hipparchus.stat.StatUtils;

/** Curves through the lengths after each moult. Ages are in years from 1 December. */
public final class GrowthCurves {
    private static final double SPRING = 0.8329;
    private static final double AUTUMN = 0.4137;
    private static final double HALF_SEASON = (1 + AUTUMN - SPRING) / 2;
    private static final FDistribution F = new FDistribution(50, 50);
    private static final double[] ROSENBERG = {60, 0.45};
    private static final double ROSENBERG_SEASON = 0.25;
    private static final double LATEST_GRYM_T0 = 0.95;
    private static final double OCTOBER_TO_DECEMBER = 61.0 / Season.DAYS;

    // Where each parameter stands. Every von Bertalanffy form starts with L∞ and κ, and then t0 if it has one.
    private static final int L_INFINITY = 0;
    private static final int KAPPA = 1;
    private static final int T0 = 2;
    // The seasonal form's θ0 and θ1.
    private static final int AMPLITUDE = 3;
    private static final int PHASE = 4;
    // Grym's f0 and f1, as fractions of its year.
    private static final int SEASON_START = 3;
    private static final int SEASON_END = 4;

    // The punctuated F curve has only its scale, β.
    private static final int SCALE = 0;

    // Where the searches start. L∞ starts at the longest length.
    private static final double START_KAPPA = 0.6;
    private static final double START_T0 = 0.3;
    private static final double START_AMPLITUDE = 2;
    private static final double START_PHASE = 0.1;
    private static final double START_SCALE = 1.2;
    private static final double START_GRYM_KAPPA = 0.5;
    private static final List<Double> START_SEASON_STARTS = List.of(0.02, 0.08, 0.14);
    private static final List<Double> START_SEASON_ENDS = List.of(0.27, 0.35, 0.43);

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

    public GrowthCurves(double startMm, List<Integer> days, double[] lengthsMm) {
        this.startMm = startMm;
        this.ages = days.stream().mapToDouble(Season::age).toArray();
        this.lengthsMm = lengthsMm.clone();
        double longest = StatUtils.max(lengthsMm);
        // A krill that starts full grown has no such curve, and a search then ends somewhere without meaning.
        Predicate<CurveFit> grows = fit ->
                fit.values()[L_INFINITY] > startMm && fit.values()[L_INFINITY] < 2 * longest && fit.values()[KAPPA] > 0;
        this.seasonal = fit(GrowthCurves::seasonal, longest, START_KAPPA, START_T0, START_AMPLITUDE, START_PHASE)
                .filter(grows);
        this.punctuated = fit(this::punctuated, START_SCALE);
        this.rosenberg = fit(GrowthCurves::rosenberg, longest, ROSENBERG[KAPPA]).filter(grows);
        // The ends of the season put corners in the sum of squares, hence the starts.
        this.grym = START_SEASON_STARTS.stream()
                .flatMap(f0 -> START_SEASON_ENDS.stream().flatMap(f1 -> fitGrym(longest, f0, f1).stream()))
                .filter(grows.and(GrowthCurves::hasSeasonWithinYear))
                .min(Comparator.comparingDouble(CurveFit::residualSd));
    }

    public TrajectoryEstimate.Curves describe() {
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

    public TrajectoryEstimate.AtAge at(int day) {
        double age = Season.age(day);
        return new TrajectoryEstimate.AtAge(
                day,
                age,
                Season.date(day).getMonthValue(),
                stepLengthMm(age),
                seasonal.map(fit -> seasonal(fit.values(), age)).orElse(null),
                punctuated.map(fit -> punctuated(fit.values(), age)).orElse(null),
                grym.map(fit -> grym(fit.values(), age)).orElse(null),
                rosenberg(ROSENBERG, age),
                vonBertalanffy(ROSENBERG, age));
    }

    /** Grym uses the curve from age 1, before the trajectory starts. Bounding t0 keeps that length positive. */
    private Optional<CurveFit> fitGrym(double longestMm, double f0, double f1) {
        return fit(GrowthCurves::grym, longestMm, START_GRYM_KAPPA, START_T0, f0, f1)
                .flatMap(free -> free.values()[T0] <= LATEST_GRYM_T0
                        ? Optional.of(free)
                        : fit(
                                        (rest, age) -> grym(CurveFit.inserted(rest, T0, LATEST_GRYM_T0), age),
                                        longestMm,
                                        START_GRYM_KAPPA,
                                        f0,
                                        f1)
                                .map(held -> held.withFixed(T0, LATEST_GRYM_T0)));
    }

    private Optional<CurveFit> fit(Form form, double... start) {
        return CurveFit.of(
                parameters -> IntStream.range(0, ages.length)
                        .mapToDouble(i -> form.lengthMm(parameters, ages[i]) - lengthsMm[i])
                        .toArray(),
                start);
    }

    private double stepLengthMm(double age) {
        int moults = (int) Arrays.stream(ages).filter(moult -> moult <= age).count();
        return moults == 0 ? startMm : lengthsMm[moults - 1];
    }

    /** The length at the end of a krill's n-th winter, or for the first, at the start. */
    private double plateau(int winter) {
        return winter <= 1 ? startMm : stepLengthMm(winter + SPRING);
    }

    private double punctuated(double[] parameters, double age) {
        int winter = (int) Math.floor(age - SPRING);
        double since = age - winter - SPRING;
        double grown = since > 2 * HALF_SEASON ? 1 : F.cumulativeProbability(parameters[SCALE] * since / HALF_SEASON);
        return plateau(winter) + grown * (plateau(winter + 1) - plateau(winter));
    }

    private static double seasonal(double[] parameters, double age) {
        double oscillation = parameters[AMPLITUDE] / (2 * Math.PI) * Math.sin(2 * Math.PI * (age - parameters[PHASE]));
        return vonBertalanffy(parameters, age - parameters[T0] + oscillation);
    }

    private static double rosenberg(double[] parameters, double age) {
        return vonBertalanffy(parameters, seasonsGrown(age, ROSENBERG_SEASON));
    }

    /** Grym's year starts on 1 October. */
    private static double grym(double[] parameters, double age) {
        double sinceFirstSeason = age + OCTOBER_TO_DECEMBER - parameters[SEASON_START];
        double season = parameters[SEASON_END] - parameters[SEASON_START];
        return vonBertalanffy(parameters, Math.max(0, seasonsGrown(sinceFirstSeason, season)) - parameters[T0]);
    }

    private static boolean hasSeasonWithinYear(CurveFit grym) {
        double start = grym.values()[SEASON_START];
        double end = grym.values()[SEASON_END];
        return start >= 0 && start < end && end <= 1;
    }

    private static double seasonsGrown(double years, double season) {
        return Math.floor(years) + Math.min(1, (years - Math.floor(years)) / season);
    }

    private static double vonBertalanffy(double[] parameters, double age) {
        return -parameters[L_INFINITY] * Math.expm1(-parameters[KAPPA] * age);
    }
}
