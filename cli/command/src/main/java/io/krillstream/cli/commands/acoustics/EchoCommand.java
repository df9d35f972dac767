package io.krillstream.cli.commands.acoustics;

import static java.util.Objects.requireNonNull;

import io.krillstream.cli.commands.Subcommand;
import io.krillstream.cli.echo.EchoJob;
import io.krillstream.cli.echo.EchoRequest;
import io.krillstream.cli.echo.EchoTable;
import io.krillstream.cli.echo.SvTable;
import io.krillstream.cli.exports.OutputFile;
import io.krillstream.cli.local.InputFiles;
import io.krillstream.cli.options.FileOptions;
import io.krillstream.cli.options.ThreadsOption;
import io.krillstream.cli.terminal.BadInputException;
import io.krillstream.cli.terminal.Terminal;
import io.krillstream.echo.echogram.Echogram;
import io.krillstream.echo.raw.Recording;
import io.krillstream.survey.internal.Words;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** From an echosounder's recordings to the backscatter of krill. */
@Command(name = "echo", description = "Make intervals of NASC from Simrad .raw files, as a table of acoustics.")
public final class EchoCommand extends Subcommand {

    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description =
                    "The .raw files of an EK60 or EK80, or folders of them. The sounder's seabed beside one is used.")
    private List<Path> files;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "Where to write the intervals. Default: standard output.")
    private @Nullable Path out;

    @Option(
            names = "--echogram",
            paramLabel = "FILE.png",
            description = "Also draw the echoes, with the krill and what each step removed.")
    private @Nullable Path png;

    @Option(names = "--sv", description = "Print every sample instead, as ping,sample,sv_db, with nothing removed.")
    private boolean sv;

    @Mixin
    private ThreadsOption threads;

    @Mixin
    private FileOptions fileOptions;

    @Override
    protected int run(Terminal terminal) throws IOException {
        if (sv) {
            given().refuse(
                            "does not go with --sv, which prints every sample to standard output",
                            "--out",
                            "--echogram",
                            "--transect-log",
                            "--seabed",
                            "--track",
                            "--krill-lengths");
        }
        EchoRequest request = fileOptions.echoRequest();
        EchoJob job = EchoJob.of(listed(request), request, terminal)
                .orElseThrow(() -> new BadInputException("there is no .raw file among these"));
        if (sv) {
            printSv(job, terminal);
            return 0;
        }
        Echogram echogram = png == null ? null : new Echogram(job.setup().settings());
        String table = EchoTable.csv(
                job.intervals(threads.count(), echogram, terminal.err()),
                job.setup().settings(),
                job.options(),
                true);
        if (out == null) {
            table.lines().forEach(terminal.out()::println);
        } else {
            OutputFile.write(out, table);
        }
        if (echogram != null) {
            OutputFile.write(requireNonNull(png), echogram.png());
        }
        return 0;
    }

    private static void printSv(EchoJob job, Terminal terminal) throws IOException {
        SvTable table = new SvTable(terminal.out());
        job.batch().pings(table);
        terminal.warn(table.warnings());
        if (table.pings() == 0) {
            throw new BadInputException(job.name() + " holds no ping at "
                    + Words.plain(job.setup().settings().frequencyKhz()) + " kHz");
        }
    }

    /** A folder's other files are passed over, but a file that is named must be of use. */
    private List<Path> listed(EchoRequest request) throws IOException {
        List<Path> all = new ArrayList<>();
        for (Path path : files) {
            if (Files.isDirectory(path)) {
                try (Stream<Path> inside = Files.list(path)) {
                    inside.filter(Files::isRegularFile)
                            .filter(file -> !Recording.nameOf(file).startsWith("."))
                            .sorted()
                            .forEach(all::add);
                }
            } else if (Recording.isRaw(InputFiles.readable(path)) || request.isAccessory(path)) {
                all.add(path);
            } else {
                throw new BadInputException(path + " is not a recording of a Simrad EK60 or EK80");
            }
        }
        return all;
    }
}
