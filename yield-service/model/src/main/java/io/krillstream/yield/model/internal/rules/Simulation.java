package io.krillstream.yield.model.internal.rules;

import io.krillstream.statistics.Bootstrap;
import io.krillstream.statistics.internal.Parallel;
import io.krillstream.yield.model.YieldEstimate;
import io.krillstream.yield.model.internal.recruits.RecruitLaw;
import io.krillstream.yield.model.internal.stock.Calendar;
import io.krillstream.yield.model.internal.stock.Run;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.stat.descriptive.rank.Percentile;

/**
 * The runs of one scenario, and what the two rules make of them. Each run has its own random stream, so threads change
 * nothing.
 */
public final class Simulation {

    /** The greatest γ that is searched. */
    public static final double MAX_GAMMA = Rule.MAX_GAMMA;

    private static final double MAX_DEPLETED = 0.1;
    private static final double MIN_ESCAPEMENT = 0.75;
    private static final int RUNS_A_TASK = 100;
    private static final int RESAMPLES = 200;
    private static final int STREAM_OF_RESAMPLES = Integer.MIN_VALUE + 1;

    private final Bootstrap bootstrap;
    private final List<Run> runs;
    private final double[] ssb0s;
    private final double medianSsb0;
    private final Rule depletion;
    private final Rule escapement;

    public Simulation(Calendar calendar, List<RecruitLaw> laws, Bootstrap bootstrap) {
        this.bootstrap = bootstrap;
        // The fits of the laws have taken the streams from 0 up.
        this.runs = Parallel.map(
                laws.size(),
                bootstrap.threads(),
                run -> Run.drawn(calendar, laws.get(run), bootstrap.stream(-1 - run)));
        this.ssb0s = runs.stream().mapToDouble(Run::ssb0).toArray();
        this.medianSsb0 = StatUtils.percentile(ssb0s, 50);
        this.depletion = new Rule(runs.size());
        this.escapement = new Rule(runs.size());
    }

    public double medianSsb0() {
        return medianSsb0;
    }

    public Optional<Double> gamma1() {
        return depletion.limit(MAX_DEPLETED, this::project);
    }

    /** The median is high enough while at most half the runs end below the mark. */
    public Optional<Double> gamma2() {
        return escapement.limit(0.5, this::project);
    }

    /**
     * The Monte Carlo error of γ1: its change per binomial standard error of the depleted share, taken over two
     * standard errors each way.
     */
    public double gamma1Error(double gamma1) {
        double error = Math.sqrt(MAX_DEPLETED * (1 - MAX_DEPLETED) / runs.size());
        double above = depletion.limit(MAX_DEPLETED + 2 * error, this::project).orElseThrow();
        return depletion
                .limit(MAX_DEPLETED - 2 * error, this::project)
                .map(below -> (above - below) / 4)
                .orElse((above - gamma1) / 2);
    }

    /** The error of the ratio of medians, from resampling the runs, over its slope in γ. */
    public double gamma2Error(double gamma2) {
        double[] ends = ends(all(gamma2));
        RandomGenerator random = bootstrap.stream(STREAM_OF_RESAMPLES);
        double[] ratios = Stream.generate(
                        () -> random.ints(runs.size(), 0, runs.size()).toArray())
                .limit(RESAMPLES)
                .mapToDouble(drawn -> median(drawn, ends) / median(drawn, ssb0s))
                .toArray();
        double step = 0.005 + gamma2 / 10;
        double below = Math.max(0, gamma2 - step);
        double slope = (rulesAt(below).escapement() - rulesAt(gamma2 + step).escapement()) / (gamma2 + step - below);
        return slope > 0 ? Math.sqrt(StatUtils.variance(ratios)) / slope : 0;
    }

    public YieldEstimate.Rules rulesAt(double gamma) {
        double[][] paths = all(gamma);
        long depleted = IntStream.range(0, paths.length)
                .filter(run -> isDepleted(run, paths[run]))
                .count();
        return new YieldEstimate.Rules(
                gamma, (double) depleted / paths.length, StatUtils.percentile(ends(paths), 50) / medianSsb0);
    }

    public List<YieldEstimate.Year> fanAt(double gamma) {
        double[][] paths = all(gamma);
        return IntStream.range(0, paths[0].length)
                .mapToObj(year -> new YieldEstimate.Year(
                        year,
                        distribution(IntStream.range(0, paths.length)
                                .mapToDouble(run -> paths[run][year] / ssb0s[run])
                                .toArray())))
                .toList();
    }

    public static YieldEstimate.Distribution distribution(double[] values) {
        Percentile point = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
        point.setData(values);
        return new YieldEstimate.Distribution(
                StatUtils.mean(values),
                point.evaluate(5),
                point.evaluate(25),
                point.evaluate(50),
                point.evaluate(75),
                point.evaluate(95));
    }

    private double[][] all(double gamma) {
        return project(IntStream.range(0, runs.size()).toArray(), gamma);
    }

    /** Every projection tells both rules something. */
    private double[][] project(int[] wanted, double gamma) {
        double[][] paths = Parallel.map(
                        (wanted.length + RUNS_A_TASK - 1) / RUNS_A_TASK,
                        bootstrap.threads(),
                        task -> Arrays.stream(
                                        wanted, task * RUNS_A_TASK, Math.min(wanted.length, (task + 1) * RUNS_A_TASK))
                                .mapToObj(run -> runs.get(run).project(gamma))
                                .toList())
                .stream()
                .flatMap(List::stream)
                .toArray(double[][]::new);
        for (int i = 0; i < wanted.length; i++) {
            depletion.record(wanted[i], gamma, isDepleted(wanted[i], paths[i]));
            escapement.record(wanted[i], gamma, paths[i][paths[i].length - 1] < MIN_ESCAPEMENT * medianSsb0);
        }
        return paths;
    }

    private boolean isDepleted(int run, double[] path) {
        return StatUtils.min(path) < Run.DEPLETED * ssb0s[run];
    }

    private static double[] ends(double[][] paths) {
        return Arrays.stream(paths).mapToDouble(path -> path[path.length - 1]).toArray();
    }

    private static double median(int[] drawn, double[] values) {
        return StatUtils.percentile(
                Arrays.stream(drawn).mapToDouble(run -> values[run]).toArray(), 50);
    }
}
