package io.krillstream.cli.commands.estimate;

import io.krillstream.cli.commands.Subcommand;
import io.krillstream.cli.exports.OutputFile;
import io.krillstream.cli.exports.ResultTables;
import io.krillstream.cli.local.Estimators;
import io.krillstream.cli.local.LocalFits;
import io.krillstream.cli.options.FitOptions;
import io.krillstream.cli.terminal.BadInputException;
import io.krillstream.cli.terminal.Terminal;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.settings.Settings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Projects growth moult by moult. */
@Command(name = "trajectory", description = "Growth moult by moult, with fitted curves and a table of length at age.")
public final class TrajectoryCommand extends Subcommand {
    private static final String KIND = "trajectory";

    @Parameters(
            paramLabel = "FILE",
            description =
                    "Moult experiments to fit IGR to. Default: the surface calibrated to Candy and Kawaguchi (2006).")
    private List<Path> files = new ArrayList<>();

    @Option(names = "--scenario", paramLabel = "NAME", description = "Ia to IVc. Default: Ib.")
    private @Nullable String scenario;

    @Option(names = "--start", paramLabel = "MM", description = "The length on 1 May at age 1+. Default: 28.")
    private @Nullable Double startMm;

    @Option(
            names = "--temperatures",
            split = ",",
            paramLabel = "C",
            description = "Twelve monthly means, from January.")
    private List<Double> celsius = new ArrayList<>();

    @Option(names = "--table", paramLabel = "FILE", description = "Write length at age there, as CSV.")
    private @Nullable Path table;

    @Mixin
    private FitOptions options;

    @Override
    protected int run(Terminal terminal) throws IOException {
        Settings settings = options.settings();
        settings = scenario == null ? settings : settings.with(KIND, "scenario", scenario);
        settings = startMm == null ? settings : settings.with(KIND, "startLengthMm", startMm);
        settings = celsius.isEmpty() ? settings : settings.with(KIND, "temperature.celsius", celsius);
        LocalFits fits = options.fits(files, settings, terminal);
        if (!files.isEmpty()
                && fits.surveys().stream()
                        .allMatch(survey -> survey.ancillary().experiments().isEmpty())) {
            throw new BadInputException("these files hold no moult experiments. Name none for the default surface");
        }
        Result result = fits.synthesise(KIND).orElseThrow();
        if (table != null && result.estimate() != null) {
            OutputFile.write(
                    table,
                    ResultTables.of(List.of(result), Estimators.descriptions()).stream()
                            .filter(each -> each.name().equals("length-at-age"))
                            .findAny()
                            .orElseThrow()
                            .csv());
        }
        return options.print(List.of(result), terminal);
    }
}
