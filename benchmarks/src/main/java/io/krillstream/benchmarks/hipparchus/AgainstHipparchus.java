package io.krillstream.benchmarks.hipparchus;

import static java.util.Objects.requireNonNull;

import io.krillstream.benchmarks.output.Rows;
import io.krillstream.statistics.Limits;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.random.RandomDataGenerator;
import org.hipparchus.stat.descriptive.rank.Percentile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Why we have a minimiser and quantiles of our own. The methods take turns, so a machine's drift falls on all. */
@Command(name = "against-hipparchus", description = "Our minimiser and quantiles beside those of Hipparchus.")
public final class AgainstHipparchus implements Runnable {
    private static final int WARMING_FITS = 10;
    // In log-likelihood.
    private static final double SAME_OPTIMUM = 1e-3;
    private static final int MAX_REPLICATES = 2000;
    private static final double LEVEL = 0.95;

    /** What one method has done over all the fits. */
    private static final class FitTally {
        private long nanos;
        private long evaluations;
        private int reachedBest;
        private int threw;
    }

    @Option(names = "--fits", description = "Simulated length frequencies to fit. Default: ${DEFAULT-VALUE}.")
    private int fits = 50;

    @Override
    public void run() {
        RandomDataGenerator random = new RandomDataGenerator(1);
        compareMinimisers(random);
        // The first pass warms the JVM.
        compareQuantiles(random);
        Rows.print("%n%s", compareQuantiles(random));
    }

    private void compareMinimisers(RandomDataGenerator random) {
        fit(WARMING_FITS, random);
        Map<BoxSearch, FitTally> tallies = fit(fits, random);
        Rows.print("%d simulated mixtures of 11 parameters, each from one random start", fits);
        Rows.print("| Method | Time over ours | Evaluations a fit | Reached the best of all | Threw |");
        Rows.print("|---|---|---|---|---|");
        double ourNanos = requireNonNull(tallies.get(BoxSearch.OURS)).nanos;
        tallies.forEach((search, tally) -> Rows.print(
                "| %s | %.1f | %d | %d | %d |",
                search, tally.nanos / ourNanos, tally.evaluations / fits, tally.reachedBest, tally.threw));
    }

    private static Map<BoxSearch, FitTally> fit(int count, RandomDataGenerator random) {
        Map<BoxSearch, FitTally> tallies = new EnumMap<>(BoxSearch.class);
        Arrays.stream(BoxSearch.values()).forEach(search -> tallies.put(search, new FitTally()));
        for (int fit = 0; fit < count; fit++) {
            SimulatedMixture mixture = new SimulatedMixture(random);
            double[] start = SimulatedMixture.randomStart(random);
            Map<FitTally, Double> reached = new HashMap<>();
            tallies.forEach((search, tally) -> reached.put(tally, minimise(search, mixture, start, tally)));
            double best = reached.values().stream()
                    .filter(Double::isFinite)
                    .min(Double::compare)
                    .orElseThrow();
            reached.forEach((tally, value) -> tally.reachedBest += value <= best + SAME_OPTIMUM ? 1 : 0);
        }
        return tallies;
    }

    private static double minimise(BoxSearch search, SimulatedMixture mixture, double[] start, FitTally tally) {
        long evaluationsBefore = mixture.evaluations();
        long started = System.nanoTime();
        try {
            return search.minimise(mixture, start);
        } catch (MathRuntimeException gaveUp) {
            tally.threw++;
            return Double.POSITIVE_INFINITY;
        } finally {
            tally.nanos += System.nanoTime() - started;
            tally.evaluations += mixture.evaluations() - evaluationsBefore;
        }
    }

    /** One sample of each size, since whether the two round alike depends on the size. */
    private static String compareQuantiles(RandomDataGenerator random) {
        Percentile percentile = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
        long ourNanos = 0;
        long theirNanos = 0;
        int unequal = 0;
        double widestGap = 0;
        for (int size = 2; size <= MAX_REPLICATES; size++) {
            double[] sample = new double[size];
            Arrays.setAll(sample, r -> Math.exp(random.nextNormal(0, 0.5)));
            long started = System.nanoTime();
            percentile.setData(sample);
            Limits theirs = new Limits(
                    percentile.evaluate(100 * ((1 - LEVEL) / 2)), percentile.evaluate(100 * ((1 + LEVEL) / 2)));
            long between = System.nanoTime();
            Limits ours = Limits.percentile(sample, LEVEL);
            ourNanos += System.nanoTime() - between;
            theirNanos += between - started;
            unequal += ours.equals(theirs) ? 0 : 1;
            double gap =
                    Math.max(Math.abs(theirs.lower() / ours.lower() - 1), Math.abs(theirs.upper() / ours.upper() - 1));
            widestGap = Math.max(widestGap, gap);
        }
        return String.format(
                Locale.ROOT,
                "Percentile limits of 2 to %d replicates: Hipparchus takes %.2f times as long. It differs at %d of those"
                        + " sizes, by at most %.1e of the limit",
                MAX_REPLICATES,
                (double) theirNanos / ourNanos,
                unequal,
                widestGap);
    }
}
