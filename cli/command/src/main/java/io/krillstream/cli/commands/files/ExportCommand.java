package io.krillstream.cli.commands.files;

import io.krillstream.cli.terminal.ParentOfCommands;
import io.krillstream.cli.terminal.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParentCommand;

/** Hands results to other programs. */
@Command(
        name = "export",
        description = "Write results or records for other programs.",
        subcommands = {
            ExportResultsCommand.class,
            ExportRecordsCommand.class,
            ExportSurveyCommand.class,
            GrymCommand.class
        })
public final class ExportCommand implements ParentOfCommands {
    @ParentCommand
    private ParentOfCommands krill;

    @Override
    public Terminal terminal() {
        return krill.terminal();
    }
}
