package io.krillstream.cli.commands.files;

import io.krillstream.cli.commands.Subcommand;
import io.krillstream.cli.exports.ResultTables;
import io.krillstream.cli.local.Estimators;
import io.krillstream.cli.options.NameOption;
import io.krillstream.cli.options.ResultSource;
import io.krillstream.cli.options.TableOptions;
import io.krillstream.cli.terminal.BadInputException;
import io.krillstream.cli.terminal.Terminal;
import io.krillstream.survey.result.Result;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Writes results as tables. */
@Command(
        name = "results",
        description = "Results as tidy tables, for R or a spreadsheet.",
        footer = "%n--survey also chooses whose results are wanted.")
public final class ExportResultsCommand extends Subcommand {
    @Mixin
    private ResultSource source;

    @Mixin
    private TableOptions tables;

    @Override
    protected int run(Terminal terminal) throws IOException {
        String survey = source.readOptions().survey();
        List<Result> results = source.results(
                (kind, unit) -> survey == null || survey.equals(unit.survey()), terminal, NameOption.SURVEY);
        if (results.isEmpty()) {
            throw new BadInputException("there are no results" + (survey == null ? "" : " of survey " + survey));
        }
        tables.write("results", ResultTables.of(results, Estimators.descriptions()), terminal);
        return 0;
    }
}
