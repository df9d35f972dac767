package io.krillstream.cli.commands.history;

import io.krillstream.cli.client.Revisions;
import io.krillstream.cli.client.Server;
import io.krillstream.cli.commands.Subcommand;
import io.krillstream.cli.terminal.Terminal;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Takes a whole survey out of the results. */
@Command(name = "withdraw", description = "Withdraw a survey from every result and series. Its history is kept.")
public final class WithdrawCommand extends Subcommand {
    @Parameters(paramLabel = "SURVEY", description = "The survey's name.")
    private String survey;

    @Mixin
    private ChangeOptions options;

    @Override
    protected int run(Terminal terminal) throws IOException, InterruptedException {

        String name = ChangeOptions.survey(survey);
        Server server = options.connect(terminal);
        long revision = server.withdraw(name);
        terminal.out()
                .println(name + " is at revision " + revision + ", with no records. krill restore brings them back");
        return options.finish(server, terminal, new Revisions().add(name, revision));
    }
}
