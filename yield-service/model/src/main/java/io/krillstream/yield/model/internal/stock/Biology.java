package io.krillstream.yield.model.internal.stock;

import io.krillstream.yield.model.Assumptions;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.util.MathArrays;

/**
 * One run's year. A class's catch over F, and its spawning biomass, are each {@code Σ w·exp(−F·Φ)} over the points,
 * where Φ is its exposure to fishing so far. Those sums are kept as power series in F, so a projection has no loop over
 * days.
 */
public final class Biology {

    private static final int MAX_STEPS = 60;

    /** What one year came to. */
    public record Year(double fishingMortality, double caught, double spawningBiomass) {}

    private final double fMax;
    private final int classes;
    private final int terms;
    private final double survival;

    /** By class, and within it by power of F. */
    private final double[] catchSeries;

    private final double[] spawningSeries;
    private final double[] surveyed;
    private final double[] exposures;

    public Biology(Calendar calendar, double mortality, double maturityMm, double selectivityMm) {
        this.fMax = calendar.model.fMax();
        this.classes = calendar.model.classes();
        this.terms = calendar.terms;
        this.survival = Math.exp(-mortality);
        this.catchSeries = new double[classes * terms];
        this.spawningSeries = new double[classes * terms];
        this.surveyed = new double[classes];
        this.exposures = new double[classes];
        double daily = Math.exp(-mortality / Assumptions.LAST_POINT);
        double[] exposure = new double[Calendar.POINTS];
        double[] caught = new double[Calendar.POINTS];
        double[] spawning = new double[Calendar.POINTS];
        for (int j = 0; j < classes; j++) {
            double alive = 1;
            double before = 0;
            for (int point = 0; point < Calendar.POINTS; point++) {
                double lengthMm = calendar.lengthsMm[j][point];
                double mass = alive * calendar.masses[j][point];
                double fished = calendar.effort[point] * ramp(lengthMm, selectivityMm, calendar.model.selectivity());
                exposure[point] =
                        point == 0 ? 0 : exposure[point - 1] + (before + fished) / (2 * Assumptions.LAST_POINT);
                caught[point] = calendar.ofYear[point] * fished * mass;
                spawning[point] =
                        calendar.ofSpawning[point] * ramp(lengthMm, maturityMm, calendar.model.maturity()) * mass;
                surveyed[j] += calendar.ofSurvey[point] * mass;
                before = fished;
                alive *= daily;
            }
            exposures[j] = exposure[Assumptions.LAST_POINT];
            expand(caught, exposure, calendar.model.fishingPoints(), catchSeries, j * terms);
            expand(spawning, exposure, calendar.model.spawningPoints(), spawningSeries, j * terms);
        }
    }

    /** The biomass of all classes over the survey's points, with no fishing. */
    public double surveyBiomass(double[] numbers) {
        return MathArrays.linearCombination(numbers, surveyed);
    }

    /** The numbers at the start of a year, from each class's recruits and no fishing. */
    public double[] structure(double[] recruits) {
        return IntStream.range(0, classes)
                .mapToDouble(j -> recruits[j] * Math.pow(survival, j))
                .toArray();
    }

    /** The spawning biomass that one recruit gives at each class, with no fishing. */
    public double[] spawningPerRecruit() {
        return structure(IntStream.range(0, classes)
                .mapToDouble(j -> spawningSeries[j * terms])
                .toArray());
    }

    /**
     * Takes a catch, or as much as Fmax can, and leaves in {@code numbers} what each class has at the year's end.
     *
     * @param series room for the sum of the classes' series, from {@link #room}
     */
    public Year fish(double[] numbers, double wanted, double[] series) {
        double f = 0;
        double caught = 0;
        if (wanted > 0) {
            sum(catchSeries, numbers, series);
            f = fMax * at(series, fMax) <= wanted ? fMax : solve(series, wanted);
            caught = f * at(series, f);
        }
        sum(spawningSeries, numbers, series);
        double left = survival;
        for (int j = 0; j < classes; j++) {
            left = j > 0 && exposures[j] == exposures[j - 1] ? left : survival * Math.exp(-f * exposures[j]);
            numbers[j] *= left;
        }
        return new Year(f, caught, at(series, f));
    }

    public double[] room() {
        return new double[terms];
    }

    /** The catch is concave in F, so Newton's steps from 0 rise to the root and never pass it. */
    private static double solve(double[] series, double wanted) {
        double f = wanted / series[0];
        for (int step = 0; step < MAX_STEPS; step++) {
            double value = 0;
            double slope = 0;
            for (int k = series.length - 1; k >= 0; k--) {
                slope = slope * f + value;
                value = value * f + series[k];
            }
            double change = (wanted - f * value) / (value + f * slope);
            f += change;
            if (change < 1e-6 * f) {
                break;
            }
        }
        return f;
    }

    /** Most of the model's time goes here. Three sums run together, so that their additions can overlap. */
    private void sum(double[] byClass, double[] numbers, double[] series) {
        for (int k = 0; k < terms; k += 3) {
            double first = 0;
            double second = 0;
            double third = 0;
            int at = k;
            for (double number : numbers) {
                first += number * byClass[at];
                second += number * byClass[at + 1];
                third += number * byClass[at + 2];
                at += terms;
            }
            series[k] = first;
            series[k + 1] = second;
            series[k + 2] = third;
        }
    }

    private static double at(double[] series, double f) {
        double value = 0;
        double cube = f * f * f;
        for (int k = series.length - 3; k >= 0; k -= 3) {
            value = value * cube + (series[k] + f * (series[k + 1] + f * series[k + 2]));
        }
        return value;
    }

    /** The coefficients {@code Σ w·(−Φ)^k/k!}. It overwrites the weights. */
    private void expand(double[] weights, double[] exposure, List<Integer> points, double[] series, int from) {
        int first = points.get(0);
        int last = points.get(1);
        double factor = 1;
        for (int k = 0; k < terms; k++) {
            double sum = 0;
            for (int point = first; point <= last; point++) {
                sum += weights[point];
                weights[point] *= exposure[point];
            }
            series[from + k] = factor * sum;
            factor /= -(k + 1);
        }
    }

    private static double ramp(double lengthMm, double middleMm, Assumptions.Ramp ramp) {
        double share = 0.5 + (lengthMm - middleMm) / ramp.widthMm();
        return share < 0 ? 0 : share > 1 ? 1 : share;
    }
}
