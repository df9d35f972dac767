package io.krillstream.benchmarks;

import io.krillstream.benchmarks.output.Rows;
import io.krillstream.benchmarks.timing.Pairs;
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
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Times the target-strength model, warm and on one thread. */
@Command(
        name = "target-strength",
        description = "The time of a table from the model, and what its errors add to a biomass estimate.")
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
        IntFunction<Result> with = Workload.BIOMASS.prepare(data, Settings.DEFAULTS);
        IntFunction<Result> without = Workload.BIOMASS.prepare(
                data,
                Settings.DEFAULTS.with(
                        "biomass", "targetStrength.errors", new TargetStrengthSettings.Errors(0, 0, 0, 0, 0)));
        Rows.print(
                "Biomass with errors and without: %s",
                Pairs.timing(WARMING, RUNS, () -> with.apply(1), () -> without.apply(1)));
        return 0;
    }
}
