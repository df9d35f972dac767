package io.krillstream.benchmarks;

import io.krillstream.benchmarks.output.Rows;
import io.krillstream.benchmarks.timing.Pairs;
import io.krillstream.statistics.internal.Parallel;
import io.krillstream.survey.internal.Json;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.settings.Settings;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.IntFunction;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Times each fit on one thread and then on two, in pairs, since a shared machine's speed drifts. */
@Command(name = "two-threads", description = "The three fits with default settings, on one thread and on two in turn.")
final class TwoThreads implements Callable<Integer> {
    // Until then the compiler is at work, on the very core that is being measured.
    private static final Duration WARMING = Duration.ofSeconds(30);
    private static final int PAIRS = 61;

    @Parameters(paramLabel = "DATA", description = "The folder of amlr/ and simulated/.")
    private Path data;

    @Override
    public Integer call() throws Exception {
        boolean identical = true;
        for (Workload workload : Workload.values()) {
            IntFunction<Result> fit = workload.prepare(data, Settings.DEFAULTS);
            Set<String> results = new HashSet<>();
            long started = System.nanoTime();
            while (System.nanoTime() - started < WARMING.toNanos()) {
                results.add(Json.write(fit.apply(1)));
                results.add(Json.write(fit.apply(2)));
            }
            Rows.print(
                    "%s: %s; identical: %b",
                    workload.kind(),
                    Pairs.timing(0, PAIRS, () -> fit.apply(1), () -> fit.apply(2)),
                    results.size() == 1);
            Rows.print("  plain arithmetic: %s", Pairs.timing(1, PAIRS, () -> arithmetic(1), () -> arithmetic(2)));
            identical &= results.size() == 1;
        }
        return identical ? 0 : 1;
    }

    /** Work with no serial part, which shows what a second core of this machine is worth. */
    private static List<Double> arithmetic(int threads) {
        return Parallel.map(2000, threads, task -> {
            double sum = 0;
            for (int i = 0; i < 10_000; i++) {
                sum += Math.exp(-1e-7 * i * task);
            }
            return sum;
        });
    }
}
