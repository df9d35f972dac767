package io.krillstream.cli.commands.history;

import static java.util.Objects.requireNonNull;

import io.krillstream.cli.client.Revisions;
import io.krillstream.cli.client.Server;
import io.krillstream.cli.exports.printing.ResultPrinter;
import io.krillstream.cli.options.FileOptions;
import io.krillstream.cli.options.ServerOption;
import io.krillstream.cli.terminal.Terminal;
import io.krillstream.exchange.upload.Reversal;
import io.krillstream.survey.Names;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What the commands that change a stored survey share. */
final class ChangeOptions {
    @Mixin
    private ServerOption serverOption;

    @Option(
            names = "--wait",
            description = "Wait until the results are current, those across surveys too, and print them.")
    private boolean await;

    Server connect(Terminal terminal) throws IOException {
        return serverOption.connect(terminal);
    }

    static String survey(String name) {
        return requireNonNull(FileOptions.name("SURVEY", name));
    }

    /** Says what was undone, and returns the exit code. */
    int finish(Server server, Terminal terminal, List<Reversal> reversals) throws IOException, InterruptedException {
        Revisions revisions = new Revisions();
        for (Reversal reversal : reversals) {
            terminal.out().println(reversal.inWords());
            revisions.add(reversal.survey(), reversal.revision());
        }
        return finish(server, terminal, revisions);
    }

    int finish(Server server, Terminal terminal, Revisions revisions) throws IOException, InterruptedException {
        if (!await || revisions.surveys().isEmpty()) {
            return 0;
        }
        List<String> surveys = List.copyOf(revisions.surveys());
        revisions.add(Names.ALL_SURVEYS, 0);
        revisions.await(server, terminal, () -> {});
        return new ResultPrinter(terminal).print(server, surveys);
    }
}
