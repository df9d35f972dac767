package io.krillstream.benchmarks;

import io.krillstream.benchmarks.output.Rows;
import io.krillstream.benchmarks.timing.Pairs;
import io.krillstream.statistics.Bootstrap;
import io.krillstream.survey.estimator.Outcome;
import io.krillstream.yield.model.Assumptions;
import io.krillstream.yield.model.AssumptionsBuilder;
import io.krillstream.yield.model.RecruitmentMoments;
import io.krillstream.yield.model.YieldEstimate;
import io.krillstream.yield.model.YieldSettings;
import io.krillstream.yield.model.internal.analysis.YieldAnalysis;
import io.krillstream.yield.model.internal.inputs.Scenario;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;

/** The base case is CCAMLR's initial values. The other has variable recruits, so that rule 1 binds. */
@Command(
        name = "yield",
        description = "The time of the yield model, and its printed error against the spread over seeds.")
final class YieldTrial implements Callable<Integer> {

    private static final int SEEDS = 20;
    private static final int TIMINGS = 3;

    @Override
    public Integer call() throws Exception {
        Scenario base = scenario(new RecruitmentMoments(0.557, 0.126, 17, 2), 10_000);
        boolean same = run(base, 1, 1).equals(run(base, 1, 2));
        Pairs threads = Pairs.timing(0, TIMINGS, () -> run(base, 1, 1), () -> run(base, 1, 2));
        Rows.print("Base case, on one warm thread and on two: %s; identical: %b", threads, same);
        spread("Base case", base);
        spread("Variable recruits", scenario(new RecruitmentMoments(0.45, 0.24, 12, 2), 2000));
        return same ? 0 : 1;
    }

    private static void spread(String name, Scenario scenario) {
        List<YieldEstimate> all = IntStream.rangeClosed(1, SEEDS)
                .mapToObj(seed -> run(scenario, seed, 2))
                .toList();
        Rows.print(
                "%s, %d runs, %d seeds: SD over printed error is %.2f for gamma1, and %.2f for gamma2",
                name,
                scenario.model().runs(),
                SEEDS,
                Math.sqrt(StatUtils.variance(values(all, YieldEstimate::gamma1)))
                        / StatUtils.mean(values(all, YieldEstimate::gamma1Error)),
                Math.sqrt(StatUtils.variance(values(all, YieldEstimate::gamma2)))
                        / StatUtils.mean(values(all, YieldEstimate::gamma2Error)));
    }

    private static double[] values(List<YieldEstimate> all, Function<YieldEstimate, @Nullable Double> figure) {
        return all.stream()
                .mapToDouble(each -> Objects.requireNonNull(figure.apply(each)))
                .toArray();
    }

    private static YieldEstimate run(Scenario scenario, long seed, int threads) {
        return ((Outcome.Estimated<YieldEstimate>)
                        new YieldAnalysis(scenario, YieldSettings.DEFAULTS, new Bootstrap(seed, threads)).outcome())
                .estimate();
    }

    private static Scenario scenario(RecruitmentMoments recruitment, int runs) {
        return new Scenario(
                AssumptionsBuilder.builder(Assumptions.DEFAULTS).runs(runs).build(),
                recruitment,
                null,
                List.of(),
                new TreeMap<>(),
                null,
                List.of());
    }
}
