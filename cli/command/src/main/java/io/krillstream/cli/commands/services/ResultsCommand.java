package io.krillstream.cli.commands.services;

import io.krillstream.cli.client.Server;
import io.krillstream.cli.commands.Subcommand;
import io.krillstream.cli.exports.printing.ResultPrinter;
import io.krillstream.cli.options.FileOptions;
import io.krillstream.cli.options.ServerOption;
import io.krillstream.cli.terminal.Terminal;
import io.krillstream.exchange.event.EstimatorVersion;
import io.krillstream.exchange.event.SurveyProgress;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.result.Result;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Reads the current results of a running installation. */
@Command(name = "results", description = "Print the current results.")
public final class ResultsCommand extends Subcommand {

    @Option(names = "--survey", paramLabel = "NAME", description = "Only this survey.")
    private @Nullable String survey;

    @Option(names = "--json", description = "Print an array of results.")
    private boolean json;

    @Mixin
    private ServerOption serverOption;

    @Override
    protected int run(Terminal terminal) throws IOException, InterruptedException {
        String wanted = FileOptions.name("--survey", survey);
        Server server = serverOption.connect(terminal);
        SurveyProgress progress = server.progress();
        List<SurveyProgress.Entry> reached = progress.surveys();
        List<String> unreported = server.tryStoredSurveys().stream()
                .filter(name -> (wanted == null || name.equals(wanted))
                        && reached.stream().noneMatch(entry -> entry.survey().equals(name)))
                .toList();
        long pending = reached.stream()
                .filter(entry -> wanted == null || entry.survey().equals(wanted))
                .mapToLong(entry -> entry.pending().size())
                .sum();
        List<Result> results = server.results(wanted);
        if (!unreported.isEmpty()) {
            terminal.say("warning: no estimator has reported on " + Words.some(unreported)
                    + " yet. If the broker has lost its data, run krill admin restore-topics");
        } else if (results.isEmpty()) {
            terminal.say(
                    wanted == null
                            ? "There are no results yet. Send a file with krill send"
                            : "There are no results for survey " + wanted);
        }
        if (pending > 0) {
            terminal.say("Still being brought up to date: " + Words.count(pending, "result"));
        }
        Set<String> outdated = EstimatorVersion.outdated(progress.versions(), results);
        if (!outdated.isEmpty()) {
            terminal.say("Still being fitted again after an upgrade: " + Words.count(outdated.size(), "result"));
        }
        return new ResultPrinter(terminal).print(json ? results : EstimatorVersion.withDoubt(results, outdated), json);
    }
}
