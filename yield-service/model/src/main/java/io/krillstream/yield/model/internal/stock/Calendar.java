package io.krillstream.yield.model.internal.stock;

import io.krillstream.yield.model.Assumptions;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What is the same in every run: length and mass by class and point of the year, and each point's weight in the year's
 * means.
 */
public final class Calendar {

    static final int POINTS = Assumptions.LAST_POINT + 1;

    private static final double MIN_TERM = 1e-11;

    final Assumptions model;
    final double[][] lengthsMm;
    final double[][] masses;

    /** Its plain mean is 1, though it is integrated by trapezoids, as in Grym. */
    final double[] effort = new double[POINTS];

    final double[] ofYear;
    final double[] ofSpawning;
    final double[] ofSurvey;

    /** How many terms of the series of {@code exp(−F·Φ)} are needed up to Fmax, as a multiple of 3. */
    final int terms;

    public Calendar(Assumptions model) {
        this.model = model;
        this.lengthsMm = IntStream.range(0, model.classes())
                .mapToObj(j -> IntStream.range(0, POINTS)
                        .mapToDouble(
                                point -> model.lengthMm(model.firstAge() + j + (double) point / Assumptions.LAST_POINT))
                        .toArray())
                .toArray(double[][]::new);
        this.masses = Arrays.stream(lengthsMm)
                .map(row -> Arrays.stream(row)
                        .map(mm -> model.a() * Math.pow(mm, model.b()))
                        .toArray())
                .toArray(double[][]::new);
        int from = model.fishingPoints().get(0);
        int to = model.fishingPoints().get(1);
        Arrays.fill(effort, from, to + 1, (double) POINTS / (to - from + 1));
        this.ofYear = trapezoid(List.of(0, Assumptions.LAST_POINT));
        this.ofSpawning = trapezoid(model.spawningPoints());
        this.ofSurvey = trapezoid(model.surveyPoints());
        int count = 2;
        for (double term = model.fMax(); term > MIN_TERM; count++) {
            term *= model.fMax() / count;
        }
        this.terms = (count + 2) / 3 * 3;
    }

    public double massG(int ageClass, int point) {
        return masses[ageClass][point];
    }

    /** Whether the oldest krill are at all mature at spawning, however late the run's maturity. */
    public boolean hasSpawners() {
        return lengthsMm[model.classes() - 1][model.spawningPoints().get(1)]
                > model.maturity().highMm() - model.maturity().widthMm() / 2;
    }

    private static double[] trapezoid(List<Integer> ends) {
        int from = ends.get(0);
        int to = ends.get(1);
        double[] weights = new double[POINTS];
        Arrays.fill(weights, from, to + 1, 1.0 / Math.max(1, to - from));
        if (to > from) {
            weights[from] /= 2;
            weights[to] /= 2;
        }
        return weights;
    }
}
