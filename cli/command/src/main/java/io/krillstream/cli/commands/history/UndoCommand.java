package io.krillstream.cli.commands.history;

import static java.util.Objects.requireNonNull;

import io.krillstream.cli.client.Server;
import io.krillstream.cli.commands.Subcommand;
import io.krillstream.cli.options.FileOptions;
import io.krillstream.cli.terminal.BadInputException;
import io.krillstream.cli.terminal.Terminal;
import io.krillstream.exchange.upload.Reversal;
import io.krillstream.exchange.upload.UndoPreview;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Takes back one change. */
@Command(name = "undo", description = "Undo one revision of a survey, or an upload in every survey that it changed.")
public final class UndoCommand extends Subcommand {
    @Parameters(index = "0", arity = "0..1", paramLabel = "SURVEY", description = "The survey's name.")
    private @Nullable String survey;

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "REVISION",
            description = "Its number, as krill changes lists it.")
    private @Nullable Long revision;

    @Option(
            names = "--upload",
            paramLabel = "ID",
            description = "In place of those: an upload's id, as krill changes lists it.")
    private @Nullable String upload;

    @Option(names = "--dry-run", description = "Say what the undo would change, and change nothing.")
    private boolean dryRun;

    @Mixin
    private ChangeOptions options;

    @Override
    protected int run(Terminal terminal) throws IOException, InterruptedException {

        String id = FileOptions.name("--upload", upload);
        if (id == null ? survey == null || revision == null : survey != null) {
            throw new BadInputException(
                    "give a survey and a revision, or else --upload ID. krill changes SURVEY lists both");
        }
        if (dryRun) {
            given().refuse("has nothing to wait for in a dry run", "--wait");
        }
        Server server = options.connect(terminal);
        List<UndoPreview> previews = id != null
                ? server.previewUndo(id)
                : List.of(server.previewUndo(ChangeOptions.survey(requireNonNull(survey)), requireNonNull(revision)));
        previews.stream().map(UndoPreview::inWords).forEach(dryRun ? terminal.out()::println : terminal::say);
        if (dryRun) {
            return 0;
        }
        List<Reversal> reversals = id != null
                ? server.undo(id)
                : List.of(server.undo(ChangeOptions.survey(requireNonNull(survey)), requireNonNull(revision)));
        if (reversals.isEmpty()) {
            terminal.say("That upload changed nothing, so there is nothing to undo");
        }
        return options.finish(server, terminal, reversals);
    }
}
