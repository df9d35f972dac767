package io.krillstream.cli.commands.history;

import io.krillstream.cli.commands.Subcommand;
import io.krillstream.cli.options.ServerOption;
import io.krillstream.cli.terminal.Terminal;
import io.krillstream.exchange.upload.Change;
import java.io.IOException;
import java.time.OffsetDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Lists a survey's revisions. */
@Command(name = "changes", description = "List who made each revision of a survey, when, and from which file.")
public final class ChangesCommand extends Subcommand {
    @Parameters(paramLabel = "SURVEY", description = "The survey's name.")
    private String survey;

    @Mixin
    private ServerOption serverOption;

    @Override
    protected int run(Terminal terminal) throws IOException {

        for (Change change : serverOption.connect(terminal).changes(ChangeOptions.survey(survey))) {
            String time = OffsetDateTime.parse(change.time())
                    .toInstant()
                    .truncatedTo(ChronoUnit.SECONDS)
                    .toString();
            String line = String.format(
                    Locale.ROOT,
                    "%4d  %s  %s  %s%s",
                    change.revision(),
                    time,
                    change.actor(),
                    change.inWords() + (change.reason() == null ? "" : ": " + change.reason()),
                    change.undone() ? "  (undone)" : "");
            terminal.out().println(line.replaceAll("\\p{Cc}", " "));
        }
        return 0;
    }
}
