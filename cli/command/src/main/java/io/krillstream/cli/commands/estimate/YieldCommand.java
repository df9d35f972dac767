package io.krillstream.cli.commands.estimate;

import io.krillstream.cli.commands.Subcommand;
import io.krillstream.cli.local.InputFiles;
import io.krillstream.cli.local.LocalFits;
import io.krillstream.cli.options.FileOptions;
import io.krillstream.cli.options.FitOptions;
import io.krillstream.cli.options.NameOption;
import io.krillstream.cli.terminal.BadInputException;
import io.krillstream.cli.terminal.Terminal;
import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.ingest.formats.internal.text.TextDecoder;
import io.krillstream.survey.estimator.SynthesisRun;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.result.Status;
import io.krillstream.survey.settings.Settings;
import io.krillstream.yield.model.YieldSettings;
import io.krillstream.yield.model.internal.analysis.YieldModel;
import io.krillstream.yield.model.internal.inputs.InputsFile;
import io.krillstream.yield.model.internal.inputs.Scenario;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** From the estimates to the harvest rate. */
@Command(
        name = "yield",
        description = "The harvest rate under CCAMLR's two rules, as a scenario.",
        footer = "%n--surveys and --stratum choose the recruitment series.")
public final class YieldCommand extends Subcommand {

    private static final String SERIES = "recruitment-series";

    @Parameters(paramLabel = "FILE", description = "Survey tables, with the hauls of several years.")
    private List<Path> files = new ArrayList<>();

    @Option(
            names = "--inputs",
            paramLabel = "FILE",
            description = "Instead of tables: the model's inputs as JSON, or what krill export grym wrote.")
    private @Nullable Path inputs;

    @Option(
            names = "--surveys",
            split = ",",
            paramLabel = "NAME",
            description = "The surveys that give R. Default: all.")
    private List<String> surveys = new ArrayList<>();

    @Option(names = "--recruit-age", paramLabel = "1|2", description = "Whether to use R(1) or R(2). Default: 2.")
    private @Nullable Integer recruitAge;

    @Option(
            names = "--biomass",
            paramLabel = "SURVEY",
            description =
                    "Take the mass law and the survey error from this survey, and give tonnes for it. --leg chooses a leg.")
    private @Nullable String biomass;

    @Option(names = "--runs", paramLabel = "N", description = "The number of simulated stocks. Default: 10000.")
    private @Nullable Integer runs;

    @Option(
            names = "--resample",
            paramLabel = "N",
            description = "The resamples of the seasons that give the range. Default: 50.")
    private @Nullable Integer resamples;

    @Option(names = "--leave-one-out", description = "Also leave out each season in turn.")
    private boolean leaveOneOut;

    @Option(names = "--sensitivity", description = "Also change each input in turn.")
    private boolean sensitivity;

    @Mixin
    private FitOptions fit;

    @Override
    protected int run(Terminal terminal) throws IOException {
        if (files.isEmpty() == (inputs == null)) {
            throw new BadInputException("name survey tables, or else give --inputs FILE");
        }
        Settings settings = settings();
        LocalFits fits = fit.fits(files, settings, terminal, NameOption.STRATUM, NameOption.LEG);
        if (fit.readOptions().leg() != null && biomass == null) {
            throw new BadInputException("--leg chooses the leg of --biomass, and needs that option");
        }
        Result result = inputs == null
                ? fits.synthesise(YieldModel.KIND)
                        .orElseThrow(
                                () -> new BadInputException("these files hold no hauls to estimate recruitment from"))
                : fromFile(inputs, fits, settings);
        return fit.print(List.of(result), terminal);
    }

    /** A file that no stock can fit is one that has to be mended. */
    private Result fromFile(Path file, LocalFits fits, Settings settings) throws IOException {
        YieldSettings own = settings.section(YieldModel.KIND, YieldSettings.DEFAULTS);
        String reason = "needs the surveys' own tables, and not --inputs";
        given().refuse(reason, "--resample", "--leave-one-out", "--biomass", "--recruit-age", "--surveys", "--stratum");
        if (own.leaveOneOut() || !own.biomass().survey().isEmpty() || own.recruitAge() == 1) {
            throw new BadInputException("each of the settings leaveOneOut, biomass and recruitAge " + reason);
        }
        Scenario scenario;
        try {
            Scenario read = InputsFile.read(TextDecoder.read(InputFiles.readable(file)), own.model());
            scenario = runs == null ? read : read.withRuns(runs);
        } catch (IllegalArgumentException | CharacterCodingException e) {
            throw new BadInputException(file + ": " + e.getMessage(), e);
        }
        Settings given = settings.with(YieldModel.KIND, "model", scenario.model());
        Result result = SynthesisRun.ofInputs(new YieldModel(), scenario, given).result(0, fits.threads());
        if (result.status() == Status.NOT_ESTIMABLE) {
            throw new BadInputException(file + ": " + result.reason());
        }
        return result;
    }

    private Settings settings() {
        ReadOptions options = fit.readOptions();
        Settings settings = fit.settings();
        settings = with(settings, "recruitAge", recruitAge);
        settings = with(settings, "model.runs", runs);
        settings = with(settings, "resamples", resamples);
        settings = with(settings, "leaveOneOut", leaveOneOut ? true : null);
        settings = with(settings, "sensitivity", sensitivity ? true : null);
        settings = with(settings, "biomass.survey", FileOptions.name("--biomass", biomass));
        settings = with(settings, "biomass.leg", biomass == null ? null : options.leg());
        return EstimateCommand.withSeries(settings, SERIES, surveys, options);
    }

    /** Null leaves a setting as it is. */
    private static Settings with(Settings settings, String name, @Nullable Object value) {
        return value == null ? settings : settings.with(YieldModel.KIND, name, value);
    }
}
