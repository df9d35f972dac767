package io.krillstream.benchmarks;

import io.krillstream.benchmarks.output.Rows;
import io.krillstream.benchmarks.timing.Timed;
import io.krillstream.biomass.model.TargetStrengthSettings;
import io.krillstream.biomass.model.internal.targetstrength.Lengths;
import io.krillstream.biomass.model.internal.targetstrength.Sdwba;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.settings.Settings;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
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
        Timed<?> table = Timed.median(
                WARMING,
                RUNS,
                () -> DoubleStream.of(38, 70, 120, 200)
                        .mapToObj(khz ->
                                new Sdwba(khz, TargetStrengthSettings.DEFAULTS).decibels(Lengths.between(10, 67, 1)))
                        .toList());
        Rows.print("58 lengths at four frequencies: median %.3f s", table.seconds());
        compare("gls");
        compare("given");
        return 0;
    }

    private void compare(String massLaw) throws Exception {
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
            first[Math.max(0, run)] = Timed.of(() -> with.apply(1)).seconds()
                    / Timed.of(() -> without.apply(1)).seconds();
            again[Math.max(0, run)] = Timed.of(() -> with.apply(1)).seconds()
                    / Timed.of(() -> without.apply(1)).seconds();
        }
        Rows.print(
                "Mass law %s: errors in all five parameters multiply the time by %.2f at first, and by %.2f after that",
                massLaw, StatUtils.percentile(first, 50), StatUtils.percentile(again, 50));
    }
}
