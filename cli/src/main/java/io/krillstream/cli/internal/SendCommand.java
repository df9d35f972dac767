package io.krillstream.cli.internal;

import io.krillstream.cli.internal.client.Revisions;
import io.krillstream.cli.internal.client.Server;
import io.krillstream.cli.internal.output.Receipts;
import io.krillstream.cli.internal.output.ResultPrinter;
import io.krillstream.cli.internal.terminal.Terminal;
import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.ingest.formats.RefusedFileException;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.result.Warning;
import io.krillstream.survey.upload.Receipt;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** Uploads files to a running installation. */
@Command(name = "send", description = "Upload survey tables.")
final class SendCommand implements Callable<Integer> {
    @ParentCommand
    private Krill krill;

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "Survey tables.")
    private List<Path> files;

    @Mixin
    private ServerOption serverOption;

    @Option(names = "--wait", description = "Wait until the estimates are current, and print them.")
    private boolean await;

    @Mixin
    private FileOptions fileOptions;

    @Override
    public Integer call() throws IOException, InterruptedException, RefusedFileException {
        Terminal terminal = krill.terminal();
        ReadOptions options = fileOptions.readOptions();
        InputFiles input = InputFiles.read(files, options);
        Server server = serverOption.connect(terminal);
        Revisions revisions = new Revisions();
        Set<Warning> warnings = new LinkedHashSet<>(input.warnings());
        for (InputFiles.Input file : input.inputs()) {
            Receipt receipt = server.upload(file.path(), file.file().name(), options);
            terminal.out().println(Receipts.describe(receipt));
            warnings.addAll(receipt.warnings());
            revisions.add(receipt);
        }
        terminal.warn(List.copyOf(warnings));
        if (!await) {
            return 0;
        }
        revisions.await(server, terminal, () -> {});
        List<Result> results = new ArrayList<>();
        for (String survey : revisions.surveys()) {
            results.addAll(server.results(survey));
        }
        return new ResultPrinter(terminal).print(results, false);
    }
}
