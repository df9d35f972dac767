package io.krillstream.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import io.krillstream.benchmarks.output.Rows;
import io.krillstream.benchmarks.timing.Timed;
import io.krillstream.cli.stack.Installation;
import io.krillstream.survey.internal.Json;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Times R's scripts and our fits one after the other, on the same input, and prints the ratios. */
@Command(name = "against-r", description = "The three fits against R: warm under JMH, and as whole commands.")
final class AgainstR implements Callable<Integer> {
    private static final int COMMAND_RUNS = 7;

    @Parameters(
            index = "0",
            paramLabel = "SCRIPTS",
            description = "The folder of growth.R, recruitment.R and biomass.R.")
    private Path scripts;

    @Parameters(index = "1", paramLabel = "DATA", description = "The folder of amlr/, simulated/ and target-strength/.")
    private Path data;

    @Override
    public Integer call() throws Exception {
        for (Workload workload : Workload.values()) {
            Timed<String> r = Timed.of(Timed.command(new ProcessBuilder(workload.rCommand(scripts, data))));
            JsonNode inR = Json.read(r.value(), JsonNode.class);
            double rFit = inR.path("seconds").asDouble();
            double warm = warmSeconds(workload);
            // The median also sets aside a first run that has to build.
            Timed<String> command = Timed.median(
                    0,
                    COMMAND_RUNS,
                    Timed.command(new ProcessBuilder(
                            workload.command(Installation.find().home(), data))));
            Rows.print(
                    "%s: %s is %.5f in R and %.5f here",
                    workload.kind(),
                    workload.figure(),
                    inR.required(workload.figure()).asDouble(),
                    Json.read(command.value(), JsonNode.class)
                            .requiredAt("/0/estimate/" + workload.figure())
                            .asDouble());
            Rows.print("  the fit, one thread: R %.1f s, here %.3f s warm: %.0f times", rFit, warm, rFit / warm);
            Rows.print(
                    "  the whole command:   R %.1f s, here %.2f s: %.1f times",
                    r.seconds(), command.seconds(), r.seconds() / command.seconds());
        }
        return 0;
    }

    private double warmSeconds(Workload workload) throws RunnerException {
        return new Runner(new OptionsBuilder()
                        .include(FitBenchmark.class.getName())
                        .param("workload", workload.name())
                        .param("data", data.toString())
                        .shouldFailOnError(true)
                        .verbosity(VerboseMode.SILENT)
                        .build())
                .runSingle()
                .getPrimaryResult()
                .getScore();
    }
}
