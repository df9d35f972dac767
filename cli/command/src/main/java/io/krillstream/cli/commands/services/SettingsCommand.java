package io.krillstream.cli.commands.services;

import static java.util.Objects.requireNonNullElse;

import io.krillstream.cli.client.Revisions;
import io.krillstream.cli.client.Server;
import io.krillstream.cli.commands.Subcommand;
import io.krillstream.cli.exports.printing.ResultPrinter;
import io.krillstream.cli.options.FileOptions;
import io.krillstream.cli.options.ServerOption;
import io.krillstream.cli.options.SettingsOptions;
import io.krillstream.cli.terminal.Terminal;
import io.krillstream.survey.Names;
import io.krillstream.survey.settings.Settings;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Changes the settings of a running installation. */
@Command(
        name = "settings",
        description = "Replace a survey's settings, or those of the series, the trajectory and comparisons.")
public final class SettingsCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "A JSON file of changes to the defaults.")
    private Path file;

    @Option(
            names = "--survey",
            paramLabel = "NAME",
            description = "The survey. Without it, the settings are for the results across surveys.")
    private @Nullable String survey;

    @Option(names = "--wait", description = "Wait until the results are current, and print them.")
    private boolean await;

    @Mixin
    private ServerOption serverOption;

    @Override
    protected int run(Terminal terminal) throws IOException, InterruptedException {
        String name = requireNonNullElse(FileOptions.name("--survey", survey), Names.ALL_SURVEYS);
        Settings settings = SettingsOptions.read(file);
        Server server = serverOption.connect(terminal);
        Revisions revisions = new Revisions();
        revisions.add(name, server.set(name, settings));
        terminal.say(
                "The settings are stored. They replace the earlier ones whole: what the file does not name is at its default");
        if (survey != null && server.results(name).isEmpty()) {
            terminal.say("warning: survey " + name + " has no results yet. Check its spelling");
        }
        if (!await) {
            return 0;
        }
        revisions.await(server, terminal, () -> {});
        return new ResultPrinter(terminal).print(server.results(name), false);
    }
}
