package io.krillstream.cli.commands.files;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.krillstream.cli.client.Server;
import io.krillstream.cli.commands.Subcommand;
import io.krillstream.cli.exports.datapackage.Descriptor;
import io.krillstream.cli.exports.datapackage.PackageWriter;
import io.krillstream.cli.exports.printing.ResultPrinter;
import io.krillstream.cli.local.LocalFits;
import io.krillstream.cli.options.FileOptions;
import io.krillstream.cli.options.ServerOption;
import io.krillstream.cli.options.ThreadsOption;
import io.krillstream.cli.terminal.BadInputException;
import io.krillstream.cli.terminal.Terminal;
import io.krillstream.exchange.upload.Change;
import io.krillstream.survey.Survey;
import io.krillstream.survey.internal.Release;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.settings.Settings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Writes all that a number in a paper rests on. */
@Command(
        name = "survey",
        description = "A survey's records, settings and results at one revision, as a Frictionless Data Package.",
        footer = "%nkrill run DIR makes the results again, and says if they differ.")
public final class ExportSurveyCommand extends Subcommand {
    @Option(names = "--survey", paramLabel = "NAME", required = true, description = "The survey to export.")
    private String name;

    @Option(names = "--revision", paramLabel = "N", description = "One that krill changes lists. Default: the latest.")
    private @Nullable Long wanted;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            defaultValue = "krill-survey",
            description = "A new folder. Default: ${DEFAULT-VALUE}.")
    private Path out;

    @Mixin
    private ServerOption serverOption;

    @Mixin
    private ThreadsOption threads;

    @Override
    protected int run(Terminal terminal) throws IOException {
        String survey = requireNonNull(FileOptions.name("--survey", name));
        Server server = serverOption.connect(terminal);
        List<Change> changes = server.changes(survey);
        long revision = requireNonNullElse(
                wanted, changes.stream().mapToLong(Change::revision).max().orElse(0));
        Survey records = server.records(survey, revision);
        if (records.records().isEmpty()) {
            throw new BadInputException(
                    "survey " + survey + " has no records at revision " + revision + ". Name another with --revision");
        }
        PackageWriter writer = new PackageWriter(out);
        Settings settings = server.settings(survey, revision);
        ResultsAtRevision results = ResultsAtRevision.of(
                server, new LocalFits(List.of(records), settings, threads.count(), terminal), survey, revision);
        if (!results.madeAgain().isEmpty()) {
            terminal.say("The server does not hold "
                    + Words.count(results.madeAgain().size(), "result") + " of revision " + revision
                    + ". They were made here, by version " + Release.VERSION);
            results.contradicting(server.history(survey), revision)
                    .forEach(
                            result -> terminal.say(
                                    "warning: " + ResultPrinter.place(result)
                                            + " is not what the server published then. Export it with the version that the server had"));
        }
        writer.write(
                records,
                settings,
                changes.stream().filter(change -> change.revision() <= revision).toList(),
                results.all(),
                results.madeAgain().size());
        terminal.say("Revision " + revision + " of " + survey + " has "
                + Words.count(results.all().size(), "result") + ". To make them again: krill run " + out);
        terminal.out().println(out.resolve(Descriptor.FILE));
        return 0;
    }
}
