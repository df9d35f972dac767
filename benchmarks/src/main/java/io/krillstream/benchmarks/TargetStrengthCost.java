package io.krillstream.benchmarks;

import static java.util.Objects.requireNonNull;

import io.krillstream.benchmarks.output.Rows;
import io.krillstream.biomass.model.TargetStrengthSettings;
import io.krillstream.biomass.model.internal.targetstrength.Lengths;
import io.krillstream.biomass.model.internal.targetstrength.Sdwba;
import io.krillstream.ingest.formats.RefusedFileException;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.settings.Settings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Each run is at a frequency of its own, so that none is spared work by the one before. */
@Command(
        name = "target-strength",
        description = "The time of a table from the model, and what stated errors add to a biomass estimate.")
final class TargetStrengthCost implements Callable<Integer> {

    private static final int WARMING = 15;
    private static final int RUNS = 31;

    @Parameters(paramLabel = "DATA", description = "The folder of simulated/.")
    private Path data;

    @Override
    public Integer call() throws Exception {
        Rows.print(
                "58 lengths at four frequencies: median %.3f s",
                StatUtils.percentile(
                        IntStream.range(0, WARMING + RUNS)
                                .mapToDouble(run -> seconds(() -> DoubleStream.of(38, 70, 120, 200)
                                        .mapToObj(khz -> new Sdwba(khz, TargetStrengthSettings.DEFAULTS)
                                                .decibels(Lengths.between(10, 67, 1)))
                                        .toList()))
                                .skip(WARMING)
                                .toArray(),
                        50));
        compare("gls");
        compare("given");
        return 0;
    }

    private void compare(String massLaw) throws IOException, RefusedFileException {
        double[] first = new double[RUNS];
        double[] again = new double[RUNS];
        for (int run = -WARMING; run < RUNS; run++) {
            Settings known = Settings.DEFAULTS
                    .with("biomass", "massLaw", massLaw)
                    .with("biomass", "frequencyKhz", 119 + 0.01 * run);
            Settings uncertain = known.with("biomass", "frequencyKhz", 119.005 + 0.01 * run)
                    .with(
                            "biomass",
                            "targetStrength.errors",
                            new TargetStrengthSettings.Errors(5, 5, 0.1, 0.0067, 0.0024));
            IntFunction<Result> without = Workload.BIOMASS.prepare(data, known);
            IntFunction<Result> with = Workload.BIOMASS.prepare(data, uncertain);
            first[Math.max(0, run)] = seconds(() -> with.apply(1)) / seconds(() -> without.apply(1));
            again[Math.max(0, run)] = seconds(() -> with.apply(1)) / seconds(() -> without.apply(1));
        }
        Rows.print(
                "Mass law %s: errors in all five parameters multiply the time by %.2f at first, and by %.2f after that",
                massLaw, StatUtils.percentile(first, 50), StatUtils.percentile(again, 50));
    }

    private static double seconds(Supplier<?> work) {
        long started = System.nanoTime();
        requireNonNull(work.get());
        return (System.nanoTime() - started) / 1e9;
    }
}
