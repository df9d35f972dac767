package io.krillstream.cli.commands.services;

import static java.util.Objects.requireNonNullElse;

import io.krillstream.cli.client.Revisions;
import io.krillstream.cli.client.Server;
import io.krillstream.cli.commands.Subcommand;
import io.krillstream.cli.exports.printing.ResultPrinter;
import io.krillstream.cli.local.InputFiles;
import io.krillstream.cli.options.FileOptions;
import io.krillstream.cli.options.NameOption;
import io.krillstream.cli.options.ServerOption;
import io.krillstream.cli.sender.EchoScan;
import io.krillstream.cli.sender.FolderScan;
import io.krillstream.cli.sender.Refusals;
import io.krillstream.cli.sender.Spool;
import io.krillstream.cli.sender.Watch;
import io.krillstream.cli.terminal.BadInputException;
import io.krillstream.cli.terminal.Terminal;
import io.krillstream.exchange.upload.Receipt;
import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.ingest.formats.RefusedFileException;
import io.krillstream.survey.result.Warning;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Uploads files to a running installation: once, or as they appear and grow. */
@Command(name = "send", description = "Upload survey files, or with --watch keep uploading what is new in a folder.")
public final class SendCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "Survey files.")
    private List<Path> files = new ArrayList<>();

    @Mixin
    private ServerOption serverOption;

    @Option(names = "--wait", description = "Wait until the estimates are current, and print them.")
    private boolean await;

    @Option(
            names = "--watch",
            paramLabel = "DIR",
            description = "Send new and changed records from this folder, until Ctrl-C.")
    private @Nullable Path watched;

    @Option(
            names = "--spool",
            paramLabel = "DIR",
            description = "With --watch: where records wait for the link. Default: .krill-spool in the folder.")
    private @Nullable Path spool;

    @Option(names = "--once", description = "With --watch: stop when everything has been sent.")
    private boolean once;

    @Mixin
    private FileOptions fileOptions;

    @Override
    protected int run(Terminal terminal) throws IOException, InterruptedException, RefusedFileException {
        if (files.isEmpty() == (watched == null) || (watched == null ? once || spool != null : await)) {
            throw new BadInputException(
                    "name files, with or without --wait; or else give --watch DIR, with or without --spool and --once");
        }
        return watched == null ? send(terminal) : watch(watched, terminal);
    }

    private int watch(Path folder, Terminal terminal) throws IOException, InterruptedException {
        if (!Files.isDirectory(folder)) {
            throw new BadInputException("--watch: " + folder + " is not a folder");
        }
        ReadOptions options = fileOptions.readOptions();
        Server server = serverOption.connect(terminal);
        try (Spool waiting = Spool.open(requireNonNullElse(spool, folder.resolve(".krill-spool")))) {
            Refusals refusals = new Refusals(folder.resolve("refused"), terminal);
            new Watch(
                            new FolderScan(
                                    folder,
                                    fileOptions.mapping(),
                                    options,
                                    waiting,
                                    refusals,
                                    new EchoScan(fileOptions.echoRequest(), waiting, refusals, terminal, once),
                                    terminal),
                            waiting,
                            server,
                            refusals,
                            terminal)
                    .run(once);
            return refusals.any() ? 2 : 0;
        }
    }

    private int send(Terminal terminal) throws IOException, InterruptedException, RefusedFileException {
        Server server = serverOption.connect(terminal);
        InputFiles input = InputFiles.read(
                fileOptions.sources(files, terminal, terminal.err()),
                server::strata,
                file -> {},
                Throwable::getMessage);
        NameOption.requireUse(input, given());
        fileOptions.requireUse(input);
        Revisions revisions = new Revisions();
        Set<Warning> warnings = new LinkedHashSet<>(input.warnings());
        for (InputFiles.Input file : input.inputs()) {
            Receipt receipt = server.upload(file.path(), file.file().name(), file.options());
            terminal.out().println(receipt.inWords());
            warnings.addAll(receipt.warnings());
            revisions.add(receipt);
        }
        terminal.warn(List.copyOf(warnings));
        if (!await) {
            return 0;
        }
        revisions.await(server, terminal, () -> {});
        return new ResultPrinter(terminal).print(server, revisions.surveys());
    }
}
