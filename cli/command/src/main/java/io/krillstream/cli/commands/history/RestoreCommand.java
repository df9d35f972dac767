package io.krillstream.cli.commands.history;

import io.krillstream.cli.client.Server;
import io.krillstream.cli.commands.Subcommand;
import io.krillstream.cli.terminal.Terminal;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Brings a withdrawn survey back. */
@Command(name = "restore", description = "Bring back the records of a survey that was withdrawn.")
public final class RestoreCommand extends Subcommand {
    @Parameters(paramLabel = "SURVEY", description = "The survey's name.")
    private String survey;

    @Mixin
    private ChangeOptions options;

    @Override
    protected int run(Terminal terminal) throws IOException, InterruptedException {

        String name = ChangeOptions.survey(survey);
        Server server = options.connect(terminal);
        return options.finish(server, terminal, List.of(server.restore(name)));
    }
}
