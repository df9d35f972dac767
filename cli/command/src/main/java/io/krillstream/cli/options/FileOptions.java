package io.krillstream.cli.options;

import io.krillstream.cli.echo.EchoJob;
import io.krillstream.cli.echo.EchoRequest;
import io.krillstream.cli.echo.EchoTable;
import io.krillstream.cli.local.InputFiles;
import io.krillstream.cli.terminal.BadInputException;
import io.krillstream.cli.terminal.Terminal;
import io.krillstream.echo.raw.Recording;
import io.krillstream.echo.run.EchoInterval;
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

/** The options for reading survey files: tables and recordings. */
public final class FileOptions extends ReadingOptions {
    @Mixin
    private EchoOptions echo = new EchoOptions();

    public EchoRequest echoRequest() throws IOException {
        return echo.request(readOptions());
    }

    /** The files to read. Recordings become one table of intervals, whose summary goes to {@code report}. */
    public List<InputFiles.Source> sources(List<Path> files, Terminal terminal, PrintWriter report) throws IOException {
        files.forEach(InputFiles::readable);
        EchoRequest request = echoRequest();
        Optional<EchoJob> job = EchoJob.of(files, request, terminal);
        List<InputFiles.Source> sources = new ArrayList<>(InputFiles.Source.of(
                files.stream()
                        .filter(file -> job.isEmpty() || !(Recording.isRaw(file) || request.isAccessory(file)))
                        .toList(),
                request.options()));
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
        terminal.warn(input.warnings());
        return input;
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
