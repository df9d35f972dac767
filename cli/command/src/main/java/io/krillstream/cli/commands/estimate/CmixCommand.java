package io.krillstream.cli.commands.estimate;

import io.krillstream.cli.client.SurveyPaths;
import io.krillstream.cli.commands.Subcommand;
import io.krillstream.cli.exports.OutputFile;
import io.krillstream.cli.exports.cmix.CmixReport;
import io.krillstream.cli.exports.printing.ResultPrinter;
import io.krillstream.cli.local.InputFiles;
import io.krillstream.cli.options.SettingsOptions;
import io.krillstream.cli.options.ThreadsOption;
import io.krillstream.cli.terminal.BadInputException;
import io.krillstream.cli.terminal.Terminal;
import io.krillstream.ingest.formats.RefusedFileException;
import io.krillstream.ingest.formats.internal.cmix.CmixInput;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.result.Status;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Stands in for the CMIX program. */
@Command(name = "cmix", description = "Fit a CMIX input file, and write CMIX's closing tables with R and its limits.")
public final class CmixCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "IN.dat", description = "A CMIX input file.")
    private Path in;

    @Parameters(index = "1", paramLabel = "OUT.dat", description = "The file to write.")
    private Path out;

    @Mixin
    private SettingsOptions settingsOptions;

    @Mixin
    private ThreadsOption threads;

    @Option(names = "--json", description = "Also print the result, as an array of one.")
    private boolean json;

    @Override
    protected int run(Terminal terminal) throws IOException, RefusedFileException {
        CmixInput input = CmixInput.read(InputFiles.readable(in), SurveyPaths.nameOf(in));
        if (Files.exists(out) && Files.isSameFile(in, out)) {
            throw new BadInputException(out + " is the input file. Name another for the output");
        }
        Result result = new CmixJob(input, SurveyPaths.nameOf(in)).run(settingsOptions.settings(), threads.count());
        if (result.status() == Status.NOT_ESTIMABLE) {
            throw new BadInputException(in + " cannot be fitted: " + result.reason());
        }
        if (result.status() == Status.ESTIMATED) {
            OutputFile.write(out, new CmixReport(input, result).text());
        }
        return new ResultPrinter(terminal).print(List.of(result), json);
    }
}
