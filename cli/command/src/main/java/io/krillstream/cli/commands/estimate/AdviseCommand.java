package io.krillstream.cli.commands.estimate;

import io.krillstream.cli.commands.Subcommand;
import io.krillstream.cli.local.Estimators;
import io.krillstream.cli.local.LocalFits;
import io.krillstream.cli.options.FitOptions;
import io.krillstream.cli.options.NameOption;
import io.krillstream.cli.terminal.BadInputException;
import io.krillstream.cli.terminal.Terminal;
import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.survey.estimator.Estimator;
import io.krillstream.survey.internal.Json;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.settings.Settings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Says what to sample next, from files. */
@Command(
        name = "advise",
        description = "Say where one more haul or transect would help most, and how many more would reach a target CV.",
        footer = "%nA running installation gives the same advice with krill results.")
public final class AdviseCommand extends Subcommand {
    @Parameters(arity = "1..*", paramLabel = "FILE", description = "Survey tables.")
    private List<Path> files;

    @Option(names = "--target-cv", paramLabel = "CV", description = "The CV to reach, as a fraction. Default: 0.2.")
    private @Nullable Double targetCv;

    @Option(
            names = "--samples",
            paramLabel = "N",
            description = "How many more hauls or transects to share out. Default: 10.")
    private @Nullable Integer samples;

    @Mixin
    private FitOptions fit;

    @Override
    protected int run(Terminal terminal) throws IOException {
        List<Estimator<?, ?>> estimators = Estimators.all().stream()
                .filter(each -> each.advisor().isPresent())
                .toList();
        Settings settings = fit.settings();
        for (Estimator<?, ?> estimator : estimators) {
            if (Json.MAPPER.valueToTree(estimator.defaults()).has("advice")) {
                settings = targetCv == null ? settings : settings.with(estimator.kind(), "advice.targetCv", targetCv);
                settings = samples == null ? settings : settings.with(estimator.kind(), "advice.samples", samples);
                // Refuses a bad option now, and not as a failure of every fit.
                settings.section(estimator.kind(), estimator.defaults());
            }
        }
        return fit.print(
                advice(estimators, fit.fits(files, settings, terminal, NameOption.SURVEY), fit.readOptions()),
                terminal);
    }

    /** To find none is an error: an empty answer would pass for a successful one. */
    static List<Result> advice(List<Estimator<?, ?>> estimators, LocalFits fits, ReadOptions options) {
        List<Result> advice = estimators.stream()
                .flatMap(estimator -> fits.advice(fits.archive(estimator), options.survey()).stream())
                .toList();
        if (advice.isEmpty()) {
            throw new BadInputException("these files hold nothing to advise on"
                    + (options.survey() == null ? "" : " for survey " + options.survey()));
        }
        return advice;
    }
}
