package io.krillstream.cli.commands.files;

import picocli.CommandLine.Command;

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
public final class ExportCommand {}
