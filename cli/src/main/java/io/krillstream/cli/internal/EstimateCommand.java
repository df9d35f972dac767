package io.krillstream.cli.internal;

import static java.util.Objects.requireNonNull;

import io.krillstream.cli.internal.output.ResultPrinter;
import io.krillstream.cli.internal.terminal.BadInputException;
import io.krillstream.cli.internal.terminal.Terminal;
import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.survey.Survey;
import io.krillstream.survey.estimator.Estimation;
import io.krillstream.survey.estimator.Estimator;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.result.Unit;
import io.krillstream.survey.settings.Settings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** Runs the models in this process. */
@Command(
        name = "estimate",
        description = "Estimate from files, with no servers.",
        footer = "%n--survey, --stratum and --leg also choose which results are wanted.")
final class EstimateCommand implements Callable<Integer> {
    private static final int MAX_THREADS = 1024;

    @ParentCommand
    private Krill krill;

    @Parameters(index = "0", paramLabel = "KIND", description = "growth, recruitment or biomass.")
    private String kind;

    @Parameters(index = "1..*", arity = "1..*", paramLabel = "FILE", description = "Survey tables.")
    private List<Path> files;

    @Mixin
    private FileOptions fileOptions;

    @Mixin
    private SettingsOptions settingsOptions;

    @Option(names = "--threads", paramLabel = "N", description = "Threads to use. Results do not depend on it.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--json", description = "Print an array of results.")
    private boolean json;

    @Override
    public Integer call() throws IOException {
        Terminal terminal = krill.terminal();
        Estimator<?, ?> estimator = Estimators.of(kind);
        if (threads < 1 || threads > MAX_THREADS) {
            throw new BadInputException("--threads must be from 1 to " + MAX_THREADS + ", not " + threads);
        }
        Settings settings = settingsOptions.settings();
        ReadOptions options = fileOptions.readOptions();
        InputFiles input = InputFiles.read(files, options);
        terminal.warn(input.warnings());

        Map<Unit, Estimation<?, ?>> units = new TreeMap<>();
        for (Survey survey : input.surveys()) {
            Estimation<?, ?> estimation = new Estimation<>(estimator, survey, settings);
            estimation.units().forEach(unit -> units.put(unit, estimation));
        }
        List<Unit> chosen =
                new Selection(options.survey(), options.stratum(), options.leg()).from(units.keySet(), kind);
        List<Result> results = new ArrayList<>();
        Terminal.Ticker ticker = terminal.ticker();
        for (Unit unit : chosen) {
            results.add(requireNonNull(units.get(unit)).result(unit, 0, threads));
            ticker.show("Estimated " + results.size() + " of " + chosen.size());
        }
        return new ResultPrinter(terminal).print(results, json);
    }
}
