package io.krillstream.cli.internal;

import io.krillstream.cli.internal.terminal.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParentCommand;

/** Hands results to other programs. */
@Command(
        name = "export",
        description = "Write results or records for other programs.",
        subcommands = {ExportResultsCommand.class, ExportRecordsCommand.class, GrymCommand.class})
final class ExportCommand {
    @ParentCommand
    private Krill krill;

    Terminal terminal() {
        return krill.terminal();
    }
}
