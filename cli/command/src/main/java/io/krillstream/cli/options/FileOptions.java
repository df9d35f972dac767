package io.krillstream.cli.options;

import io.krillstream.cli.client.SurveyPaths;
import io.krillstream.cli.echo.EchoJob;
import io.krillstream.cli.echo.EchoRequest;
import io.krillstream.cli.echo.EchoTable;
import io.krillstream.cli.local.InputFiles;
import io.krillstream.cli.local.Shapefiles;
import io.krillstream.cli.terminal.BadInputException;
import io.krillstream.cli.terminal.Terminal;
import io.krillstream.echo.raw.Recording;
import io.krillstream.echo.run.EchoInterval;
import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.ingest.formats.internal.mapping.FileOption;
import io.krillstream.survey.Names;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options for reading survey files: tables and recordings. */
public final class FileOptions extends ReadingOptions {
    @Mixin
    private EchoOptions echo = new EchoOptions();

    @Option(
            names = "--for",
            paramLabel = "'FILE: OPTIONS'",
            description =
                    "Reading options for one of the files, as in --for 'diet.csv: --trawl-type diet'. May be repeated.")
    private List<String> forOneFile = new ArrayList<>();

    private boolean hasRecordings;

    public EchoRequest echoRequest() throws IOException {
        given().refuse("is for tables that are named on the command line", "--for");
        return echo.request(readOptions());
    }

    /** The files to read. Recordings become one table of intervals, whose summary goes to {@code report}. */
    public List<InputFiles.Source> sources(List<Path> files, Terminal terminal, PrintWriter report) throws IOException {
        files.forEach(InputFiles::readable);
        EchoRequest request = echo.request(readOptions());
        Optional<EchoJob> job = EchoJob.of(files, request, terminal);
        hasRecordings = job.isPresent();
        List<InputFiles.Source> sources = new ArrayList<>();
        for (Path file : Shapefiles.zipped(files)) {
            if (job.isEmpty() || !(Recording.isRaw(file) || request.isAccessory(file))) {
                sources.add(new InputFiles.Source(file, SurveyPaths.nameOf(file), optionsOf(file)));
            }
        }
        if (job.isPresent()) {
            List<EchoInterval> intervals =
                    job.get().intervals(Runtime.getRuntime().availableProcessors(), null, report);
            if (!intervals.isEmpty()) {
                Path table = Files.createTempFile("krill-echoes", ".csv");
                table.toFile().deleteOnExit();
                Files.writeString(
                        table, EchoTable.csv(intervals, job.get().setup().settings(), request.options(), false));
                sources.add(new InputFiles.Source(table, job.get().name(), EchoTable.optionsToRead(request.options())));
            }
        }
        return sources;
    }

    /** Reads the files, and tells of their warnings. */
    public InputFiles read(List<Path> files, Terminal terminal) throws IOException {
        InputFiles input = InputFiles.read(sources(files, terminal, terminal.err()));
        requireUse(input);
        terminal.warn(input.warnings());
        return input;
    }

    /** Refuses an option that none of its files can honour. A mapping may serve other files too. */
    public void requireUse(InputFiles files) {
        requireUse(hasRecordings ? List.of() : flags(), files.inputs(), "any of these files");
        for (OneFileOptions own : forOneFile()) {
            List<InputFiles.Input> inputs = files.inputs().stream()
                    .filter(input -> own.isFor(input.path()))
                    .toList();
            if (inputs.isEmpty()) {
                throw new BadInputException("--for: " + own.file() + " is not among the tables that are named");
            }
            requireUse(own.flags(), inputs, own.file().toString());
        }
    }

    private static void requireUse(List<FileOption.Given> flags, List<InputFiles.Input> inputs, String files) {
        for (FileOption.Given flag : flags) {
            if (!inputs.isEmpty()
                    && inputs.stream()
                            .flatMap(input -> input.file().parts().stream())
                            .noneMatch(table -> table.honours(flag))) {
                throw new BadInputException("--" + flag.option().flag() + " would change nothing in " + files
                        + ". See what krill check reads without it");
            }
        }
    }

    private ReadOptions optionsOf(Path file) {
        Path mapping = mapping();
        List<FileOption.Given> flags = new ArrayList<>(flags());
        for (OneFileOptions own : forOneFile()) {
            if (own.isFor(file)) {
                mapping = own.mapping() == null ? mapping : own.mapping();
                flags.addAll(own.flags());
            }
        }
        return readOptions(mapping, flags);
    }

    private List<OneFileOptions> forOneFile() {
        try {
            return forOneFile.stream().map(OneFileOptions::parse).toList();
        } catch (IllegalArgumentException e) {
            throw new BadInputException("--for: " + e.getMessage(), e);
        }
    }

    public static @Nullable String name(String option, @Nullable String value) {
        if (value == null) {
            return null;
        }
        Names.fault(value).ifPresent(fault -> {
            throw new BadInputException(option + ": " + fault);
        });
        return Names.normal(value);
    }
}
